"""Suggests the code that the words of a line describe: the nearest of the same size against which they say nothing."""

from collections.abc import Iterator, Sequence
from itertools import islice, product

from ...base.requests.context import Context
from ...base.results import Suggestion
from ...codes.cleaning import Span
from ...codes.code import Bore, Code, millimetres
from ...codes.scan import Scan
from ...rulebook.engine.statements import SAME_MM, Statement
from ...rulebook.judge import judge
from ...rulebook.line_rules import judge_line
from ...rulebook.products import Series
from ...rulebook.rulebook import Rulebook
from ..stated.line_words import stated_of
from ..stated.replaced import code_spans
from .ranking import Candidate, Kind
from .suggestions import Advisor

_OF_LETTERS = {"hub", "tolerance", "keyway"}
_NOT_UNDERSTOOD = {"question", "unread", "unknown"}
_NOT_OF_THE_PART = {"change", "end", "short_code", *_NOT_UNDERSTOOD}
_MOST_SUGGESTED, _MOST_TRIED, _MOST_STATEMENTS = 2, 150, 20


def for_conflict(
    rulebook: Rulebook, code: Code, said: Sequence[Statement], context: Context, span: Span
) -> list[Suggestion]:
    advisor = Advisor(rulebook, context, span)
    said = [one for one in said if one.topic not in _NOT_OF_THE_PART]
    if not judge_line(rulebook, judge(rulebook, code), None, stated_of(said, code)).failures:
        return []  # it fits all that we could read
    nearest = islice(_described(rulebook, code, said), _MOST_SUGGESTED)
    standard = advisor.keep(Candidate(one, Kind.NAMED) for one in nearest if one != code)
    return [advisor.as_other_part(one, code, {one.topic for one in said}) for one in standard]


def for_model(rulebook: Rulebook, scan: Scan, said: Sequence[Statement], context: Context) -> list[Suggestion]:
    """For a model whose bores stand in words."""
    if len(scan.attempts) != 1 or not any(one.topic in ("bore", "size") for one in said):
        return []
    said = [one for one in said if one.topic not in _NOT_UNDERSTOOD]
    model, series = scan.attempts[0].model, rulebook.series[scan.attempts[0].series]
    bores: list[float | str] = []
    for one in said:
        if one.topic in ("bore", "size"):
            bores += one.values * 2 if one.at == "both" else one.values
    if len(bores) != 2 or "size" not in model:
        return []
    d1, d2 = (Bore(_listed(series, value), next(iter(series.suffixes))) for value in bores)
    type_ = str(model.get("type") or next(iter(series.types)))
    code = Code(series.shape, series.name, str(model["size"]), type_, None, d1, d2, None)
    advisor = Advisor(rulebook, context, code_spans(scan)[0])
    standard = advisor.keep(Candidate(one, Kind.NAMED) for one in islice(_described(rulebook, code, said), 1))
    return [advisor.as_described(one) for one in standard]


def _described(rulebook: Rulebook, code: Code, said: Sequence[Statement]) -> Iterator[Code]:
    if len(said) > _MOST_STATEMENTS:
        return
    seen = set()
    for candidate in islice(_nearest_first(rulebook.series[code.series], code, said), _MOST_TRIED):
        judgement = judge(rulebook, candidate)
        if judgement.code != candidate:
            judgement = judge(rulebook, judgement.code)
        if judgement.part and judgement.code not in seen:
            seen.add(judgement.code)
            stated = stated_of(said, judgement.code, is_swapped=judgement.code != candidate)
            if not judge_line(rulebook, judgement, None, stated).failures:
                yield judgement.code


def _nearest_first(series: Series, code: Code, said: Sequence[Statement]) -> Iterator[Code]:
    """Only what the words speak of is varied, and the torque suffix, which follows from the bores."""
    topics = {one.topic for one in said}
    types = list(dict.fromkeys([code.type, *(series.types if topics & {"elements", "type"} else ())]))
    cleanrooms = list(dict.fromkeys([code.cleanroom, *([None, *series.cleanrooms] if "cleanroom" in topics else ())]))
    letters = _letters(series, code, said) if topics & _OF_LETTERS else [(code.d1.suffix, code.d2.suffix)]
    for (d1, d2), (first, second), type_, cleanroom in product(_bores(series, code, said), letters, types, cleanrooms):
        family = series.family_of(first, second, cleanroom) or series.family_of(second, first, cleanroom)
        ratings = {model.rating for model in family.sizes.get(code.size, ())} if family else set()
        for rating in sorted(ratings, key=lambda one: abs((one or 0) - (code.torque or 1e6))):
            yield code._replace(type=type_, cleanroom=cleanroom, d1=Bore(d1, first), d2=Bore(d2, second), torque=rating)


def _bores(series: Series, code: Code, said: Sequence[Statement]) -> list[tuple[float, float]]:
    """The code's own, and then the pairs that change least."""
    own = code.d1.mm, code.d2.mm
    named = {_listed(series, value) for one in said if one.topic in ("bore", "size") for value in one.values}
    pairs = product([*sorted(named)[:4], own[0]], [*sorted(named)[:4], own[1]])
    fitting = {pair for pair in pairs if all(one.holds(*pair) for one in said if one.topic == "bore")}
    return sorted(
        [own] if own in fitting and named <= set(own) else fitting,
        key=lambda pair: (
            pair[0] > pair[1] and pair != own,
            sum(a != b for a, b in zip(pair, own, strict=True)),
            abs(pair[0] - own[0]) + abs(pair[1] - own[1]),
            pair,
        ),
    )


def _listed(series: Series, value: float | str) -> float:
    """9.52 is 9.525."""
    listed = (
        mm for family in series.families.values() for model in family.models for side in model.bores for mm in side
    )
    return next((mm for mm in listed if abs(mm - float(value)) < SAME_MM), millimetres(value))


def _letters(series: Series, code: Code, said: Sequence[Statement]) -> list[tuple[str, str]]:
    """A keyway or a hub for which no end is named is taken to be wanted at both."""
    wanted = [one for one in said if one.topic in ("keyway", "hub") and not (one.negated or one.at)]

    def distance(text: str, own: str) -> int:
        new, old = series.suffixes[text], series.suffixes.get(own)
        lacking = sum(not one.holds(getattr(new, one.topic), getattr(new, one.topic)) for one in wanted)
        return 4 * lacking + sum(getattr(new, name) != getattr(old, name, None) for name in _OF_LETTERS)

    pairs = product(series.suffixes, series.suffixes)
    return sorted(pairs, key=lambda pair: distance(pair[0], code.d1.suffix) + distance(pair[1], code.d2.suffix))
