// The Select tab.
import { parameters, remember } from "./address.js";
import { ask } from "./api.js";
import { Calculation } from "./calculation.js";
import { catalogue, rowsOf, valuesOf } from "./catalogue.js";
import { byId, element, show, sortable, table, tableRow } from "./dom.js";
import { margin, partFigure, significant } from "./figures.js";
import { choiceField, group, numberField, requestOf, tickField } from "./forms.js";
import { codeLink, working } from "./part.js";
import { say } from "./words.js";

const FIGURES = ["permissible_torque_nm", "torsional_stiffness_nm_rad", "outer_diameter_mm", "length_mm", "inertia_kgm2", "list_price_jpy"];

const DUTY_FIGURES = {
  required_torque_nm: (value) => `${significant(value, "required_torque_nm")} N·m`,
  torque_margin: margin,
  natural_frequency_hz: (value) => `${significant(value)} Hz`,
};

const calculation = new Calculation("select", { route: "select", request, present, complete: withDerivedLengths });

export function open() {
  const any = ["", say("any")];
  show(byId("shafts"), [0, 1].map(shaftFields));
  show(
    byId("select-filters"),
    choiceField("series", [any, ...catalogue.series.map((one) => one.series)]),
    choiceField("elements", [any, [1, say("singleElement")], [2, say("doubleElement")]], { "data-number": "" }),
    choiceField("fastening", [any, ...fastenings().map((hub) => [hub, say(hub)])]),
    choiceField("cleanroom", [["", say("none")], ...valuesOf("cleanrooms", "cleanroom")]),
  );
  calculation.resume();
}

// A hub without bores of its own is a taper or a flange.
const fastenings = () => [...new Set(rowsOf("hubs").flatMap((row) => (row.bores ? row.hub : [])))];

const shaftFields = (at) =>
  group(
    say("shaft", at + 1),
    numberField(`shafts.${at}.diameter_mm`, { required: "" }),
    choiceField(`shafts.${at}.tolerance`, [["", say("standard")], ...valuesOf("tolerances", "tolerance")]),
    tickField(`shafts.${at}.keyway`),
    tickField(`shafts.${at}.taper`),
  );

function request() {
  const { shafts = {}, series, motor, duty: { shaft_mm, ...duty } = {}, ...rest } = requestOf(calculation.form);
  return { ...rest, duty: Object.keys(duty).length ? duty : undefined, shafts: [shafts[0] ?? {}, shafts[1] ?? {}], series: series && [series] };
}

function present({ candidates, ruled_out }) {
  const obstacles = ruled_out.map(({ rule, code, message }) => element("div", { class: "finding" }, rule && codeLink(code), element("p", {}, message)));
  if (!candidates.length) return { status: element("h2", {}, say("noCandidates")), result: obstacles };

  // Each notice stands once below the table, under its number.
  const notes = [...new Set(candidates.flatMap((one) => one.notices.map((notice) => notice.message)))];
  const shown = Object.keys(DUTY_FIGURES).filter((name) => candidates.some((one) => one.duty?.[name]));
  const headings = ["orderCode", ...shown, ...FIGURES];

  function row(result) {
    const numbers = result.notices.map((notice) => `[${notes.indexOf(notice.message) + 1}]`).join("");
    const name = [
      codeLink(result.code),
      numbers && element("span", { class: "hint" }, ` ${numbers}`),
      unusedCount(result) > 0 && element("p", { class: "caution" }, say("notFullyChecked")),
      working(result, { folded: true }),
    ];
    return tableRow(headings, [name, ...shown.map((one) => (result.duty[one] ? DUTY_FIGURES[one](result.duty[one]) : "–")), ...FIGURES.map((one) => figureCell(result.part, one))]);
  }

  const status = element("h2", {}, say(new Set(candidates.map(unusedCount)).size > 1 ? "checkedFirst" : "candidates", candidates.length));
  const motorShaft = requestOf(calculation.form).duty?.shaft_mm;
  const otherShaft = motorShaft && !request().shafts.some((one) => one.diameter_mm === motorShaft) && element("p", { class: "caution" }, say("otherShaft", motorShaft));
  const valueIn = (name) => (at) => (name === "orderCode" ? candidates[at].code : (shown.includes(name) ? candidates[at].duty : candidates[at].part)[name]);
  const onSort = (sort) => (remember({ sort }), show(status, say("sorted", candidates.length)));
  const parts = sortable(table(headings, candidates.map(row)), headings.map(valueIn), onSort, parameters().get("sort"));
  return { status: [status, otherShaft], result: [requiredTorques(candidates), parts, notes.map((note, at) => element("p", { class: "hint" }, `[${at + 1}] ${note}`)), obstacles] };
}

// The catalogue prints none for some parts, whose data sheet derives one. The list waits, as it may be sorted by length.
async function withDerivedLengths(reply, signal) {
  async function derive({ code, part }) {
    const { dimensions } = await ask(`parts/${encodeURIComponent(code)}`, { signal });
    if (dimensions.L) Object.assign(part, { length_mm: dimensions.L.value, hasDerivedLength: true });
  }
  await Promise.allSettled(reply.candidates.filter(({ part }) => part.length_mm === null).map(derive));
  return reply;
}

const figureCell = (part, name) => [partFigure(part, name), name === "length_mm" && part.hasDerivedLength && element("span", { class: "hint" }, ` (${say("derived")})`)];

// The series use different factors. The steps that all parts of a series share say which.
function requiredTorques(candidates) {
  const shared = new Map();
  for (const { part, duty } of candidates.filter((one) => one.duty?.required_torque_nm)) {
    const heading = say("mustCarry", part.series, significant(duty.required_torque_nm, "required_torque_nm"));
    shared.set(heading, (shared.get(heading) ?? duty.working).filter((step) => duty.working.includes(step)));
  }
  return [...shared].map(([heading, steps]) => element("p", { class: "required" }, element("strong", {}, heading), " ", steps.join(" · ")));
}

const unusedCount = (result) => result.duty?.unused.length ?? 0;
