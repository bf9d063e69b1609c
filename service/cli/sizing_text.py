"""A data sheet, a selection and a clamp element's check, for a terminal."""

from collections.abc import Iterator, Sequence
from datetime import date

from ..advice.sizing.clamp_elements import ClampElementResult
from ..advice.sizing.data_sheet import DataSheet, SheetValue, data_sheet
from ..advice.sizing.selection import Selection
from ..base.language import (
    Lang,
    Text,
    grouped,
    round_down,
    show,
    significant_by_name,
    significant_up,
)
from ..base.result_text import ERROR, NOTICE, SUSPECT, terminal_width
from ..base.results import Result
from ..checking import scanner_of
from ..rulebook.rulebook import Rulebook

_SECTIONS = {
    "figures": Text("Figures"),
    "dimensions": Text("Dimensions"),
    "mounting": Text("Mounting"),
    "materials": Text("Materials"),
}
_CAUTIONS = Text("Cautions")
_PRINTED = Text("{date}, catalogue version {version}")
_DERIVED = Text(" (derived)")
_COLUMNS = {
    "permissible_torque_nm": Text("N·m"),
    "max_speed_rpm": Text("min⁻¹"),
    "torsional_stiffness_nm_rad": Text("N·m/rad"),
    "outer_diameter_mm": Text("⌀ mm"),
    "length_mm": Text("length mm"),
    "mass_kg": Text("kg"),
    "list_price_jpy": Text("price ¥"),
}
_CODE, _MARGIN, _NOTES = Text("code"), Text("margin"), Text("notes")
_REQUIRED = Text("needs N·m")
_MUST_CARRY = Text("{series} must carry {torque} N·m:")
_NOT_FULLY_CHECKED = Text("The duty could not be fully checked for these:")
_NOTHING = Text("No standard coupling fits.")
_NO_LOAD = Text("No fault was found, but no torque or thrust was given.")
_HOLDS, _FAILS = Text("The joint holds."), Text("The joint does not hold.")


def aligned(rows: Sequence[Sequence[str]], to_the_right: range = range(0)) -> list[str]:
    widths = [max(map(terminal_width, column)) for column in zip(*rows, strict=True)]

    def padded(at: int, cell: str) -> str:
        padding = " " * (widths[at] - terminal_width(cell))
        return padding + cell if at in to_the_right else cell + padding

    return ["  ".join(padded(at, cell) for at, cell in enumerate(row)).rstrip() for row in rows]


def sheet_lines(sheet: DataSheet, lang: Lang) -> Iterator[str]:
    yield sheet.code
    for section, heading in _SECTIONS.items():
        values: dict[str, SheetValue] = getattr(sheet, section)
        rows = [[one.label, _value_text(one, lang)] for one in values.values()]
        if section == "dimensions":
            rows = [[symbol, *row] for symbol, row in zip(values, rows, strict=True)]
        if rows:
            yield from ["", heading.to(lang), *(f"  {line}" for line in aligned(rows))]
    if sheet.cautions:
        yield from ["", _CAUTIONS.to(lang), *(f"  - {caution}" for caution in sheet.cautions)]
    yield from ["", _PRINTED.to(lang, date=date.today().isoformat(), version=sheet.catalogue_version)]


def _value_text(one: SheetValue, lang: Lang) -> str:
    text = grouped(one.value, lang) if one.unit == "JPY" and not isinstance(one.value, str) else show(one.value, lang)
    if one.unit:
        text += one.unit if one.unit == "°" else f" {one.unit}"
    if one.tolerance:
        text += f" ({one.tolerance_of} {one.tolerance})" if one.tolerance_of else f" ({one.tolerance})"
    if one.derived:
        text += _DERIVED.to(lang)
    if one.suspect:
        text += SUSPECT.to(lang)
    return text


def selection_lines(found: Selection, rulebook: Rulebook, lang: Lang) -> Iterator[str]:
    """Each notice stands once below the table, under its number."""
    if not found.candidates:
        yield _NOTHING.to(lang)
        yield from (f"  {one.code}: {one.message}" if one.rule else f"  {one.message}" for one in found.ruled_out)
        return
    notes = list(dict.fromkeys(notice.message for one in found.candidates for notice in one.notices))
    headings = [_CODE, *_COLUMNS.values(), _REQUIRED, _MARGIN, _NOTES]
    rows = [
        [heading.to(lang) for heading in headings],
        *(_candidate_row(one, notes, rulebook) for one in found.candidates),
    ]
    heading, *lines = aligned(rows, to_the_right=range(1, len(headings) - 1))
    is_set_apart = False
    yield heading
    for candidate, line in zip(found.candidates, lines, strict=True):
        if candidate.unused_duty and not is_set_apart:
            is_set_apart = True
            yield _NOT_FULLY_CHECKED.to(lang)
        yield line
    yield from _required_torques(found.candidates, lang)
    yield from (f"[{number}] {note}" for number, note in enumerate(notes, 1))
    if any("?" in cell for row in rows for cell in row):
        yield f"?{SUSPECT.to(lang)}"
    if any(cell.endswith("*") for row in rows for cell in row):
        yield f"*{_DERIVED.to(lang)}"


def _required_torques(candidates: list[Result], lang: Lang) -> Iterator[str]:
    """The series use different factors. The steps that all parts of a series share say which."""
    shared: dict[tuple[str, float], list[str]] = {}
    for one in candidates:
        if one.part and one.duty and (torque := one.duty.get("required_torque_nm")):
            steps = shared.get((one.part.series, torque), one.duty["working"])
            shared[one.part.series, torque] = [step for step in steps if step in one.duty["working"]]
    for (series, torque), steps in shared.items():
        yield _MUST_CARRY.to(lang, series=series, torque=significant_up(torque))
        yield from (f"  {step}" for step in steps)


def _candidate_row(candidate: Result, notes: list[str], rulebook: Rulebook) -> list[str]:
    part, duty = candidate.part, candidate.duty or {}
    margin, required = duty.get("torque_margin"), duty.get("required_torque_nm")
    assert part
    figures = [show(getattr(part, name)) + ("?" if name in part.suspect_figures else "") for name in _COLUMNS]
    if part.length_mm is None and (
        length := data_sheet(rulebook, scanner_of(rulebook).scan(candidate.input), "en").dimensions.get("L")
    ):
        figures[list(_COLUMNS).index("length_mm")] = f"{show(length.value)}*"
    numbers = "".join(f"[{notes.index(notice.message) + 1}]" for notice in candidate.notices)
    return [
        candidate.input,
        *figures,
        show(significant_up(required)) if required else "–",
        f"{round_down(margin):.2f}" if margin else "–",
        numbers,
    ]


def element_lines(result: ClampElementResult, rulebook: Rulebook, lang: Lang) -> Iterator[str]:
    has_no_load = not result.figures.get("equivalent_torque_nm")
    yield (_FAILS if result.errors else _NO_LOAD if has_no_load else _HOLDS).to(lang)
    for kind, findings in (ERROR, result.errors), (NOTICE, result.notices):
        yield from (f"  {kind.to(lang)}[{one.rule}]: {one.message}" for one in findings)
    names = rulebook.tables.lookups.by_name.get("sce_figure_names", {})
    rows = [
        [
            show(names.get(name, name), lang),
            show(significant_by_name(name, value) if isinstance(value, float) else value, lang),
        ]
        for name, value in result.figures.items()
        if value is not None
    ]
    yield from (f"  {line}" for line in aligned(rows))
    if result.cautions:
        yield from [_CAUTIONS.to(lang), *(f"  - {caution}" for caution in result.cautions)]
