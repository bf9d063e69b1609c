"""Results for a terminal, with each fault underlined as a compiler would."""

import unicodedata
from collections.abc import Iterator
from functools import partial

from . import limits
from .explanation_text import explanation_lines
from .language import Lang, Text, excerpt, grouped, printable, show
from .results import Finding, Part, Result, Summary, Verdict

_VERDICTS = {
    "valid": Text("valid"),
    "on_request": Text("on request"),
    "invalid": Text("invalid"),
    "not_covered": Text("not covered"),
}
_COLOURS = {"valid": "32", "on_request": "33", "invalid": "31", "not_covered": "2", "notice": "36", "code": "1"}
ERROR = Text("error")
NOTICE = Text("notice")
_INSTEAD = Text("  order instead: {code}  {reason}")
_SAME_PART = Text("  the same part: {code}  {reason}")
_FIGURES = {
    "permissible_torque_nm": Text("{value} N·m"),
    "max_speed_rpm": Text("{value} min⁻¹"),
    "outer_diameter_mm": Text("⌀{value} mm"),
    "length_mm": Text("{value} mm long"),
    "mass_kg": Text("{value} kg"),
    "list_price_jpy": Text("list price ¥{value}"),
}
SUSPECT = Text(" (suspect: may be misprinted)")
_DUTY_OUTCOMES: dict[str, Text] = {
    "suits": Text("The part suits this duty."),
    "partly_checked": Text("The duty could not be fully checked."),
    "no_torque": Text("No torque was given, so none was checked."),
    "too_weak": Text("The part exists, but is too weak for this duty."),
    "unsuited": Text("The part exists, but does not suit this duty."),
}
_SUMMARY = Text("{total} checked: {valid} valid, {on_request} on request, {invalid} invalid")
_NOT_COVERED = Text(", {not_covered} not covered")


def render(result: Result, lang: Lang, place: str = "", *, colour: bool = False) -> str:
    """`place` says where the code was found, such as a row."""
    paint = partial(_painted, colour=colour)
    name = (
        result.code
        or excerpt(result.input, limits.CODE_CHARACTERS).strip()
        or ("–" if result.errors and not result.errors[0].span else "“”")
    )
    lines = [f"{place}{paint(name, 'code')}: {render_verdict(result.verdict, lang, colour=colour)}"]
    if result.duty and (outcome := _DUTY_OUTCOMES.get(str(result.duty["outcome"]))):
        lines.append(f"  {outcome.to(lang)}")
    if result.part:
        lines.append(f"  {part_figures(result.part, lang)}")
    if cells := [f"{name}: {show(value)}" for name, value in (result.item or {}).items() if value is not None]:
        lines.append(printable(f"  {show(cells, lang)}"))
    lines += [f"  {step}" for step in (result.duty or {}).get("working", ())]
    for error in result.errors:
        lines += render_findings([error], [], result.verdict, lang, colour=colour)
        if carets := _carets(result.input, error):
            lines += [f"    {printable(result.input)}", f"    {paint(carets, result.verdict)}"]
    lines += render_findings([], result.notices, result.verdict, lang, colour=colour)
    for suggestion in result.suggestions:
        wording = _SAME_PART if suggestion.same_part else _INSTEAD
        lines.append(wording.to(lang, code=paint(suggestion.code, "code"), reason=suggestion.reason))
    lines += explanation_lines(result.explanation or [], lang)
    return "\n".join(lines) + "\n"


def render_verdict(verdict: Verdict, lang: Lang, *, colour: bool) -> str:
    return _painted(_VERDICTS[verdict].to(lang), verdict, colour=colour)


def render_findings(
    errors: list[Finding], notices: list[Finding], verdict: Verdict, lang: Lang, *, colour: bool
) -> Iterator[str]:
    for findings, word, kind in (errors, ERROR, verdict), (notices, NOTICE, "notice"):
        for one in findings:
            yield f"  {_painted(f'{word.to(lang)}[{one.rule}]', kind, colour=colour)}: {printable(one.message)}"


def _painted(text: str, kind: str, *, colour: bool) -> str:
    return f"\x1b[{_COLOURS[kind]}m{text}\x1b[0m" if colour else text


def render_summary(summary: Summary, lang: Lang) -> str:
    others = "" if summary.not_covered is None else _NOT_COVERED.to(lang, not_covered=summary.not_covered)
    return f"{_SUMMARY.to(lang, **vars(summary))}{others}\n"


def part_figures(part: Part, lang: Lang) -> str:
    given = {name: getattr(part, name) for name in _FIGURES if getattr(part, name)}
    return show(
        [
            _FIGURES[name].to(lang, value=grouped(value, lang) if name == "list_price_jpy" else value)
            + (SUSPECT.to(lang) if name in part.suspect_figures else "")
            for name, value in given.items()
        ],
        lang,
    )


def _carets(typed: str, finding: Finding) -> str | None:
    if finding.span is None or finding.field.startswith("duty") or not 0 < len(typed) <= limits.CODE_CHARACTERS:
        return None
    start, end = finding.span
    return " " * terminal_width(typed[:start]) + "^" * max(terminal_width(typed[start:end]), 1)


def terminal_width(typed: str) -> int:
    return sum(
        0 if unicodedata.category(char) in ("Mn", "Me") else 2 if unicodedata.east_asian_width(char) in "WF" else 1
        for char in printable(typed)
    )
