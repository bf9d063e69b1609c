"""All that the catalogues print for one standard part."""

from dataclasses import asdict, dataclass, field

from ...base.language import Lang
from ...base.results import Part
from ...rulebook.folder.loading import CatalogueData
from ...rulebook.judge import judge
from ...rulebook.sheet_lines import sheet_maker_of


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
class DataSheet:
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

    def to_dict(self) -> dict[str, object]:
        return asdict(self)


def data_sheet(catalogue: CatalogueData, typed: str, lang: Lang) -> DataSheet | None:
    """None unless the code is standard."""
    code = catalogue.parser.parse(typed).code
    judgement = judge(catalogue, code) if code else None
    if judgement is None or judgement.part is None:
        return None
    element = catalogue.tables.lookups["element_kinds"].get(judgement.part.series, "disc")
    sheet = DataSheet(str(code), judgement.part, element, catalogue.version)
    for line, suspect in sheet_maker_of(catalogue).lines(judgement, lang):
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
