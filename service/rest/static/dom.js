// Builds elements. Strings only ever become text nodes, so nothing typed or uploaded can become markup.
import { language, say } from "./words.js";

export const byId = (id) => document.getElementById(id);

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name.slice(2), value);
    else node.setAttribute(name, value);
  }
  show(node, ...children);
  return node;
}

export const element = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

export const shape = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export function show(node, ...children) {
  node.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
}

// As `show`, for elements. One that is already in its place is not touched, so a click or the focus in it is not lost.
export function update(node, ...children) {
  const wanted = new Set(children.flat(Infinity).filter(Boolean));
  for (const old of [...node.childNodes]) if (!wanted.has(old)) old.remove();
  let next = node.firstChild;
  for (const child of wanted) {
    if (child === next) next = next.nextSibling;
    else node.insertBefore(child, next);
  }
  return node;
}

// Gives a function that builds the element of a key anew only when its facts or the language have changed.
export function keeper() {
  const kept = new Map();
  return (key, facts, build) => {
    const mark = JSON.stringify([language(), facts]);
    if (kept.get(key)?.mark !== mark) kept.set(key, { mark, node: build() });
    return kept.get(key).node;
  };
}

export const button = (content, onclick, attributes = {}) => element("button", { type: "button", class: "quiet", onclick, ...attributes }, content);

const SIGNS = { unanswered: "✕", working: "…", notOurs: "⊘", accepted: "!", valid: "✓", on_request: "?", invalid: "✕", not_covered: "–" };

export const badge = (verdict, words = say(verdict)) =>
  element("span", { class: `badge ${verdict}` }, element("span", { "aria-hidden": "true" }, SIGNS[verdict]), words);

export const definitions = (rows) =>
  element("dl", {}, rows.map(([name, value]) => element("div", {}, element("dt", {}, name), element("dd", {}, value))));

// Spans count characters, not UTF-16 units.
export function underlined(text, spans) {
  const characters = Array.from(text).slice(0, 500);
  const pieces = [];
  let done = 0;
  for (const [start, end] of spans.filter(Boolean).sort((a, b) => a[0] - b[0])) {
    if (start < done) continue;
    pieces.push(characters.slice(done, start).join(""));
    pieces.push(element("mark", {}, characters.slice(start, end).join("") || "\u00a0\u00a0"));
    done = end;
  }
  return element("code", {}, pieces, characters.slice(done).join(""));
}

export const failure = (error, retry) => element("p", { class: "failure", role: "alert" }, error.message, retry && button(say("retry"), retry));

// On a phone each cell is shown under its heading.
export function table(headings, rows) {
  const head = element("tr", {}, headings.map((heading) => element("th", { scope: "col" }, say(heading))));
  return element("table", {}, element("thead", {}, head), element("tbody", {}, rows));
}

// Each of `values` gives what a row is sorted by in that column. A row without a value comes last either way.
// An order is a column's class, with a minus if it descends.
export function sortable(node, values, onSort, firstOrder) {
  const rows = [...node.tBodies[0].rows];
  const heads = [...node.tHead.rows[0].cells];
  heads.forEach((head, column) => {
    const name = rows[0].cells[column].className;
    function sort(sign) {
      for (const other of heads) other.removeAttribute("aria-sort");
      head.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      const keyed = rows.map((row, at) => ({ row, value: values[column](at) ?? null }));
      keyed.sort((a, b) => (a.value === null) - (b.value === null) || sign * ((a.value > b.value) - (a.value < b.value)));
      node.tBodies[0].append(...keyed.map(({ row }) => row));
      onSort(sign > 0 ? name : `-${name}`);
    }
    show(head, button(head.textContent, () => sort(head.getAttribute("aria-sort") === "ascending" ? -1 : 1), { class: "sort" }));
    if ([name, `-${name}`].includes(firstOrder)) sort(firstOrder === name ? 1 : -1);
  });
  node.classList.add("sortable");
  return node;
}

export const tableRow = (headings, cells) =>
  element("tr", {}, cells.map((cell, at) => element("td", { "data-heading": say(headings[at]), class: headings[at] }, cell)));
