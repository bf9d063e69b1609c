"""All that the words of one line state: those around its code, and those beside it."""

from collections.abc import Sequence
from dataclasses import replace

from ...base.language import excerpt
from ...codes.code import Code
from ...codes.scan import Scan
from ...rulebook.engine.statements import NOTHING_STATED, Stated, Statement
from ...rulebook.rulebook import Rulebook
from .reading import reader_of
from .replaced import code_spans, without_replaced


def around_code(rulebook: Rulebook, scan: Scan) -> list[Statement]:
    if " " not in scan.text and scan.is_code:
        return []
    return reader_of(rulebook).read(scan.typed, code_spans(scan), has_code=scan.concerns_us)


def beside_code(rulebook: Rulebook, scan: Scan, code: Code | None, *, has_code: bool) -> list[Statement]:
    """`scan` is of the words. They may repeat the line's code, or the one that it replaces, but name no other."""
    if not has_code and (scan.concerns_us or rulebook.other_series.find(scan)):
        return []
    if scan.may_hold_code:
        scan = without_replaced(rulebook, scan, orders_another=not any(one.code == code for one in scan.matches))
    found = reader_of(rulebook).read(scan.typed, code_spans(scan), has_code=has_code)
    if code and scan.may_hold_code:
        found += [Statement("short_code", excerpt(name), None, (name,)) for name in _other_couplings(scan, code)]
    return [replace(one, span=None) for one in found]


def _other_couplings(scan: Scan, code: Code) -> list[str]:
    """Whole codes, or else models such as SFC-050SA2."""
    codes = [str(one.code) for one in scan.matches if one.code not in (code, code.swapped())]
    if codes or not scan.without([one.span() for one in scan.matches]).attempts:
        return codes
    others = [one for one in scan.attempts if not one.is_model_of(code)]
    return [f"{one.series}-{''.join(map(str, one.model.values()))}".rstrip("-") for one in others]


def stated_of(statements: Sequence[Statement], code: Code | None, *, is_swapped: bool = False) -> Stated:
    """With each end named as the rules name it: `code` is in their order."""
    if not statements:
        return NOTHING_STATED
    ends: dict[object, str] = {"both": "both", "one": "one", "d1": "d1", "d2": "d2"}
    if is_swapped:
        ends |= {"d1": "d2", "d2": "d1"}
    if code and code.d1.mm != code.d2.mm:
        ends |= {code.d1.mm: "d1", code.d2.mm: "d2"}
    return Stated([replace(one, at=ends.get(one.at)) if one.at else one for one in statements])
