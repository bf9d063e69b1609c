"""What may be said about a coupling beside its code: the centre nut expected, and the duty."""

from typing import Any

from marshmallow import fields, validates_schema

from ..base.language import Text
from .fields import ABSOLUTE_ZERO_C, Choice, Quantity, Record, nested, positive, refusal


class FeedScrewSchema(Record):
    motor_inertia_kgm2 = positive("Motor inertia Jm, kg·m²", required=True)
    screw_inertia_kgm2 = positive("Screw inertia Jb, kg·m²", required=True)
    screw_stiffness_nm_rad = positive("Screw torsional stiffness Kb, N·m/rad", required=True)
    table_mass_kg = Quantity("Table mass M, kg", required=True)
    lead_mm = positive("Screw lead, mm", required=True)


class DutySchema(Record):
    power_kw = Quantity("Motor output, kW")
    speed_rpm = Quantity("Speed, min⁻¹; above 0 if a power is given")
    load = Choice("How much the load fluctuates", named="load_factors")  # type: ignore[assignment]
    peak_torque_nm = Quantity("The servo motor's maximum torque, N·m")
    servo_factor = Quantity("Factor on the peak torque (SFF, SFC); 1.5 unless given", 1.2, 1.5)
    hours_per_day = Quantity("Running hours a day (SFR)", 0, 24)
    starts_per_minute = Quantity("Starts and stops a minute (SFR)")
    temperature_c = Quantity("Ambient temperature, °C", ABSOLUTE_ZERO_C)
    offset_mm = Quantity("Parallel offset, mm")
    angle_deg = Quantity("Angular misalignment, degrees")
    axial_mm = Quantity("Axial displacement in either direction, mm")
    feed_screw = nested(FeedScrewSchema, "The feed screw that the coupling drives")

    @validates_schema
    def _power_needs_motion(self, duty: dict[str, Any], **_: Any) -> None:
        if duty["power_kw"] is not None and duty["speed_rpm"] == 0:
            zero_speed = Text("With a power, the speed must be above 0.", "出力を指定する場合、0 は指定できません。")
            raise refusal(zero_speed, "speed_rpm")


class ValidateRequestSchema(Record):
    code = fields.String(required=True, metadata={"description": "The order code, as typed"})
    centre_nut = Choice("How you expect the centre nut of a CN hub to ship", "built_in", "enclosed")
    duty = nested(DutySchema, "What the coupling must do; whatever is given is checked")


class ItemId(fields.Raw):
    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> Any:
        if type(value) not in (str, int):
            raise refusal(Text("Give a string or a whole number.", "文字列か整数で指定してください。"))
        return value


class BatchItemSchema(ValidateRequestSchema):
    id = ItemId(
        load_default=None,
        metadata={"description": "Yours; it comes back with the result", "type": ["string", "integer"]},
    )


class BatchRequestSchema(Record):
    """The items are loaded one by one, so that a long batch can pause for other requests."""

    items = fields.List(fields.Raw(), required=True)


VALIDATE_REQUEST = ValidateRequestSchema()
BATCH_REQUEST = BatchRequestSchema()
BATCH_ITEM = BatchItemSchema()
