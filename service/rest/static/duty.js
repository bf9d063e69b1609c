// The duty: one set of fields, which the Check and Select tabs share.
import { parameters, remember } from "./address.js";
import { catalogue, nameOf, valuesOf } from "./catalogue.js";
import { button, element, show } from "./dom.js";
import { choiceField, group, more, numberField, requestOf } from "./forms.js";
import { asTyped, readNumber } from "./numbers.js";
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
      motorField(),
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
  place.append(fields);
  showWhatDiffers();
}

const keyOf = (motor) => OF_MOTOR.map((name) => motor[name]).join("-");
const describe = (motor) => say("motorRow", motor.power_kw, motor.speed_rpm, motor.peak_torque_nm, motor.shaft_mm);
const controlOf = (name) => fields.closest("section").querySelector(`[name="${name}"]`);
const shaftControls = () => [0, 1].map((at) => controlOf(`shafts.${at}.diameter_mm`)).filter(Boolean);
const chosenMotor = () => catalogue.motors.find((motor) => keyOf(motor) === controlOf("motor").value);
const figuresOf = (motor) => (motor ? OF_MOTOR.map((name) => [controlOf(`duty.${name}`), motor[name]]) : []);
const holds = (control, value) => readNumber(control.value).value === value;

// The address names the controls that a motor has filled, so that a reload does not mistake them for typed ones.
const filled = () => parameters().get("from_motor")?.split(" ") ?? [];
const wasFilled = (control) => filled().includes(control.name);
const markFilled = ({ name }, isFilled) => remember({ from_motor: [...filled().filter((one) => one !== name), ...(isFilled ? [name] : [])].sort().join(" ") });

function fill(control, value) {
  control.value = asTyped(value);
  markFilled(control, true);
  show(control.nextSibling); // its two readings
}

function motorField() {
  const motors = new Map(catalogue.motors.toSorted((a, b) => a.power_kw - b.power_kw).map((motor) => [keyOf(motor), motor]));
  const field = choiceField("motor", [["", say("ownFigures")], ...[...motors].map(([key, motor]) => [key, describe(motor)])]);
  field.className = "wide";
  field.firstChild.textContent = say("motorPreset");
  return field;
}

// Once one of its figures is typed over, the motor no longer describes the form.
fields.addEventListener("input", ({ target }) => {
  if (target.name === "motor" && chosenMotor()) apply(chosenMotor());
  else if (OF_MOTOR.some((name) => target.name === `duty.${name}`)) controlOf("motor").value = "";
  showWhatDiffers();
});
document.addEventListener("input", ({ target }) => wasFilled(target) && markFilled(target, false));

function apply(motor) {
  for (const [control, value] of figuresOf(motor)) if (!control.value.trim() || wasFilled(control)) fill(control, value);
  const shafts = shaftControls();
  for (const control of shafts.filter(wasFilled)) control.value = ""; // that was another motor's
  const free = shafts.find((control) => !control.value.trim());
  if (free && !shafts.some((control) => holds(control, motor.shaft_mm))) fill(free, motor.shaft_mm);
}

// While a typed figure differs, the duty is not the motor's, and must not stand under its name.
function showWhatDiffers() {
  const [select, motor, shafts] = [controlOf("motor"), chosenMotor(), shaftControls()];
  const differing = figuresOf(motor).filter(([control, value]) => !holds(control, value));
  for (const option of select.options) {
    option.dataset.words ??= option.text;
    option.text = option.selected && differing.length > 0 ? say("partlyMotor", option.dataset.words) : option.dataset.words;
  }
  const useMotor = () => {
    for (const [control, value] of differing) fill(control, value);
    select.dispatchEvent(new Event("input", { bubbles: true }));
    select.focus();
  };
  const figures = differing.map(([control, value]) => `${say(control.name)} (${asTyped(value)})`).join("; ");
  const fitsNone = motor && shafts.some((one) => one.value.trim()) && !shafts.some((one) => holds(one, motor.shaft_mm));
  show(
    note,
    differing.length > 0 && [element("p", { class: "caution" }, say("keptTyped", figures)), button(say("useMotor"), useMotor, { class: "small" })],
    fitsNone && element("p", { class: "caution" }, say("otherShaft", motor.shaft_mm)),
  );
}
