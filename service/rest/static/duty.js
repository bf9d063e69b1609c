// The duty: one set of fields, which the Check and Select tabs share.
import { catalogue, nameOf, valuesOf } from "./catalogue.js";
import { element, show } from "./dom.js";
import { choiceField, group, more, numberField, requestOf } from "./forms.js";
import { say } from "./words.js";

const RARER = ["servo_factor", "hours_per_day", "starts_per_minute", "temperature_c", "offset_mm", "angle_deg", "axial_mm"];
const FEED_SCREW = ["motor_inertia_kgm2", "screw_inertia_kgm2", "screw_stiffness_nm_rad", "table_mass_kg", "lead_mm"];

export const fields = element("div", { id: "duty" });
export const duty = () => requestOf(fields).duty ?? null;

// A phone's decimal keypad has no minus sign.
const dutyField = (name) => numberField(`duty.${name}`, name === "temperature_c" ? { inputmode: "text" } : {});

export function open(place) {
  const loads = valuesOf("load_factors", "load").map((load) => [load, nameOf("load_names", "load", load)]);
  show(
    fields,
    group(
      say("motor"),
      motorPresets(),
      ["peak_torque_nm", "power_kw", "speed_rpm"].map(dutyField),
      choiceField("duty.load", [["", say("notStated")], ...loads]),
      more(
        say("moreDuty"),
        element("div", { class: "grid" }, RARER.map(dutyField)),
        group(say("feedScrew"), FEED_SCREW.map((name) => numberField(`duty.feed_screw.${name}`))),
      ),
    ),
  );
  place.append(fields);
}

function motorPresets() {
  const motors = [...new Map(catalogue.motors.map((motor) => [describe(motor), motor]))].sort(([, a], [, b]) => a.power_kw - b.power_kw);
  const presets = element(
    "select",
    { oninput: () => presets.value && apply(motors[presets.value][1]) },
    element("option", { value: "" }, say("ownFigures")),
    motors.map(([label], at) => element("option", { value: at }, label)),
  );
  // Once a figure is typed over, the preset no longer describes the form.
  fields.oninput = (event) => event.target !== presets && (presets.value = "");
  return element("label", { class: "wide" }, element("span", {}, say("motorPreset")), presets);
}

const describe = (motor) => say("motorRow", motor.power_kw, motor.speed_rpm, motor.peak_torque_nm, motor.shaft_mm);

function apply(motor) {
  const values = {
    "duty.power_kw": motor.power_kw,
    "duty.speed_rpm": motor.speed_rpm,
    "duty.peak_torque_nm": motor.peak_torque_nm,
    "shafts.0.diameter_mm": motor.shaft_mm,
  };
  for (const [name, value] of Object.entries(values)) {
    const control = fields.closest("section").querySelector(`[name="${name}"]`);
    if (control) control.value = value;
  }
}
