"""The answer for one code, the same in every front end."""

from dataclasses import asdict, dataclass, field
from typing import Any, Literal

Verdict = Literal["valid", "on_request", "invalid", "not_covered"]
Outcome = Literal["passed", "failed", "skipped"]
Caution = Literal["weaker", "other_shaft", "option_lost", "other_series", "fails_duty"]


@dataclass
class Finding:
    """An error or a notice. `span` counts characters of the text as typed."""

    rule: str
    field: str
    span: tuple[int, int] | None
    allowed: list[str] | None
    message: str

    def to_dict(self) -> dict[str, Any]:
        return {**vars(self), "span": self.span and list(self.span)}


@dataclass
class Suggestion:
    """A standard code to order instead. Only one with `same_part` is safe to apply without asking."""

    code: str
    same_part: bool
    reason: str
    permissible_torque_nm: float | None = None
    cautions: list[Caution] = field(default_factory=list)  # what the buyer would lose; `reason` says each in words

    def to_dict(self) -> dict[str, Any]:
        return {**vars(self), "cautions": list(self.cautions)}


@dataclass
class Hub:
    """One end of a part."""

    bore_mm: float
    suffix: str
    fastening: str
    shaft_tolerance: str | None
    keyway: str | None
    keyway_width_mm: float | None
    keyway_height_mm: float | None
    bolt: str | None
    bolt_count: int | None
    tightening_torque_nm: float | None
    tightening_torque_min_nm: float | None
    hub_diameter_mm: float | None
    hub_length_mm: float | None


@dataclass
class Part:
    """A standard code, decoded. What does not apply, or the catalogue does not give, is None."""

    series: str
    size: str
    type: str
    cleanroom: str | None
    elements: int
    d1: Hub
    d2: Hub
    permissible_torque_nm: float
    shape: str | None
    centre_nut: str | None
    temperature_min_c: float | None
    temperature_max_c: float | None
    suspect_figures: list[str]
    rated_torque_nm: float
    outer_diameter_mm: float
    max_speed_rpm: float | None
    torsional_stiffness_nm_rad: float | None
    axial_stiffness_n_mm: float | None
    inertia_kgm2: float | None
    mass_kg: float | None
    element_diameter_mm: float
    length_mm: float | None
    list_price_jpy: float | None
    offset_mm: float | None
    angle_deg: float | None
    axial_mm: float | None

    def to_dict(self) -> dict[str, Any]:
        part = vars(self).copy()
        part["d1"], part["d2"] = vars(self.d1).copy(), vars(self.d2).copy()
        return part


@dataclass
class RowSource:
    """A table row. `file` is relative to its rules folder, and `line` is the row in a spreadsheet."""

    file: str
    line: int | None
    built_in: bool
    source: str


@dataclass
class RuleTrace:
    """What one rule did with one code. `note` says why it was skipped. A rule about the text alone has no `file`."""

    rule: str
    field: str
    verdict: str  # that it gives if it fails
    outcome: Outcome
    note: str | None
    condition: str
    values: dict[str, object]
    file: str | None
    line: int | None
    built_in: bool
    rows: list[RowSource]


@dataclass
class Result:
    input: str
    code: str | None
    verdict: Verdict
    errors: list[Finding]
    notices: list[Finding]
    suggestions: list[Suggestion]
    part: Part | None
    catalogue_version: str
    duty_given: bool = False
    duty: dict[str, Any] | None = None  # the working, if a duty was given and the code names a part
    has_items: bool = False
    item: dict[str, object] | None = None  # the code's row in the user's `items` table
    explanation: list[RuleTrace] | None = None  # only if it was asked for

    @classmethod
    def without_code(
        cls, typed: str, errors: list[Finding], catalogue_version: str, *, duty_given: bool, has_items: bool = False
    ) -> "Result":
        """For text that does not parse. With no error, it is another product's."""
        return cls(
            input=typed,
            code=None,
            verdict="invalid" if errors else "not_covered",
            errors=errors,
            notices=[],
            suggestions=[],
            part=None,
            catalogue_version=catalogue_version,
            duty_given=duty_given,
            has_items=has_items,
        )

    @property
    def valid(self) -> bool:
        return self.verdict == "valid"

    @property
    def unused_duty(self) -> list[str]:
        """The fields of the duty that had no effect on this part's check."""
        return list((self.duty or {}).get("unused") or ())

    def to_dict(self) -> dict[str, Any]:
        result = {
            "input": self.input,
            "code": self.code,
            "valid": self.verdict == "valid",
            "verdict": self.verdict,
            "errors": [error.to_dict() for error in self.errors],
            "notices": [notice.to_dict() for notice in self.notices],
            "suggestions": [suggestion.to_dict() for suggestion in self.suggestions],
            "part": self.part and self.part.to_dict(),
            "catalogue_version": self.catalogue_version,
        }
        if self.duty_given:
            result["duty"] = self.duty
        if self.has_items:
            result["item"] = self.item
        if self.explanation is not None:
            result["explanation"] = [asdict(trace) for trace in self.explanation]
        return result


@dataclass
class OrderLine:
    """The result for one cell of an order file."""

    sheet: str | None
    row: int | None
    column: str | None  # its letters
    result: Result


class Summary:
    """Counts verdicts as results go by."""

    def __init__(self, *, mixed: bool = False) -> None:
        self.counts = {"total": 0, "valid": 0, "on_request": 0, "invalid": 0} | ({"not_covered": 0} if mixed else {})

    def add(self, result: Result) -> None:
        self.counts["total"] += 1
        self.counts[result.verdict] += 1

    @property
    def has_faults(self) -> bool:
        return self.counts["invalid"] + self.counts["on_request"] > 0
