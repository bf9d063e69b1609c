"""Runs every code that the tables propose through every rule, and some wrong codes beside them."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import cycle, product

from ..base.errors import RulesError
from ..base.language import LANGUAGES, excerpt
from ..base.requests.context import Context
from ..base.requests.duty import Duty, FeedScrew
from ..base.requests.line import Day, FieldValue
from ..base.results import Part
from ..checking import check_text
from ..codes import syntax
from ..codes.code import Bore, Code, Extra
from ..codes.shape import Role
from ..rulebook.field_rules import judge_order
from ..rulebook.judge import Failure, judge, raise_faults
from ..rulebook.line_rules import judge_line
from ..rulebook.products import D1, D2
from ..rulebook.rulebook import Rulebook
from ..rulebook.same_article import NamedLine, grouped
from ..rulebook.sheet_lines import sheet_maker_of, working
from ..rulebook.standard_codes import Variant, codes_of, variants
from .examples import require_wording

_SCREW = FeedScrew(
    motor_inertia_kgm2=2e-4, screw_inertia_kgm2=2e-4, screw_stiffness_nm_rad=5000, table_mass_kg=50, lead_mm=10
)
_LIMITS = {"hours_per_day": 20, "starts_per_minute": 100, "temperature_c": 40, "offset_mm": 0.1, "angle_deg": 1}
_CONTEXTS = (
    Context(duty=Duty(power_kw=1, speed_rpm=3000, peak_torque_nm=9, axial_mm=0.3, feed_screw=_SCREW, **_LIMITS)),  # type: ignore[arg-type]
    Context(duty=Duty()),
    Context(centre_nut="built_in", duty=Duty(peak_torque_nm=5000, speed_rpm=50_000, temperature_c=300)),
)


@dataclass
class Audit:
    proposed: int = 0
    exported: int = 0
    problems: dict[str, str] = field(default_factory=dict)  # by place, so that each is told once
    parts: dict[Variant, list[Part]] = field(default_factory=dict)  # one for each shape and pair of diameters


def all_variants(rulebook: Rulebook) -> list[Variant]:
    return [variant for series in rulebook.series for variant in variants(rulebook, series)]


def audit(rulebook: Rulebook, on_variant: Callable[[], None] | None = None) -> Audit:
    found = Audit()
    for name, context in _own_rows(rulebook):
        try:
            _judge_order_of(rulebook, name, context)
        except RulesError as error:
            found.problems.setdefault(str(error).partition(": ")[0], f"{error}, as for {name}{_by_whom(context)}")
    for variant in all_variants(rulebook):
        proposed = [variant.code(d1, d2) for d1, d2 in product(variant.bores(D1), variant.bores(D2))]
        found.proposed += len(proposed)
        # Each code meets one of the requirements in turn, and the first codes of a variant meet them all.
        trials = [
            *zip(proposed, cycle(_CONTEXTS)),
            *product([*proposed[:3], *_near_misses(variant)], _CONTEXTS),
        ]
        for number, (code, context) in enumerate(trials):
            try:
                _judge_in_words(rulebook, code, context, with_entries=number >= len(proposed) or not number % 97)
            except RulesError as error:
                found.problems.setdefault(str(error).partition(": ")[0], f"{error}, as for {code}")
        if not found.problems:
            _prove_export(rulebook, variant, found)
        if on_variant:
            on_variant()
    return found


def faulty_items(rulebook: Rulebook) -> Iterator[str]:
    """The rows of `items` tables whose code is not standard. A rule of the user's that blocks an item is no fault."""
    for spelling, rows in rulebook.items.by_code.items():
        if spelling in rulebook.items.other_products:
            continue
        code = rulebook.parser.code_in(spelling)
        objections = (
            [one.meant for one in judge(rulebook, code).errors if "item" not in one.meant.reads] if code else []
        )
        own = [one for one in objections if rulebook.tables.has_changes and one.rule not in rulebook.declared.inherited]
        if code is None or len(objections) > len(own):
            rule = next((one.rule.id for one in objections if one not in own), syntax.RULE_ID)
            yield from (f"{row.location}: “{excerpt(row.name)}” is not a standard code ({rule})" for row in rows)


