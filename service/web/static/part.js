// How a part, its notices and its suggestions are shown, on every tab.
import { element } from "./dom.js";
import { sideView } from "./drawing.js";
import { say } from "./words.js";

const number = (value) => value.toLocaleString("en", { maximumFractionDigits: 3 });

const FIGURES = {
  permissible_torque_nm: (value) => `${number(value)} N·m`,
  rated_torque_nm: (value) => `${number(value)} N·m`,
  max_speed_rpm: (value) => `${number(value)} min⁻¹`,
  torsional_stiffness_nm_rad: (value) => `${number(value)} N·m/rad`,
  inertia_kgm2: (value) => `${number(value * 1e6)} × 10⁻⁶ kg·m²`,
  mass_kg: (value) => `${number(value)} kg`,
  outer_diameter_mm: (value) => `${number(value)} mm`,
  length_mm: (value) => `${number(value)} mm`,
  shape: (value) => value,
  offset_mm: (value) => `${number(value)} mm`,
  angle_deg: (value) => `${number(value)}°`,
  axial_mm: (value) => `±${number(value)} mm`,
  list_price_jpy: (value) => `¥${number(value)}`,
};

export function figure(part, name) {
  if (part[name] === null) return "–";
  return FIGURES[name](part[name]) + (part.suspect_figures.includes(name) ? ` (${say("suspect")})` : "");
}

function bolts(hub) {
  const torque = [hub.tightening_torque_min_nm, hub.tightening_torque_nm].filter(Boolean).join("–");
  return `${hub.bolt_count} × ${hub.bolt}${torque && `, ${torque} N·m`}`;
}

export function partDetails(part, elementKinds) {
  const limited = part.permissible_torque_nm !== part.rated_torque_nm;
  const rows = Object.keys(FIGURES)
    .filter((name) => part[name] !== null && (limited || name !== "rated_torque_nm"))
    .map((name) => [say(name), figure(part, name)]);
  if (part.temperature_max_c !== null) rows.push([say("temperature"), `${part.temperature_min_c} … ${part.temperature_max_c} °C`]);
  for (const end of ["d1", "d2"]) if (part[end].bolt) rows.push([say("bolts", end), bolts(part[end])]);
  return element(
    "div",
    { class: "part" },
    element("figure", {}, sideView(part, elementKinds.some((row) => row.series === part.series && row.element === "rubber")), element("figcaption", { class: "hint" }, say("drawing"))),
    element("dl", {}, rows.map(([name, value]) => element("div", {}, element("dt", {}, name), element("dd", {}, value)))),
  );
}

export const noticeList = (result) =>
  result.notices.map((notice) => element("p", { class: "notice" }, element("strong", {}, say("notice")), notice.message));

export const codeLink = (code, attributes = {}, ...more) =>
  element("a", { href: `?${new URLSearchParams({ code })}`, "data-code": code, ...attributes }, element("code", {}, code), more);

// What unparsed text meant is a guess, so its suggestions are called neither the same part nor another.
export function suggestionLink({ code, same_part, reason }, result) {
  const kind = same_part ? "samePart" : result.code ? "otherPart" : "guessedPart";
  const tag = element("strong", {}, `${same_part ? "=" : result.code ? "≠" : "?"} ${say(kind)}`);
  return codeLink(code, { class: `suggestion ${kind}` }, tag, element("span", {}, reason));
}

export function copyButton(codeNode) {
  async function copy() {
    try {
      await navigator.clipboard.writeText(codeNode.textContent);
      button.textContent = say("copied");
    } catch {
      // The clipboard API is missing on plain HTTP.
      getSelection().selectAllChildren(codeNode);
      button.textContent = say(document.execCommand("copy") ? "copied" : "notCopied");
    }
  }
  const button = element("button", { type: "button", class: "quiet", onclick: copy }, say("copy"));
  return button;
}
