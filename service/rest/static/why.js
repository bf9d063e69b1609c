// "Why?": the rules behind a verdict. They are asked for only when it is opened.
import { ask } from "./api.js";
import { catalogue } from "./catalogue.js";
import { definitions, element, failure, show } from "./dom.js";
import { language, say } from "./words.js";

// `question` is a body for /v1/validate. A line has its own `errors`, as one code cannot show those of its whole order.
export function why(question, errors) {
  const content = element("div");
  async function load() {
    show(content, say("working"));
    try {
      const [result, { rules }] = await Promise.all([explained(question), ask("rules")]);
      const [failed, passed] = ["failed", "passed"].map((outcome) => result.explanation.filter((one) => one.outcome === outcome));
      const series = catalogue.series.map((one) => one.series).find((name) => (result.code ?? result.input.trim().toUpperCase()).startsWith(name));
      const sourcesOf = (traces) => {
        const cited = [...new Set(traces.flatMap((one) => sources(one, rules)).flatMap((source) => citations(source, series)))];
        return cited.length > 0 && element("p", { class: "hint" }, say("whySource", cited.join("; ")));
      };
      const trace = (one) => traceOf(one, series);
      const reason = ({ rule, message }) => element("div", { class: "reason" }, element("p", {}, message), failed.some((one) => one.rule === rule) && sourcesOf(failed.filter((one) => one.rule === rule)));
      const lead = (errors ?? result.errors).length ? (errors ?? result.errors).map(reason) : [element("p", {}, passed.length ? say("whyValid", passed.length) : say("noRuleRan")), passed.length > 0 && sourcesOf(passed.filter((one) => one.rows.length))];
      const met = passed.length > 0 && element("details", {}, element("summary", {}, say("passedRules", passed.length)), passed.map(trace));
      show(content, lead, element("details", {}, element("summary", {}, say("whyDetails")), failed.map(trace), met));
    } catch (error) {
      show(content, failure(error, load));
    }
  }
  const fold = element("details", { class: "why", ontoggle: () => fold.open && !content.firstChild && load() }, element("summary", {}, say("why")), content);
  return fold;
}

// A result shows an unclear number or date as its text, which a request may not hold.
async function explained(question) {
  try {
    return await ask("validate", { body: JSON.stringify({ ...question, explain: true }) });
  } catch (error) {
    const refused = (error.problems ?? []).map(({ field }) => field.split(".")).filter(([owner, name]) => question[owner]?.[name] !== undefined);
    if (!refused.length) throw error;
    const without = structuredClone(question);
    for (const [owner, name] of refused) delete without[owner][name];
    return explained(without);
  }
}

// The catalogue's tables that the rule read, or else the pages that it comes from.
const sources = ({ rule, rows, built_in }, rules) => (rows.length ? rows : rules.filter((one) => one.id === rule).map(({ source }) => ({ source, built_in })));

// A built-in source is English, and may name several catalogues. We cite the code's own, with its headings as printed.
function citations({ source, built_in }, series) {
  if (!built_in) return [source];
  return source.split("; ").flatMap((one) => {
    const [, catalogues, headings = ""] = one.match(/^(.*? catalogues?)(?:, (.*))?/) ?? [];
    if (!series || !catalogues || !(catalogues.includes(series) || catalogues.includes("each"))) return [];
    const inEnglish = [headings.replace(/ \([a-z][^()]*\)/g, "").replace(/(?<=[^ -~]) and /g, ", ")];
    const shown = language() === "en" ? inEnglish : (headings.match(/[^ -~]+/g) ?? []);
    return [[say("catalogue", series), ...shown].filter(Boolean).join(", ")];
  });
}

const place = ({ file, line, built_in }) => file && say(built_in ? "builtInPlace" : "ownPlace", file, String(line));

function written(value) {
  if (Array.isArray(value)) return value.map(written).join(", ");
  if (value !== null && typeof value === "object") return `(${Object.entries(value).map(([name, one]) => `${name}: ${written(one)}`).join(", ")})`;
  return String(value ?? "–");
}

function traceOf({ rule, field, outcome, note, condition, values, rows, ...where }, series) {
  const isWorded = !where.file; // a rule about the text has an English sentence for its condition
  return element(
    "div",
    { class: `trace ${outcome}` },
    element("p", {}, element("strong", {}, `${say(`${outcome}Rule`)}: ${rule}`), /^d[12]$/.test(field) ? ` (${say(field)}) ` : " ", element("span", { class: "hint" }, place(where))),
    condition && !(isWorded && language() !== "en") && element("p", {}, say("mustHold"), element("code", {}, condition)),
    note && element("p", {}, note),
    Object.keys(values).length > 0 && definitions(Object.entries(values).map(([name, value]) => [element("code", {}, name), written(value)])),
    rows.map((row) => element("p", { class: "hint" }, `${citations(row, series).join("; ")} (${place(row)})`)),
  );
}
