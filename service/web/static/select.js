// The Select tab.
import { Calculation } from "./calculation.js";
import { catalogue, rowsOf, valuesOf } from "./catalogue.js";
import { byId, element, show, table, tableRow } from "./dom.js";
import { margin, partFigure, significant } from "./figures.js";
import { choiceField, group, numberField, requestOf, tickField } from "./forms.js";
import { codeLink, working } from "./part.js";
import { say } from "./words.js";

const FIGURES = ["permissible_torque_nm", "torsional_stiffness_nm_rad", "outer_diameter_mm", "inertia_kgm2", "list_price_jpy"];

const calculation = new Calculation("select", { route: "select", request, present });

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
  const { shafts = {}, series, ...rest } = requestOf(calculation.form);
  return { ...rest, shafts: [shafts[0] ?? {}, shafts[1] ?? {}], series: series && [series] };
}

function present({ candidates, ruled_out }) {
  const obstacles = ruled_out.map(({ rule, code, message }) => element("div", { class: "finding" }, rule && codeLink(code), element("p", {}, message)));
  if (!candidates.length) return { status: element("h2", {}, say("noCandidates")), result: obstacles };

  // Each notice stands once below the table, under its number.
  const notes = [...new Set(candidates.flatMap((one) => one.notices.map((notice) => notice.message)))];
  const dutyColumns = {
    margin: (duty) => duty.torque_margin && margin(duty.torque_margin),
    frequency: (duty) => duty.natural_frequency_hz && `${significant(duty.natural_frequency_hz)} Hz`,
  };
  const shown = Object.keys(dutyColumns).filter((name) => candidates.some((one) => one.duty && dutyColumns[name](one.duty)));
  const headings = ["orderCode", ...shown, ...FIGURES];
  const fewestUnused = Math.min(...candidates.map(unusedCount));

  function row(result) {
    const numbers = result.notices.map((notice) => `[${notes.indexOf(notice.message) + 1}]`).join("");
    const name = [
      codeLink(result.code),
      numbers && element("span", { class: "hint" }, ` ${numbers}`),
      unusedCount(result) > fewestUnused && element("p", { class: "caution" }, say("notFullyChecked")),
      working(result, { folded: true }),
    ];
    return tableRow(headings, [name, ...shown.map((one) => dutyColumns[one](result.duty) || "–"), ...FIGURES.map((one) => partFigure(result.part, one))]);
  }

  return {
    status: element("h2", {}, say("candidates", candidates.length)),
    result: [table(headings, candidates.map(row)), notes.map((note, at) => element("p", { class: "hint" }, `[${at + 1}] ${note}`)), obstacles],
  };
}

const unusedCount = (result) => result.duty?.unused.length ?? 0;
