"""The answer for one code, the same in every front end."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Annotated, Any, Literal, NamedTuple

from .replies import HIDDEN, FiguresOf, Reply, as_json, no_key, optional_key

Verdict = Literal["valid", "on_request", "invalid", "not_covered"]
GRAVEST_FIRST: tuple[Verdict, ...] = ("invalid", "on_request", "valid", "not_covered")
Outcome = Literal["passed", "failed", "skipped"]
DutyOutcome = Literal["suits", "partly_checked", "no_torque", "too_weak", "unsuited"]
Caution = Literal["weaker", "other_shaft", "option_lost", "other_series", "fails_duty"]


def gravest(verdicts: Iterable[Verdict]) -> Verdict:
    return min(verdicts, key=GRAVEST_FIRST.index)


@dataclass
class Finding(Reply):
    """An error or a notice. `span` counts characters of the text as typed."""

    rule: str
    field: str
    span: tuple[int, int] | None
    allowed: list[str] | None
    message: str


@dataclass
class Suggestion(Reply):
    """A standard code to order instead. Only one with `same_part` and no `cautions` is safe to apply unasked."""

    code: str
    same_part: bool
    reason: str
    permissible_torque_nm: float | None = None
    cautions: list[Caution] = field(default_factory=list)  # what the buyer would lose; `reason` says each in words
    span: tuple[int, int] | None = None  # the part of `input` that it replaces

    @property
    def is_safe(self) -> bool:
        """To apply without asking: it is the same part, and there is nothing to say against it."""
        return self.same_part and not self.cautions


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
class Part(Reply):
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


class RuleNotRun(NamedTuple):
    """A rule of yours that was skipped, and the field that it lacked: `lines` for the whole order, or `api_key`."""

    rule: str
    missing: str


@dataclass
class Result(Reply):
    """The answer for one text."""

    PROPERTY_KEYS = ("valid",)

    input: str
    code: str | None
    verdict: Verdict
    errors: list[Finding]
    notices: list[Finding]
    suggestions: list[Suggestion]
    part: Part | None
    catalogue_version: str
    duty_given: bool = no_key(False)
    duty: Annotated[dict[str, Any], FiguresOf("duty")] | None = optional_key(
        "Only if a duty was given", only_with="duty_given"
    )
    has_items: bool = no_key(False)
    item: dict[str, object] | None = optional_key(
        "Only if the rules folder has an `items` table: the code's row there, or null", only_with="has_items"
    )
    explanation: list[RuleTrace] | None = optional_key("Only with `explain`")
    line: dict[str, object] | None = optional_key("Only if a field of the order line was given or read")
    order: dict[str, object] | None = optional_key("Only if a field of the order was given or read")
    rules_not_run: Sequence[RuleNotRun] = optional_key("Only if a rule of yours was skipped", default=())
    causes: tuple[str, ...] = no_key(())  # of each `rule-failed`, for the log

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

    def to_dict(self) -> dict[str, Any]:
        """As the REST API gives it, with `valid` near the top for those who read it."""
        return {"input": self.input, "code": self.code, "valid": self.valid, **as_json(self)}

    @property
    def unused_duty(self) -> list[str]:
        """The fields of the duty that had no effect on this part's check."""
        return list((self.duty or {}).get("unused") or ())


@dataclass
class OrderLine(Reply):
    """One line of an order, and where it stands."""

    sheet: str | None
    row: int | None
    column: str | None  # its letters
    result: Result = field(metadata=HIDDEN)  # in JSON, its keys stand beside the others
    place: str = ""  # in words
    id: str | int | None = None  # the line's own
    decision: str | None = optional_key("With `edits`: the decision about it")
    which: str = "1"  # tells apart the results of one place, for `edits`
    article: str = no_key("")  # what names it best, other than a code

    def to_dict(self) -> dict[str, Any]:
        return {"id": self.id, "place": self.place, **as_json(self), **self.result.to_dict()}


@dataclass
class Order(Reply):
    """The answer for one whole order. It is `valid` only if all of it was read, and every rule ran."""

    file: str | None
    place: str
    order: dict[str, object]  # its fields
    verdict: Verdict  # the gravest of its own findings and its lines'
    errors: list[Finding]
    notices: list[Finding]
    lines: list[OrderLine]
    explanation: list[RuleTrace] | None = optional_key("Only with `explain`: the rules about the order")

    @property
    def valid(self) -> bool:
        return self.verdict == "valid"

    def to_dict(self) -> dict[str, Any]:
        return Reply.to_dict(replace(self, lines=[])) | {"lines": [line.to_dict() for line in self.lines]}


@dataclass
class Summary(Reply):
    """Counts verdicts as results go by."""

    total: int = 0
    valid: int = 0
    on_request: int = 0
    invalid: int = 0
    not_covered: int | None = optional_key("Only with `mixed`")

    @classmethod
    def empty(cls, *, mixed: bool) -> "Summary":
        return cls(not_covered=0 if mixed else None)

    def add(self, result: Result | Order) -> None:
        self.total += 1
        setattr(self, result.verdict, (getattr(self, result.verdict) or 0) + 1)

    @property
    def verdict(self) -> Verdict:
        return next((one for one in GRAVEST_FIRST if getattr(self, one)), "not_covered")

    @property
    def has_faults(self) -> bool:
        return self.invalid + self.on_request > 0
