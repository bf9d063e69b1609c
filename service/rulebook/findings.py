"""Puts a judgement into words, as the result that every front end shows."""

from collections.abc import Sequence

from ..base.language import Lang, Text, excerpt
from ..base.requests.context import Context
from ..base.results import GRAVEST_FIRST, DutyOutcome, Finding, Result, Verdict
from ..codes import syntax
from ..codes.match import Match
from .fixed_rules import VALUE_UNCLEAR
from .judge import Failure, Judgement
from .line_rules import LineJudgement, words_at_fault
from .rulebook import Rulebook
from .sheet_lines import working
from .shown_values import plain_value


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
        duty=judgement.duty and _duty(rulebook, judgement, context.lang),
        has_items=rulebook.items.is_declared,
        item=rulebook.items.shown(code),
    )


def _duty(rulebook: Rulebook, judgement: Judgement, lang: Lang) -> dict[str, object]:
    figures = {name: plain_value(one, lang) for name, one in (judgement.duty or {}).items()}
    # A formula of an older folder may be called `outcome`, and keeps the key.
    return {"outcome": _outcome(judgement), **figures, "working": working(rulebook, judgement, lang)}


def _outcome(judgement: Judgement) -> DutyOutcome | None:
    """Of a right code with a duty, "invalid" alone would read as a typing error, and "valid" may promise too much."""
    figures = judgement.duty or {}
    if not judgement.part:
        return None
    if any(error.field.startswith("duty") for error in judgement.errors):
        if _verdict(judgement.errors) == "on_request":
            return None
        return "too_weak" if (figures.get("torque_margin_nm") or 0) < 0 else "unsuited"
    if figures.get("unused"):
        return "partly_checked"
    return "suits" if figures.get("required_torque_nm") else "no_torque"


def with_line_findings(result: Result, match: Match | None, line: LineJudgement, lang: Lang) -> Result:
    """A new result, as many lines may share the code's own."""
    result = Result(**vars(result))
    result.rules_not_run = line.not_run
    verdicts: list[str] = [result.verdict]
    for failure in line.failures:
        finding, verdict = _finding(failure, match, lang), failure.check.rule.verdict
        if verdict == "notice":
            result.notices = [*result.notices, finding]
        else:
            result.errors = [*result.errors, finding]
            verdicts.append(verdict)
    for field, text in line.unclear.items():
        message = VALUE_UNCLEAR.message.to(lang, field=field, text=excerpt(text))
        result.errors = [*result.errors, Finding(VALUE_UNCLEAR.id, field, None, None, message)]
        verdicts.append(VALUE_UNCLEAR.verdict)
    result.verdict = next(one for one in GRAVEST_FIRST if one in verdicts)
    return result


def without_code(rulebook: Rulebook, typed: str, context: Context, *errors: Finding) -> Result:
    """For a text that names no code. With no error, it is another product's."""
    duty_given, has_items = context.duty is not None, rulebook.items.is_declared
    return Result.without_code(typed, list(errors), rulebook.version, duty_given=duty_given, has_items=has_items)


def refused(rulebook: Rulebook, typed: str, context: Context, why: Text) -> Result:
    """For a text from which no one code can be taken."""
    error = Finding(syntax.RULE_ID, "code", (0, len(typed)), None, why.to(context.lang))
    return without_code(rulebook, typed, context, error)


def _verdict(errors: list[Failure]) -> Verdict:
    if not errors:
        return "valid"
    return "on_request" if all(one.check.rule.verdict == "on_request" for one in errors) else "invalid"


def _finding(failure: Failure, match: Match | None, lang: Lang) -> Finding:
    message, allowed, _ = failure.wording(lang)
    if words := words_at_fault(failure):
        field = "line.text" if words.span is None else "code"
        return Finding(failure.check.rule.id, field, words.span, allowed, message)
    is_about_code = failure.check.rule.span or not failure.field.startswith(("line.", "order."))
    span = match.span([failure.as_typed(name) for name in failure.check.span]) if match and is_about_code else None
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
