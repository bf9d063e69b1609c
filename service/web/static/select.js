// The Select tab.
import { ask, Newest } from "./api.js";
import { byId, element, failure, show, table, tableRow } from "./dom.js";
import { codeLink, figure, noticeList } from "./part.js";
import { language, say } from "./words.js";

const FIGURES = ["permissible_torque_nm", "outer_diameter_mm", "inertia_kgm2", "list_price_jpy"];
const HEADINGS = ["orderCode", "margin", ...FIGURES];

const form = byId("select-form");
const newest = new Newest();
let wanted;
let choices;

for (const index of [0, 1]) {
  const shaft = byId("shaft").content.cloneNode(true);
  Object.assign(shaft.querySelector("legend").dataset, { text: "shaft", value: index + 1 });
  for (const control of shaft.querySelectorAll("[name]")) control.name = `shafts.${index}.${control.name}`;
  byId("shafts").append(shaft);
}

// The series and tolerances to choose from are those of the rules in force.
export function prepare() {
  const option = (value) => element("option", {}, value);
  choices ??= ask("catalogue").then(
    ({ series, tables }) => {
      const tolerances = tables.filter((one) => one.kind === "tolerances").flatMap((one) => one.rows.map((row) => row.tolerance));
      for (const index of [0, 1]) show(form.elements[`shafts.${index}.tolerance`], [...new Set(tolerances)].map(option));
      const loads = tables.find((one) => one.name === "load_names").rows;
      show(form.elements["duty.load"], loads.map(({ load, name }) => element("option", { value: load }, name[language()])));
      form.elements.series.append(...series.map((one) => option(one.series)));
    },
    (error) => {
      choices = undefined;
      fail(error, () => (show(byId("select-status")), prepare()));
    },
  );
}

function section(prefix) {
  const values = {};
  for (const control of form.elements) {
    if (!control.name?.startsWith(prefix) || control.value === "") continue;
    const value = { checkbox: control.checked, number: control.valueAsNumber }[control.type];
    values[control.name.slice(prefix.length)] = value ?? control.value;
  }
  return values;
}

export function refresh() {
  if (!wanted) return;
  show(byId("select-status"), say("working"));
  show(byId("select-result"));
  newest.run((signal) => ask("select", { body: JSON.stringify(wanted), signal }), present, fail);
}

function fail(error, retry) {
  show(byId("select-status"), failure(error, retry));
  if (error.field) form.elements[error.field]?.focus();
}

function present({ candidates, ruled_out }) {
  show(byId("select-status"), element("h2", {}, candidates.length ? say("candidates", candidates.length) : say("noCandidates")));
  show(
    byId("select-result"),
    candidates.length > 0 && table(HEADINGS, element("tbody", {}, candidates.map(candidateRow))),
    ruled_out.map(({ rule, code, message }) => element("div", { class: "finding" }, rule && codeLink(code), element("p", {}, message))),
  );
}

function candidateRow(result) {
  const margin = result.duty?.torque_margin;
  return tableRow(HEADINGS, [
    [codeLink(result.code), noticeList(result)],
    margin ? `× ${(Math.floor(margin * 100 + 1e-9) / 100).toFixed(2)}` : "–",
    ...FIGURES.map((name) => figure(result.part, name)),
  ]);
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  const series = form.elements.series.value;
  wanted = { shafts: [section("shafts.0."), section("shafts.1.")], duty: section("duty."), series: series ? [series] : null };
  refresh();
});
