"""The whole way of one code: parse it, judge it, advise on it, and put that into words."""

from collections.abc import Sequence
from itertools import islice

from .advice.suggest.suggestions import Advisor
from .advice.suggest.text_suggestions import suggest_for_text
from .base import limits
from .base.language import Lang
from .base.results import Finding, Result, RuleTrace, Verdict
from .codes import syntax
from .codes.cleaning import typed_span
from .codes.parser import Parsed
from .rulebook.explanation import explain, trace_of
from .rulebook.fixed_rules import OTHER_SERIES, SYNTAX, TEXT_ATTACHED, finding_of
from .rulebook.folder.loading import CatalogueData
from .rulebook.judge import NO_REQUIREMENTS, Fault, Requirements, judge
from .rulebook.sheet_lines import working


def check_code(
    catalogue: CatalogueData,
    typed: str,
    requirements: Requirements = NO_REQUIREMENTS,
    lang: Lang = "en",
    *,
    advise: bool = True,
) -> Result:
    parsed = catalogue.parser.parse(typed)
    if parsed.code is None:
        fault = syntax.explain(parsed, _choices(catalogue, parsed))
        error = Finding(syntax.RULE_ID, fault.field, fault.span, fault.allowed, fault.message.to(lang))
        result = without_code(catalogue, typed, requirements, error)
        result.notices = other_series_notices(catalogue, typed, lang)
        result.suggestions = suggest_for_text(catalogue, typed, requirements, lang, parsed.rivals) if advise else []
        return result

    judgement = judge(catalogue, parsed.code, requirements)
    errors, notices = judgement.errors, judgement.notices
    spelt = parsed.spelling or str(parsed.code)
    has_advice = errors or (notices and any(fault.check.instead for fault in notices))
    return Result(
        input=typed,
        code=spelt,
        verdict=_verdict(errors),
        errors=[_finding(fault, parsed, lang) for fault in errors],
        notices=[_finding(fault, parsed, lang) for fault in notices],
        suggestions=Advisor(catalogue, requirements, lang).suggest(parsed.code, judgement)
        if has_advice and advise
        else [],
        part=judgement.part,
        catalogue_version=catalogue.version,
        duty_given=requirements.duty is not None,
        duty=judgement.duty and {**judgement.duty, "working": working(catalogue, judgement, lang)},
        has_items=catalogue.items.is_declared,
        item=catalogue.items.shown(spelt),
    )


def without_code(catalogue: CatalogueData, typed: str, requirements: Requirements, *errors: Finding) -> Result:
    """For a text that names no code. With no error, it is another product's."""
    duty_given, has_items = requirements.duty is not None, catalogue.items.is_declared
    return Result.without_code(typed, list(errors), catalogue.version, duty_given=duty_given, has_items=has_items)


def explanation_of(catalogue: CatalogueData, result: Result, requirements: Requirements, lang: Lang) -> list[RuleTrace]:
    """The code is judged once more, so that a check without an explanation keeps nothing for one."""
    code = catalogue.parser.parse(result.code or "").code
    judgement = judge(catalogue, code, requirements) if code else None
    about_text = {rule.id: rule for rule in (SYNTAX, OTHER_SERIES, TEXT_ATTACHED)}
    declared = {fault.check.rule.id for fault in judgement.errors + judgement.notices} if judgement else set()
    findings = [one for one in result.errors + result.notices if one.rule not in declared]
    failed = [trace_of(catalogue, about_text[one.rule], one.field, "failed") for one in findings]
    return [*failed, *explain(catalogue, code, judgement, lang, duty_given=result.duty_given)]


def other_series_notices(catalogue: CatalogueData, typed: str, lang: Lang) -> list[Finding]:
    found = catalogue.other_series.find(typed[: limits.MIXED_TEXT_CHARACTERS])
    return [
        finding_of(OTHER_SERIES, lang, typed_span(typed, *span), series=series, label=label)
        for series, label, span in islice(found, 1)
    ]


def _verdict(errors: list[Fault]) -> Verdict:
    if not errors:
        return "valid"
    return "on_request" if all(fault.check.rule.verdict == "on_request" for fault in errors) else "invalid"


def _finding(fault: Fault, parsed: Parsed, lang: Lang) -> Finding:
    message, allowed, _ = fault.program.describe(fault.check, fault.scope, lang)
    span = parsed.span(tuple(map(fault.as_typed, fault.check.span)))
    return Finding(fault.check.rule.id, fault.field, span, allowed, message)


def _choices(catalogue: CatalogueData, parsed: Parsed) -> dict[str, Sequence[str]]:
    series = catalogue.series[parsed.stop.shape.series] if parsed.stop else None
    if series is None:
        return {"series": list(catalogue.series)}
    first_hubs = {first for first, _ in series.hub_pairs}
    return {
        "size": series.sizes,
        "type": list(series.types),
        "d1": [text for text, suffix in series.suffixes.items() if text and suffix.hub in first_hubs],
        "d2": [text for text in series.suffixes if text],
    }