def _judge_in_words(rulebook: Rulebook, code: Code, context: Context, *, with_entries: bool) -> None:
    judgement = judge(rulebook, code, context)
    if with_entries and judgement.part:
        for lang in LANGUAGES:
            working(rulebook, judgement, lang)
            list(sheet_maker_of(rulebook).lines(judgement, lang))
    line = judge_line(rulebook, judgement, _with_every_field(rulebook, str(code), context))
    _require_evaluation(rulebook, judgement.errors + judgement.notices + line.failures)


def _require_evaluation(rulebook: Rulebook, failures: list[Failure]) -> None:
    """A built-in message is tested with the product, and wording them all would double the time."""
    raise_faults(failures)
    require_wording(one for one in failures if one.check.rule not in rulebook.declared.inherited)


def _own_rows(rulebook: Rulebook) -> Iterator[tuple[str, Context]]:
    """An empty cell may break a rule. So each customer orders the first article, and the first customer all."""
    customers = [{"customer": str(one)} for one in rulebook.customers.all] or [{}]
    articles = list(rulebook.items.by_code) or [str(all_variants(rulebook)[0].sample())]
    pairs = [*product(articles[:1], [{}, *customers]), *product(articles[1:], customers[:1])]
    return ((article, Context(mixed=True, order=order)) for article, order in pairs)


def _by_whom(context: Context) -> str:
    return f" and {context.order['customer']}" if context.order else ""


def _judge_order_of(rulebook: Rulebook, article: str, context: Context) -> None:
    code, context = rulebook.parser.code_in(article), _with_every_field(rulebook, article, context)
    if code:
        line = judge_line(rulebook, judge(rulebook, code), context)
    else:
        line = judge_line(rulebook, None, context, other_product=article)
    _require_evaluation(rulebook, line.failures + judge_order(rulebook, context).failures)


def _with_every_field(rulebook: Rulebook, article: str, context: Context) -> Context:
    """As the only line of its order."""
    samples: dict[str, FieldValue] = {"text": "sample", "number": 3, "date": Day(2027, 1, 15)}
    line, order = (
        {one.name: samples[one.type] for one in rulebook.vocabulary.line_fields if one.of == owner}
        for owner in ("line", "order")
    )
    line["unit"] = "pcs"
    _, [others] = grouped([NamedLine(article, article, line)])
    return context._replace(line=line, order={**order, **(context.order or {})}, others=others)


def _near_misses(variant: Variant) -> Iterator[Code]:
    """A rule that forgets that `offer` or `family` can be None fails only on such codes."""
    code = variant.sample()
    for mm, suffix in (0, code.d1.suffix), (code.d1.mm + 0.3, code.d1.suffix), (999, code.d1.suffix), (code.d1.mm, "?"):
        yield code._replace(d1=Bore(mm, suffix))
        yield code._replace(d2=Bore(mm, suffix))
    yield from (code.swapped(), code._replace(size="999"), code._replace(type="?"), code._replace(cleanroom="?"))
    yield code._replace(torque=code.torque and 1)
    for one in variant.shape.extras:
        if one.is_open:
            has_number = any(piece.role is Role.NUMBER for piece in one.alternatives[0])
            for value in (0, 1, 50.5, 999_999) if has_number else ("?",):
                yield variant.with_extra(Extra(one.name, str(value), value)).sample()


def _prove_export(rulebook: Rulebook, variant: Variant, found: Audit) -> None:
    parts = {}
    for code in codes_of(rulebook, variant):
        found.exported += 1
        result = check_text(rulebook, str(code))
        if result.valid and result.part and result.code == str(code):
            parts[code.d1.mm, code.d2.mm] = result.part
        else:
            cause = " ".join(error.message for error in result.errors) or "It names no single part."
            found.problems.setdefault(
                f"{code.series}-{code.size}", f"{code} is exported, but does not validate. {cause}"
            )
    found.parts[variant] = list(parts.values())
