"""An SCE clamp element and where it is used."""

from dataclasses import dataclass

from ..language import Text
from .fields import ABSOLUTE_ZERO_C, Choice, Quantity, positive, refusal
from .records import nested, optional, required

_NOT_A_RING = Text("The outer diameter must be larger than the bore.")
_YIELD_OR_GRADE = Text("Give either a yield point or a grade.")
_NEEDED_WITH = Text("This field is required with {other}.")
_POWER, _THRUST, _RADIAL = (
    Text("a power"),
    Text("a thrust"),
    Text("a radial load"),
)


@dataclass(kw_only=True)
class Element:
    series: str = required(Choice(named="sce_pressure_limits_mpa"), "The element's series")
    count: int | None = optional(Quantity(1, 1000, whole=True), "Elements in a row; 1 unless given")
    bore_mm: float = required(positive(), "Bore d, mm")
    outer_diameter_mm: float = required(positive(), "Outer diameter D, mm")
    width_mm: float | None = optional(positive(), "Working width L1, mm; needed with a radial load")
    torque_nm: float = required(positive(), "Catalogue torque M of one element, N·m")
    thrust_n: float | None = optional(positive(), "Catalogue thrust F of one element, N; needed with a thrust load")
    shaft_pressure_mpa: float = required(positive(), "Catalogue pressure on the shaft Ps, MPa")
    hub_pressure_mpa: float = required(positive(), "Catalogue pressure on the hub PB, MPa")
    clamping_factor: float | None = optional(
        positive(), "Clamping force as a multiple A of the catalogue's; 1 unless given"
    )
    clamping_force_n: float | None = optional(positive(), "Catalogue clamping force E of an SCE300, N")
    initial_force_n: float | None = optional(Quantity(), "Catalogue initial force E0 of an SCE300, N")

    def __post_init__(self) -> None:
        if self.outer_diameter_mm <= self.bore_mm:
            raise refusal(_NOT_A_RING, "outer_diameter_mm")


@dataclass(kw_only=True)
class Load:
    torque_nm: float | None = optional(Quantity(), "Largest torque, N·m")
    power_kw: float | None = optional(Quantity(), "Drive output, kW. With a torque too, the larger counts")
    speed_rpm: float | None = optional(positive(), "Shaft speed, min⁻¹; needed with a power")
    factor: float | None = optional(positive(), "Service factor K on the torque or the power; 1 unless given")
    thrust_n: float | None = optional(Quantity(), "Largest thrust, N")
    radial_n: float | None = optional(Quantity(), "Largest radial load on all the elements together, N")
    temperature_c: float | None = optional(Quantity(ABSOLUTE_ZERO_C), "Operating temperature, °C")

    def __post_init__(self) -> None:
        if self.power_kw is not None and self.speed_rpm is None:
            raise refusal(_NEEDED_WITH.fill(other=_POWER), "speed_rpm")


@dataclass(kw_only=True)
class _Member:
    yield_mpa: float | None = optional(positive(), "Yield point or 0.2% proof stress, MPa; required without a grade")
    grade: str | None = optional(Choice(named="sce_yield_points_mpa"), "A material of the notes, for its yield point")
    material: str | None = optional(
        Choice(named="sce_moduli_mpa"), "Sets the elastic modulus; the grade's or steel unless given"
    )
    tap_mm: float | None = optional(Quantity(), "Nominal diameter ds of tapped holes, mm")

    def __post_init__(self) -> None:
        if (self.yield_mpa is None) == (self.grade is None):
            raise refusal(_YIELD_OR_GRADE, "yield_mpa")


@dataclass(kw_only=True)
class ElementHub(_Member):
    shape_factor: float = required(positive(10), "Shape factor C")
    outer_diameter_mm: float | None = optional(positive(), "Outer diameter K, mm")


@dataclass(kw_only=True)
class ElementShaft(_Member):
    shape_factor: float | None = optional(positive(10), "Shape factor C; unless given, the one that the notes print")
    inner_diameter_mm: float | None = optional(Quantity(), "Bore dB of a hollow shaft, mm")


@dataclass(kw_only=True)
class Bolt:
    size: str = required(Choice(named="sce_bolt_diameters_mm"), "Thread")
    strength_class: str = required(Choice(named="sce_bolt_forces_n"), "Strength class")
    force_n: float | None = optional(positive(), "The clamping force wanted of one bolt, N")


@dataclass(kw_only=True)
class Nut:
    preload_n: float = required(positive(), "Preload F, N")
    thread_diameter_mm: float = required(positive(), "Thread diameter d, mm")
    friction: float = required(Quantity(0, 10), "Friction coefficient μA of the seat")
    friction_radius_mm: float = required(positive(), "Effective friction radius rA of the seat, mm")
    angle_deg: float | None = optional(Quantity(0, 45), "Lead angle plus friction angle, degrees")


@dataclass(kw_only=True)
class ClampElementRequest:
    element: Element = required(nested(Element), "The element's catalogue figures")
    load: Load | None = optional(nested(Load), "What the joint must carry")
    hub: ElementHub | None = optional(nested(ElementHub), "The hub around the element")
    shaft: ElementShaft | None = optional(nested(ElementShaft), "The shaft inside the element")
    bolt: Bolt | None = optional(nested(Bolt), "A clamping bolt")
    nut: Nut | None = optional(nested(Nut), "An SCN clamp nut")

    def __post_init__(self) -> None:
        if self.load and self.load.thrust_n and self.element.thrust_n is None:
            raise refusal(_NEEDED_WITH.fill(other=_THRUST), "element.thrust_n")
        if self.load and self.load.radial_n and self.element.width_mm is None:
            raise refusal(_NEEDED_WITH.fill(other=_RADIAL), "element.width_mm")
