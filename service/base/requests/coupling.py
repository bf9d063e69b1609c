"""What may be said about a coupling beside its code: the centre nut expected, and the duty."""

from dataclasses import dataclass
from typing import Literal, get_args

from marshmallow import fields

from .. import limits
from ..errors import InputError
from ..language import Text
from .fields import ABSOLUTE_ZERO_C, NOT_NULL, Choice, ItemId, Quantity, positive, refusal
from .records import nested, optional, required

CentreNut = Literal["built_in", "enclosed"]
CENTRE_NUTS: tuple[str, ...] = get_args(CentreNut)
_MIXED = "The text may be anything that stands in an order: a code among words, or another product"
_ZERO_SPEED = Text("With a power, the speed must be above 0.")


@dataclass(kw_only=True, frozen=True)
class FeedScrew:
    motor_inertia_kgm2: float = required(positive(), "Motor inertia Jm, kg·m²")
    screw_inertia_kgm2: float = required(positive(), "Screw inertia Jb, kg·m²")
    screw_stiffness_nm_rad: float = required(positive(), "Screw torsional stiffness Kb, N·m/rad")
    table_mass_kg: float = required(Quantity(), "Table mass M, kg")
    lead_mm: float = required(positive(), "Screw lead, mm")


@dataclass(kw_only=True, frozen=True)
class Duty:
    power_kw: float | None = optional(Quantity(), "Motor output, kW")
    speed_rpm: float | None = optional(Quantity(), "Speed, min⁻¹; above 0 if a power is given")
    load: str | None = optional(Choice(named="load_factors"), "How much the load fluctuates")
    peak_torque_nm: float | None = optional(Quantity(), "The servo motor's maximum torque, N·m")
    servo_factor: float | None = optional(Quantity(named="servo_factor"), "Factor on the peak torque")
    hours_per_day: float | None = optional(Quantity(0, 24), "Running hours a day")
    starts_per_minute: float | None = optional(Quantity(), "Starts and stops a minute")
    temperature_c: float | None = optional(Quantity(ABSOLUTE_ZERO_C), "Ambient temperature, °C")
    offset_mm: float | None = optional(Quantity(), "Parallel offset, mm")
    angle_deg: float | None = optional(Quantity(), "Angular misalignment, degrees")
    axial_mm: float | None = optional(Quantity(), "Axial displacement in either direction, mm")
    feed_screw: FeedScrew | None = optional(nested(FeedScrew), "The feed screw that the coupling drives")

    def __post_init__(self) -> None:
        if self.power_kw is not None and self.speed_rpm == 0:
            raise refusal(_ZERO_SPEED, "speed_rpm")


@dataclass(kw_only=True)
class Item:
    code: str | None = required(fields.String(allow_none=True), "The order code, as typed. Null only with `mixed`")
    centre_nut: str | None = optional(Choice(*CENTRE_NUTS), "How you expect the centre nut of a CN hub to ship")
    duty: Duty | None = optional(nested(Duty), "What the coupling must do; whatever is given is checked")

    def text(self, *, mixed: bool, path: str = "") -> str:
        if self.code is None and not mixed:
            raise InputError([(f"{path}code", NOT_NULL)])
        return self.code or ""


@dataclass(kw_only=True)
class ValidateRequest(Item):
    mixed: bool | None = optional(Choice(True, False), _MIXED)
    explain: bool | None = optional(Choice(True, False), "Say what each rule did, and which table rows it read")


@dataclass(kw_only=True)
class BatchItem(Item):
    id: str | int | None = optional(ItemId(), "Yours; it comes back with the result")


@dataclass(kw_only=True)
class BatchRequest:
    items: list[BatchItem] = required(
        fields.List(nested(BatchItem), metadata={"maxItems": limits.BATCH_ITEMS}), "The codes to check"
    )
    mixed: bool | None = optional(Choice(True, False), _MIXED)
