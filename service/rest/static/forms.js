// Form fields named by their path in the request, such as "duty.speed_rpm".
import { parameters } from "./address.js";
import { element, show } from "./dom.js";
import { asTyped, bothReadings, readNumber } from "./numbers.js";
import { say } from "./words.js";

const labelled = (name, control) => element("label", {}, element("span", {}, say(name.replace(/^shafts\.\d/, "shaft"))), control);
const given = (name) => parameters().get(name) ?? "";

// Not type="number", which would pass "1,5" or full-width digits on as nothing.
export function numberField(name, attributes = {}) {
  const { value } = readNumber(given(name), "en");
  const input = element("input", { name, value: Number.isFinite(value) ? asTyped(value) : given(name), inputmode: "decimal", autocomplete: "off", "data-number": "", ...attributes });
  const readings = element("span", { class: "caution readings", "aria-live": "polite" });
  input.addEventListener("input", () => show(readings, bothReadings(input.value)));
  const label = labelled(name, input);
  label.append(readings);
  return label;
}

// A choice is a value, or a pair of value and label.
export function choiceField(name, choices, attributes = {}) {
  const pairs = choices.map((choice) => (Array.isArray(choice) ? choice : [choice, choice]));
  // An unknown value in the address is shown, and then refused by the service, not dropped.
  if (given(name) && !pairs.some(([value]) => String(value) === given(name))) pairs.push([given(name), given(name)]);
  const select = element("select", { name, ...attributes }, pairs.map(([value, label]) => element("option", { value }, label)));
  if (given(name)) select.value = given(name);
  return labelled(name, select);
}

export function tickField(name) {
  const box = element("input", { name, type: "checkbox" });
  box.checked = Boolean(given(name));
  const label = labelled(name, box);
  label.className = "tick";
  return label;
}

export const group = (title, ...fields) => element("fieldset", {}, element("legend", {}, title), fields);

// Folded away unless something inside is filled in.
export function more(title, ...fields) {
  const details = element("details", {}, element("summary", {}, title), fields);
  details.open = Object.values(textsOf(details)).some(Boolean);
  return details;
}

const controlsOf = (node) => [...node.querySelectorAll("[name]")];
const textOf = (control) => (control.type === "checkbox" ? (control.checked ? "1" : "") : control.value.trim());

// A text that is no number goes on as it is, for the service to refuse.
function valueOf(control) {
  if (control.type === "checkbox") return true;
  const { value } = readNumber(textOf(control));
  return "number" in control.dataset && Number.isFinite(value) ? value : textOf(control);
}

// For the address, in which a number means the same in every language.
export const textsOf = (node) => Object.fromEntries(controlsOf(node).map((control) => [control.name, "number" in control.dataset ? String(valueOf(control)) : textOf(control)]));

export function requestOf(node) {
  const request = {};
  for (const control of controlsOf(node).filter(textOf)) {
    const path = control.name.split(".");
    const section = path.slice(0, -1).reduce((outer, key) => (outer[key] ??= {}), request);
    section[path.at(-1)] = valueOf(control);
  }
  return request;
}

const shownValueOf = (control) => (typeof valueOf(control) === "number" ? asTyped(valueOf(control)) : textOf(control));

// Each field that is filled in, with its label.
export const filledIn = (node) => controlsOf(node).filter(textOf).map((control) => [control.labels[0].firstChild.textContent, control.selectedOptions?.[0].text ?? shownValueOf(control)]);

// Marks the fields that the service refused, and gives its messages under their labels.
export function blame(node, problems = []) {
  for (const control of controlsOf(node)) control.removeAttribute("aria-invalid");
  return problems.map(({ field, message }) => {
    const control = controlsOf(node).find((one) => one.name === field);
    if (!control) return message;
    control.setAttribute("aria-invalid", "true");
    for (let fold = control.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
    const title = control.closest("fieldset")?.querySelector("legend").textContent;
    return `${[title, control.labels[0].firstChild.textContent].filter(Boolean).join(" › ")}: ${message}`;
  });
}
