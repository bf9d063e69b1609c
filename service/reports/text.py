"""Results for a terminal, with each fault underlined as a compiler would."""

import unicodedata
from collections.abc import Iterator
from typing import Any

from ..base import limits
from ..base.language import Lang, Text, excerpt, printable, show
from ..base.results import Finding, Part, Result, Summary

_VERDICTS = {
    "valid": Text("valid", "標準品"),
    "on_request": Text("on request", "要問い合わせ"),
    "invalid": Text("invalid", "無効"),
}
_ERROR = Text("error", "エラー")
_NOTICE = Text("notice", "注意")
_INSTEAD = Text("  order instead: {code}  {reason}", "  代替候補: {code}  {reason}")
_SAME_PART = Text("  the same part: {code}  {reason}", "  同一品: {code}  {reason}")
_FIGURES = {
    "permissible_torque_nm": Text("{value} N·m", "許容トルク {value} N·m"),
    "max_speed_rpm": Text("{value} min⁻¹", "最高 {value} min⁻¹"),
    "outer_diameter_mm": Text("⌀{value} mm", "外径 {value} mm"),
    "length_mm": Text("{value} mm long", "全長 {value} mm"),
    "mass_kg": Text("{value} kg", "質量 {value} kg"),
    "list_price_jpy": Text("list price ¥{value}", "定価 {value} 円"),
}
_WORKING = Text("  duty: {figures}", "  使用条件: {figures}")
_SUMMARY = Text(
    "{total} checked: {valid} valid, {on_request} on request, {invalid} invalid",
    "{total} 件: 標準品 {valid}、要問い合わせ {on_request}、無効 {invalid}",
)


def render(result: Result, lang: Lang, place: str = "") -> str:
    """`place` says where the code was found, such as a row."""
    name = result.code or excerpt(result.input, limits.CODE_CHARACTERS).strip() or "“”"
    lines = [f"{place}{name}: {_VERDICTS[result.verdict].to(lang)}"]
    if result.part:
        lines.append(f"  {part_figures(result.part, lang)}")
    if result.duty and (working := list(_working(result.duty))):
        lines.append(_WORKING.to(lang, figures=working))
    for error in result.errors:
        lines.append(f"  {_ERROR.to(lang)}[{error.rule}]: {error.message}")
        lines += _underlined(result.input, error)
    lines += [f"  {_NOTICE.to(lang)}[{notice.rule}]: {notice.message}" for notice in result.notices]
    for suggestion in result.suggestions:
        wording = _SAME_PART if suggestion.same_part else _INSTEAD
        lines.append(wording.to(lang, code=suggestion.code, reason=suggestion.reason))
    return "\n".join(lines) + "\n"


def render_summary(summary: Summary, lang: Lang) -> str:
    return _SUMMARY.to(lang, **summary.counts) + "\n"


def part_figures(part: Part, lang: Lang) -> str:
    figures = vars(part)
    return show([text.to(lang, value=figures[name]) for name, text in _FIGURES.items() if figures[name]], lang)


def _working(duty: dict[str, Any], prefix: str = "") -> Iterator[str]:
    for name, value in duty.items():
        if isinstance(value, dict):
            yield from _working(value, f"{name} ")
        elif value is not None:
            yield f"{prefix}{name} {value:.5g}" if isinstance(value, float) else f"{prefix}{name} {value}"


def _underlined(typed: str, finding: Finding) -> list[str]:
    if finding.span is None or finding.field.startswith("duty") or not 0 < len(typed) <= limits.CODE_CHARACTERS:
        return []
    start, end = finding.span
    carets = "^" * max(_width(typed[start:end]), 1)
    return [f"    {printable(typed)}", f"    {' ' * _width(typed[:start])}{carets}"]


def _width(typed: str) -> int:
    """In terminal cells."""
    return sum(
        0 if unicodedata.category(char) in ("Mn", "Me") else 2 if unicodedata.east_asian_width(char) in "WF" else 1
        for char in printable(typed)
    )
