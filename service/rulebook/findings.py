"""Puts a judgement into words, as the result that every front end shows."""

from collections.abc import Sequence

from ..base.language import Lang
from ..base.requests.context import Context
from ..base.results import Finding, Result, Verdict
from ..codes import syntax
from ..codes.match import Match
from .judge import Failure, Judgement
from .rulebook import Rulebook
from .sheet_lines import working


def result_of(rulebook: Rulebook, match: Match, judgement: Judgement, context: Context) -> Result:
    """Without suggestions."""
    code = str(match.code)
    return Result(
        input=match.source.typed,
        code=code,
        verdict=_verdict(judgement.errors),
        errors=[_finding(one, match, context.lang) for one in judgement.errors],
        notices=[_finding(one, match, context.lang) for one in judgement.notices],
        suggestions=[],
        part=judgement.part,
        catalogue_version=rulebook.version,
        duty_given=context.duty is not None,
        duty=judgement.duty and {**judgement.duty, "working": working(rulebook, judgement, context.lang)},
        has_items=rulebook.items.is_declared,
        item=rulebook.items.shown(code),
    )


def without_code(rulebook: Rulebook, typed: str, context: Context, *errors: Finding) -> Result:
    """For a text that names no code. With no error, it is another product's."""
    duty_given, has_items = context.duty is not None, rulebook.items.is_declared
    return Result.without_code(typed, list(errors), rulebook.version, duty_given=duty_given, has_items=has_items)


def _verdict(errors: list[Failure]) -> Verdict:
    if not errors:
        return "valid"
    return "on_request" if all(one.check.rule.verdict == "on_request" for one in errors) else "invalid"


def _finding(failure: Failure, match: Match, lang: Lang) -> Finding:
    message, allowed, _ = failure.wording(lang)
    span = match.span([failure.as_typed(name) for name in failure.check.span])
    return Finding(failure.check.rule.id, failure.field, span, allowed, message)


def syntax_error(rulebook: Rulebook, match: Match, lang: Lang) -> Finding:
    fault = syntax.explain(match, _choices(rulebook, match))
    return Finding(syntax.RULE_ID, fault.field, fault.span, fault.allowed, fault.message.to(lang))


def _choices(rulebook: Rulebook, match: Match) -> dict[str, Sequence[str]]:
    series = rulebook.series[match.stop.shape.series] if match.stop else None
    if series is None:
        return {"series": list(rulebook.series)}
    first_hubs = {first for first, _ in series.hub_pairs}
    return {
        "size": series.sizes,
        "type": list(series.types),
        "d1": [text for text, suffix in series.suffixes.items() if text and suffix.hub in first_hubs],
        "d2": [text for text in series.suffixes if text],
    }
