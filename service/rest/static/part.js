// How a part, its notices and the working of its duty are shown, on every tab.
import { addressOfCode } from "./address.js";
import { button, definitions, element } from "./dom.js";
import { sideView } from "./drawing.js";
import { withUnit } from "./figures.js";
import { withDecimalSign } from "./numbers.js";
import { say } from "./words.js";

export const noticeList = (result) =>
  result.notices.map((notice) => element("p", { class: "notice" }, element("strong", {}, say("notice")), notice.message));

export const cautionList = ({ cautions }, heading = "h3") =>
  cautions.length > 0 && element("div", { class: "cautions" }, element(heading, {}, say("cautions")), element("ul", {}, cautions.map((one) => element("li", {}, one))));

export const codeLink = (code) => element("a", { href: addressOfCode(code), "data-code": code }, element("code", {}, code));

export function working({ duty }, { folded = false } = {}) {
  if (!duty?.working.length) return null;
  const steps = element("ol", { class: "working" }, duty.working.map((step) => element("li", {}, step)));
  return folded ? element("details", {}, element("summary", {}, say("theWorking")), steps) : [element("h2", {}, say("theWorking")), steps];
}

export function dataSheet(sheet) {
  const name = element("code", {}, sheet.code);
  const section = (key) => {
    const row = ([symbol, one]) => [[key === "dimensions" && element("b", {}, symbol), one.label], sheetValue(one)];
    const rows = Object.entries(sheet[key]).map(row);
    return rows.length > 0 && element("div", { class: key }, element("h3", {}, say(key)), definitions(rows));
  };
  return element(
    "div",
    { class: "sheet" },
    element("div", { class: "bar" }, element("h2", {}, name), copyButton(name), button(say("print"), () => print())),
    element("figure", {}, sideView(sheet), element("figcaption", { class: "hint" }, say("drawing"))),
    section("figures"),
    section("dimensions"),
    element("div", {}, section("mounting"), section("materials")),
    cautionList(sheet),
    element("p", { class: "hint edition" }, say("edition", new Date().toLocaleDateString("sv"), sheet.catalogue_version)), // Swedish dates are ISO 8601
  );
}

const sheetValue = ({ value, unit, tolerance, tolerance_of, derived, suspect }) => [
  withUnit(value, unit),
  tolerance && ` (${[tolerance_of, withDecimalSign(String(tolerance))].filter(Boolean).join(" ")})`,
  derived && element("span", { class: "hint" }, ` (${say("derived")})`),
  suspect && element("span", { class: "caution" }, ` (${say("suspect")})`),
];

function copyButton(codeNode) {
  async function copy({ target }) {
    try {
      await navigator.clipboard.writeText(codeNode.textContent);
      target.textContent = say("copied");
    } catch {
      // The clipboard API is missing on plain HTTP.
      getSelection().selectAllChildren(codeNode);
      target.textContent = say(document.execCommand("copy") ? "copied" : "notCopied");
    }
  }
  return button(say("copy"), copy);
}
