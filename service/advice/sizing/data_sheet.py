"""All that the catalogues print for one standard part."""

from dataclasses import dataclass, field

from ...base.errors import NotFoundError
from ...base.language import Lang, Text, excerpt
from ...base.replies import Reply
from ...base.results import Part
from ...codes.scan import Scan
from ...rulebook.findings import syntax_error
from ...rulebook.judge import judge
from ...rulebook.rulebook import Rulebook
from ...rulebook.sheet_lines import sheet_maker_of

_NO_SHEET = Text("“{code}” is not a standard code. {cause}")


@dataclass
class SheetValue:
    """`derived` marks a value that is worked out and not printed, and `suspect` one that looks misprinted.

    `tolerance_of` names the mating part, if the tolerance is that part's.
    """

    value: float | str
    unit: str | None
    label: str
    tolerance: str | None
    derived: bool
    suspect: bool
    tolerance_of: str | None = None


@dataclass
class DataSheet(Reply):
    """`dimensions` is keyed by the catalogue's symbols. `element` is `disc` or `rubber`."""

    code: str
    part: Part
    element: str
    catalogue_version: str
    figures: dict[str, SheetValue] = field(default_factory=dict)
    dimensions: dict[str, SheetValue] = field(default_factory=dict)
    mounting: dict[str, SheetValue] = field(default_factory=dict)
    materials: dict[str, SheetValue] = field(default_factory=dict)
    cautions: list[str] = field(default_factory=list)


def data_sheet(rulebook: Rulebook, scan: Scan, lang: Lang) -> DataSheet:
    """Raises NotFoundError unless the code is standard."""
    code = scan.whole.code
    judgement = judge(rulebook, code) if code else None
    if judgement is None or judgement.part is None:
        causes = [one.wording(lang).message for one in judgement.errors] if judgement else []
        causes += [] if code else [syntax_error(rulebook, scan.whole, lang).message]
        raise NotFoundError([("", _NO_SHEET.fill(code=excerpt(scan.typed), cause=" ".join(causes)))])
    element = rulebook.tables.lookups["element_kinds"].get(judgement.part.series, "disc")
    sheet = DataSheet(str(code), judgement.part, element, rulebook.version)
    for line, suspect in sheet_maker_of(rulebook).lines(judgement, lang):
        if line.section == "cautions":
            sheet.cautions.append(str(line.value))
        else:
            value = SheetValue(
                line.value,
                line.unit,
                line.label,
                line.tolerance,
                derived=line.derived,
                suspect=suspect,
                tolerance_of=line.tolerance_of,
            )
            getattr(sheet, line.section)[line.key] = value
    return sheet
