"""An SCE clamp element and where it is used."""

from typing import Any

from marshmallow import validates_schema

from ..base.language import Text
from .fields import ABSOLUTE_ZERO_C, NEEDED_WITH, SMALLEST, Choice, Quantity, Record, nested, positive, refusal


class ElementSchema(Record):
    series = Choice("The element's series", named="sce_pressure_limits_mpa", required=True)
    count = Quantity("Elements in a row; 1 unless given", 1, 1000, whole=True)
    bore_mm = positive("Bore d, mm", required=True)
    outer_diameter_mm = positive("Outer diameter D, mm", required=True)
    width_mm = positive("Working width L1, mm; needed with a radial load")
    torque_nm = positive("Catalogue torque M of one element, N·m", required=True)
    thrust_n = positive("Catalogue thrust F of one element, N; needed with a thrust load")
    shaft_pressure_mpa = positive("Catalogue pressure on the shaft Ps, MPa", required=True)
    hub_pressure_mpa = positive("Catalogue pressure on the hub PB, MPa", required=True)
    clamping_factor = positive("Clamping force as a multiple A of the catalogue's; 1 unless given")
    clamping_force_n = positive("Catalogue clamping force E of an SCE300, N")
    initial_force_n = Quantity("Catalogue initial force E0 of an SCE300, N")

    @validates_schema
    def _is_a_ring(self, element: dict[str, Any], **_: Any) -> None:
        if element["outer_diameter_mm"] <= element["bore_mm"]:
            text = Text("This must be larger than bore_mm.", "bore_mm より大きい値を指定してください。")
            raise refusal(text, "outer_diameter_mm")


class LoadSchema(Record):
    torque_nm = Quantity("Largest torque, N·m")
    power_kw = Quantity("Drive output, kW. With torque_nm too, the larger torque counts")
    speed_rpm = positive("Shaft speed, min⁻¹; needed with a power")
    factor = positive("Service factor K on the power; 1 unless given")
    thrust_n = Quantity("Largest thrust, N")
    radial_n = Quantity("Largest radial load on all the elements together, N")
    temperature_c = Quantity("Operating temperature, °C", ABSOLUTE_ZERO_C)

    @validates_schema
    def _power_needs_speed(self, load: dict[str, Any], **_: Any) -> None:
        if load["power_kw"] is not None and load["speed_rpm"] is None:
            raise refusal(NEEDED_WITH.fill(other="power_kw"), "speed_rpm")


class _MemberSchema(Record):
    yield_mpa = positive("Yield point or 0.2% proof stress, MPa", required=True)
    material = Choice("Sets the elastic modulus; steel unless given", named="sce_moduli_mpa")
    tap_mm = Quantity("Nominal diameter ds of tapped holes, mm")


class ElementHubSchema(_MemberSchema):
    shape_factor = Quantity("Shape factor C", SMALLEST, 10, required=True)
    outer_diameter_mm = positive("Outer diameter K, mm")


class ElementShaftSchema(_MemberSchema):
    shape_factor = Quantity("Shape factor C; unless given 0.6, or 0.8 with tapped holes", SMALLEST, 10)
    inner_diameter_mm = Quantity("Bore dB of a hollow shaft, mm")


class BoltSchema(Record):
    size = Choice("Thread", named="sce_bolt_diameters_mm", required=True)
    strength_class = Choice("Strength class", named="sce_bolt_forces_n", required=True)
    force_n = positive("The clamping force wanted of one bolt, N")


class NutSchema(Record):
    preload_n = positive("Preload F, N", required=True)
    thread_diameter_mm = positive("Thread diameter d, mm", required=True)
    friction = Quantity("Friction coefficient μA of the seat", 0, 10, required=True)
    friction_radius_mm = positive("Effective friction radius rA of the seat, mm", required=True)
    angle_deg = Quantity("Lead angle plus friction angle, degrees; 8 unless given", 0, 45)


class ClampElementRequestSchema(Record):
    element = nested(ElementSchema, "The element's catalogue figures", required=True)
    load = nested(LoadSchema, "What the joint must carry")  # type: ignore[assignment]
    hub = nested(ElementHubSchema, "The hub around the element")
    shaft = nested(ElementShaftSchema, "The shaft inside the element")
    bolt = nested(BoltSchema, "A clamping bolt")
    nut = nested(NutSchema, "An SCN clamp nut")

    @validates_schema
    def _loads_need_their_figures(self, request: dict[str, Any], **_: Any) -> None:
        for load, figure in (("thrust_n", "thrust_n"), ("radial_n", "width_mm")):
            if getattr(request["load"], load, None) and getattr(request["element"], figure) is None:
                raise refusal(NEEDED_WITH.fill(other=f"load.{load}"), f"element.{figure}")


CLAMP_ELEMENT_REQUEST = ClampElementRequestSchema()
