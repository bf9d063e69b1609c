// The duty: one set of fields, which the Check and Select tabs share.
import { catalogue, nameOf, valuesOf } from "./catalogue.js";
import { element, show } from "./dom.js";
import { choiceField, group, more, numberField, numberIn, requestOf } from "./forms.js";
import { say } from "./words.js";

const OF_MOTOR = ["peak_torque_nm", "power_kw", "speed_rpm", "shaft_mm"];
const RARER = ["servo_factor", "hours_per_day", "starts_per_minute", "temperature_c", "offset_mm", "angle_deg", "axial_mm"];
const FEED_SCREW = ["motor_inertia_kgm2", "screw_inertia_kgm2", "screw_stiffness_nm_rad", "table_mass_kg", "lead_mm"];

export const fields = element("div", { id: "duty" });
const note = element("div", { role: "status" });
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
      OF_MOTOR.map(dutyField),
      choiceField("duty.load", [["", say("notStated")], ...loads]),
      more(
        say("moreDuty"),
        element("div", { class: "grid" }, RARER.map(dutyField)),
        group(say("feedScrew"), FEED_SCREW.map((name) => numberField(`duty.feed_screw.${name}`))),
      ),
    ),
  );
  fields.append(note);
  show(note);
  place.append(fields);
}

const keyOf = (motor) => OF_MOTOR.map((name) => motor[name]).join("-");
const describe = (motor) => say("motorRow", motor.power_kw, motor.speed_rpm, motor.peak_torque_nm, motor.shaft_mm);
const controlOf = (name) => fields.closest("section").querySelector(`[name="${name}"]`);
const filled = new Map(); // by name, what a motor has put into a control. Anything else there was typed

function motorPresets() {
  const motors = new Map(catalogue.motors.toSorted((a, b) => a.power_kw - b.power_kw).map((motor) => [keyOf(motor), motor]));
  const field = choiceField("motor", [["", say("ownFigures")], ...[...motors].map(([key, motor]) => [key, describe(motor)])]);
  const presets = field.querySelector("select");
  for (const name of motors.has(presets.value) ? OF_MOTOR : []) filled.set(`duty.${name}`, String(motors.get(presets.value)[name]));
  // Once one of its figures is typed over, the motor no longer describes the form.
  fields.oninput = ({ target }) => {
    if (target === presets && motors.has(presets.value)) apply(motors.get(presets.value));
    else if (OF_MOTOR.some((name) => target.name === `duty.${name}`)) (presets.value = ""), show(note);
  };
  field.className = "wide";
  field.firstChild.textContent = say("motorPreset");
  return field;
}

document.addEventListener("input", ({ target }) => filled.delete(target.name));

function apply(motor) {
  const isFree = (control) => !control.value.trim() || filled.get(control.name) === control.value;
  const holds = (control, value) => numberIn(control.value.normalize("NFKC")) === value;
  const fill = (control, value) => filled.set(control.name, (control.value = String(value)));
  const kept = [];
  for (const name of OF_MOTOR) {
    const control = controlOf(`duty.${name}`);
    if (isFree(control)) fill(control, motor[name]);
    else if (!holds(control, motor[name])) kept.push(say(control.name));
  }
  const shafts = [0, 1].map((at) => controlOf(`shafts.${at}.diameter_mm`)).filter(Boolean);
  const free = shafts.find(isFree);
  if (free && !shafts.some((one) => holds(one, motor.shaft_mm))) fill(free, motor.shaft_mm);
  const fitsNone = shafts.length > 0 && !shafts.some((one) => holds(one, motor.shaft_mm));
  show(note, [kept.length > 0 && say("keptTyped", kept.join("; ")), fitsNone && say("otherShaft", motor.shaft_mm)].map((text) => text && element("p", { class: "caution" }, text)));
}
