"""What a coupling must do."""

from dataclasses import dataclass

from ..language import Text
from .fields import ABSOLUTE_ZERO_C, Choice, Quantity, positive, refusal
from .records import nested, optional, required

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
    shaft_mm: float | None = optional(positive(), "The motor's shaft diameter, mm. One of the bores must take it")

    def __post_init__(self) -> None:
        if self.power_kw is not None and self.speed_rpm == 0:
            raise refusal(_ZERO_SPEED, "speed_rpm")
