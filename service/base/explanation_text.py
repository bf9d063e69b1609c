"""An explanation for a terminal: the failed rules in full, and the rest in brief."""

from collections.abc import Iterator

from .language import Lang, Text, printable, show
from .results import RowSource, RuleTrace

_FAILED = Text("  failed: {rule} ({place})")
_CONDITION = Text("    condition: {condition}")
_ROW = Text("    from {place}: {source}")
_NOT_UNDERSTOOD = Text("  not understood: {words}")
_PLACE = Text("{file}, line {line}")
_BUILT_IN = Text("built-in {place}")
_IN_BRIEF = {
    "passed": Text("  passed: {rules}"),
    "skipped": Text("  skipped: {rules}"),
}


def explanation_lines(traces: list[RuleTrace], lang: Lang) -> Iterator[str]:
    failed = [trace for trace in traces if trace.outcome == "failed"]
    for trace in failed:
        yield _FAILED.to(lang, rule=trace.rule, place=_place(trace, lang))
        yield _CONDITION.to(lang, condition=trace.condition)
        yield from (printable(f"    {name} = {_shown(value, lang)}") for name, value in trace.values.items())
        yield from (_ROW.to(lang, place=_place(row, lang), source=row.source) for row in trace.rows)
    if unknown := next(filter(None, (trace.values.get("stated.unknown") for trace in traces)), None):
        yield printable(_NOT_UNDERSTOOD.to(lang, words=unknown))
    told = {trace.rule for trace in failed}
    for outcome, wording in _IN_BRIEF.items():
        if rules := list(dict.fromkeys(one.rule for one in traces if one.outcome == outcome and one.rule not in told)):
            told.update(rules)
            yield wording.to(lang, rules=rules)


def _shown(value: object, lang: Lang) -> str:
    if isinstance(value, dict):
        return show([f"{key}: {_shown(one, lang)}" for key, one in value.items()], lang)
    if isinstance(value, list):
        return show([f"({_shown(one, lang)})" if isinstance(one, list) else one for one in value], lang)
    return "None" if value is None else show(value, lang)


def _place(found: RuleTrace | RowSource, lang: Lang) -> str:
    place = _PLACE.to(lang, file=found.file, line=found.line) if found.file else ""
    return _BUILT_IN.to(lang, place=place).strip() if found.built_in else place
