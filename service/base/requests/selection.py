"""Two shafts and a duty to select a coupling for."""

from dataclasses import dataclass

from marshmallow import fields

from ..language import Text
from .duty import Duty
from .fields import Choice, positive, refusal
from .records import nested, optional, required

_TWO_SHAFTS = Text("Give exactly two shafts.")


@dataclass(kw_only=True)
class Shaft:
    diameter_mm: float = required(positive(), "Shaft diameter, mm; of a taper shaft, its nominal diameter")
    tolerance: str | None = optional(Choice(named="tolerances"), "Shaft tolerance; the hub's plain one unless given")
    keyway: str | bool | None = optional(
        Choice(True, False, named="keyways"), "The keyway's width tolerance, or true for any"
    )
    taper: bool | None = optional(Choice(True, False), "A taper shaft, for which tolerance and keyway are not read")


@dataclass(kw_only=True)
class SelectRequest:
    shafts: list[Shaft] = required(
        fields.List(nested(Shaft), metadata={"minItems": 2, "maxItems": 2}), "The two shafts, in either order"
    )
    duty: Duty | None = optional(nested(Duty), "What the coupling must do")
    series: list[str] | None = optional(fields.List(Choice(named="series")), "Only these series")
    elements: int | None = optional(Choice(1, 2), "Only single-element (1) or double-element (2) types")
    fastening: str | None = optional(Choice(named="fastenings"), "Only this kind of hub on every straight shaft")
    cleanroom: str | bool | None = optional(
        Choice(True, False, named="cleanrooms"), "The cleanroom option, or true for any; none unless given"
    )

    def __post_init__(self) -> None:
        if len(self.shafts) != 2:
            raise refusal(_TWO_SHAFTS, "shafts")
