"""What an input field offers to click on, each with the whole text that it then holds."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

from ...base.language import Lang
from ...base.replies import optional_key
from ...base.requests.context import Context
from ...base.results import Finding
from ...codes import syntax
from ...codes.code import BORE_FIELDS, Bore
from ...codes.match import Match
from ...codes.scan import Scan
from ...rulebook.findings import result_of, syntax_error
from ...rulebook.judge import judge
from ...rulebook.rulebook import Rulebook
from .completion import Completion, CompletionsReply
from .dead_ends import completions

_BORE = re.compile(r"\D?(?P<mm>[0-9.,]+)(?P<letters>.*)", re.DOTALL)
_NUMBER = re.compile(r"[0-9OIL.]*[0-9][0-9O]*|[0-9]*")  # with the letters that look like digits
_LETTERS = re.compile(r"(?:[^\W\d]+[0-9]?(?![0-9]))?[^\W\d]*")


class Offer(NamedTuple):
    text: str
    label: str
    value: str  # the whole text, once it is chosen


class PutIn(NamedTuple):
    """An allowed value of a field, and the text with that field alone changed to it."""

    field: str
    value: str
    text: str


@dataclass
class CompletionsWithChoices(CompletionsReply):
    offers: list[Offer] | None = optional_key("With `choices`: `next` as a list to choose from, bores by diameter")
    put_in: list[PutIn] | None = optional_key("With `choices`: the allowed values of each fault")


def offers(scan: Scan, found: list[Completion]) -> Iterator[Offer]:
    """Bores are offered by diameter, and a diameter's letters once it has been typed."""
    groups: dict[str, list[tuple[Offer, Bore | None]]] = {}
    for code, label, is_complete in found:
        fields = scan.scanner.scan(code).whole.fields
        bore = fields[-1].value if fields and isinstance(fields[-1].value, Bore) else None
        offer = Offer(code.rpartition("-")[2], label, code if is_complete else f"{code}-")
        groups.setdefault(code.removesuffix(bore.suffix) if bore else code, []).append((offer, bore))
    typed = re.search(r"[0-9.]+$", scan.text.replace(",", "."))
    for stem, group in groups.items():
        bores = [bore for _, bore in group if bore]
        if len(bores) < 2 or len(groups) == 1 or (typed and typed[0] == str(bores[0].mm)):
            yield from (offer for offer, _ in group)
        else:
            yield Offer(f"{bores[0].mm} mm", " · ".join(bore.suffix for bore in bores), stem)


def faults_of(rulebook: Rulebook, scan: Scan, lang: Lang) -> list[Finding]:
    """The errors of the text alone. Its suggestions would take longer than all the rest."""
    match = scan.whole
    if match.code is None:
        return [syntax_error(rulebook, match, lang)]
    return result_of(rulebook, match, judge(rulebook, match.code), Context(lang)).errors


class _Outcome(IntEnum):
    """Of putting a value in."""

    FINE = 0
    NEW_ERROR = 1
    UNREADABLE = 2


def put_in(rulebook: Rulebook, scan: Scan, faults: list[Finding]) -> list[PutIn]:
    """No value brings a new error. But a typo may hide another fault, and then the values that do best are offered."""
    found: dict[tuple[str, str], PutIn] = {}
    for fault in (one for one in faults if one.span and one.allowed):
        is_typo, others = fault.rule == syntax.RULE_ID, [one for one in faults if one.field != fault.field]
        texts = {value: (_mended if is_typo else _replaced)(scan, fault, value) for value in fault.allowed or ()}
        outcomes = {value: _outcome(rulebook, scan.scanner.scan(text), others) for value, text in texts.items()}
        wanted = min(outcomes.values()) if is_typo else _Outcome.FINE
        for value in (one for one, outcome in outcomes.items() if outcome == wanted):
            found[fault.field, value] = PutIn(fault.field, value, texts[value])
    return list(found.values())


def _outcome(rulebook: Rulebook, changed: Scan, other_faults: list[Finding]) -> _Outcome:
    faults = faults_of(rulebook, changed, "en")
    if changed.is_code:
        is_fine = {(one.rule, one.field) for one in faults} <= {(one.rule, one.field) for one in other_faults}
    elif stops_early(faults):
        is_fine = completions(rulebook, changed.typed, "en").dead_end is None
    else:
        return _Outcome.UNREADABLE
    return _Outcome.FINE if is_fine else _Outcome.NEW_ERROR


def stops_early(faults: list[Finding]) -> bool:
    return all(one.span and one.span[0] == one.span[1] for one in faults)


def _replaced(scan: Scan, fault: Finding, value: str) -> str:
    """In a field that was read. A bore's allowed values are diameters or letters, and its other half stays."""
    assert fault.span
    is_read = scan.is_code and any(one.field.name == fault.field for one in scan.whole.fields)
    start, end = scan.whole.span([fault.field]) if is_read else fault.span
    if fault.field in BORE_FIELDS and (bore := _BORE.fullmatch(scan.scanner.scan(scan.typed[start:end]).text)):
        value = bore["mm"] + value if not value[:1].isdigit() else value + bore["letters"] * value[-1].isdigit()
    return scan.typed[:start] + value + scan.typed[end:]


def _mended(scan: Scan, fault: Finding, value: str) -> str:
    """The value is inserted where reading stopped, or replaces its like there: whichever then reads furthest."""
    text, stop = scan.text, scan.whole.stop
    read = stop.position if stop else len(text) - len(text.lstrip())
    start = len(text) - len(text[read:].lstrip(" -"))
    alike = (_NUMBER if value[0].isdigit() else _LETTERS).match(text, start)
    ends = [alike.end() if alike else start]
    if start == read and read:  # it is joined to the field before, so the rest of its word is this field
        ends.append(start + len(re.split("[ -]", text[start:])[0]))
    is_letters = fault.field in BORE_FIELDS
    may_be_missing = is_letters or start > read or start == len(text)
    tries = [text[:read] + value + text[read:]] if may_be_missing else []
    tries += [] if is_letters else [text[:start] + value + gap + text[start:] for gap in ("", "-")]
    tries += [
        text[:start] + value + text[end:]
        for end in ends
        if not (is_letters and start > read and text[start:][:1].isdigit())
    ]
    best = min((scan.scanner.scan(one) for one in tries), key=lambda one: _unread(one.whole))
    return str(best.whole.code or best.typed)


def _unread(match: Match) -> int:
    return -1 if match.code else len(match.source.text) - (match.stop.position if match.stop else 0)
