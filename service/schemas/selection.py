"""Two shafts and a duty to select a coupling for."""

from typing import Any

from marshmallow import fields, validates_schema

from ..base.language import Text
from .coupling import DutySchema
from .fields import Choice, Record, nested, positive, refusal


class ShaftSchema(Record):
    diameter_mm = positive("Shaft diameter, mm; of a taper shaft, its nominal diameter", required=True)
    tolerance = Choice("Shaft tolerance; h7 unless given", named="tolerances")
    keyway = Choice("The keyway's width tolerance, or true for any", True, False, named="keyways")
    taper = Choice("A taper shaft, for which tolerance and keyway are not read", True, False)


class SelectRequestSchema(Record):
    shafts = fields.List(
        fields.Nested(ShaftSchema),
        required=True,
        metadata={"description": "The two shafts, in either order", "minItems": 2, "maxItems": 2},
    )
    duty = nested(DutySchema, "What the coupling must do")
    series = fields.List(
        Choice("A series", named="series", required=True),
        load_default=None,
        metadata={"description": "Only these series"},
    )
    elements = Choice("Only single-element (1) or double-element (2) types", 1, 2)
    fastening = Choice("Only this kind of hub on every straight shaft", named="fastenings")
    cleanroom = Choice("The cleanroom option, or true for any; none unless given", True, False, named="cleanrooms")

    @validates_schema
    def _two_shafts(self, request: dict[str, Any], **_: Any) -> None:
        if len(request["shafts"]) != 2:
            raise refusal(Text("Give exactly two shafts.", "軸は2本指定してください。"), "shafts")


SELECT_REQUEST = SelectRequestSchema()
