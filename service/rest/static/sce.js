// The Clamp element tab.
import { Calculation } from "./calculation.js";
import { nameOf, rowsOf, valuesOf } from "./catalogue.js";
import { badge, byId, definitions, element, show } from "./dom.js";
import { significant } from "./figures.js";
import { choiceField, group, more, numberField, requestOf } from "./forms.js";
import { cautionList, noticeList } from "./part.js";
import { say } from "./words.js";

const calculation = new Calculation("sce", { route: "clamp-elements/check", request, present });

const numbers = (section, names, attributes) => names.map((name) => numberField(`${section}.${name}`, attributes));
const optionalChoice = (name, values) => choiceField(name, [["", "–"], ...values]);

const material = (section) => [
  optionalChoice(`${section}.grade`, valuesOf("sce_yield_points_mpa", "grade")),
  numberField(`${section}.yield_mpa`),
  optionalChoice(`${section}.material`, valuesOf("sce_moduli_mpa", "material").map((name) => [name, say(name)])),
];

export function open() {
  const strengthClasses = new Set(rowsOf("sce_bolt_forces_n").flatMap(Object.keys).filter((column) => column !== "size"));
  show(
    byId("sce-fields"),
    group(
      say("element"),
      choiceField("element.series", valuesOf("sce_pressure_limits_mpa", "series")),
      numbers("element", ["bore_mm", "outer_diameter_mm", "torque_nm", "shaft_pressure_mpa", "hub_pressure_mpa"], { required: "" }),
      numbers("element", ["thrust_n", "width_mm"]),
      more(say("moreElement"), element("div", { class: "grid" }, numbers("element", ["count", "clamping_factor", "clamping_force_n", "initial_force_n"]))),
    ),
    group(
      say("load"),
      numbers("load", ["torque_nm", "power_kw", "speed_rpm", "factor", "thrust_n", "radial_n"]),
      numberField("load.temperature_c", { inputmode: "text" }),
    ),
    more(
      say("hubAndShaft"),
      group(say("hub"), material("hub"), numbers("hub", ["shape_factor", "outer_diameter_mm", "tap_mm"])),
      group(say("sceShaft"), material("shaft"), numbers("shaft", ["shape_factor", "inner_diameter_mm", "tap_mm"])),
    ),
    more(
      say("boltAndNut"),
      group(
        say("bolt"),
        optionalChoice("bolt.size", valuesOf("sce_bolt_diameters_mm", "size")),
        optionalChoice("bolt.strength_class", strengthClasses),
        numberField("bolt.force_n"),
      ),
      group(say("nut"), numbers("nut", ["preload_n", "thread_diameter_mm", "friction", "friction_radius_mm", "angle_deg"])),
    ),
  );
  calculation.resume();
}

function request() {
  return requestOf(calculation.form);
}

function present(reply) {
  const given = request();
  const unchecked = ["load", "hub", "shaft"].filter((section) => !given[section]).map((section) => say(section === "shaft" ? "sceShaft" : section));
  if (given.hub && !given.hub.outer_diameter_mm) unchecked.push(`${say("hub")} › ${say("hub.outer_diameter_mm")}`);
  const rows = Object.entries(reply.figures)
    .filter(([, value]) => value !== null)
    .map(([name, value]) => [nameOf("sce_figure_names", "figure", name), typeof value === "number" ? significant(value, name) : String(value)]);
  return {
    status: [
      verdictOf(reply, unchecked),
      unchecked.length > 0 && element("span", { class: "caution" }, say("notGiven", unchecked.join(" / "))),
    ],
    result: [reply.errors.map((error) => element("p", { class: "finding" }, error.message)), noticeList(reply), definitions(rows), cautionList(reply, "h2")],
  };
}

function verdictOf({ valid, figures }, unchecked) {
  if (!valid) return badge("invalid", say("fails"));
  if (!figures.equivalent_torque_nm) return badge("on_request", say("noLoad"));
  return unchecked.length ? badge("on_request", say("partlyHolds")) : badge("valid", say("holds"));
}
