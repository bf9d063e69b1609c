// The Check tab: <couplint-input> judges the code, and this adds its fields, the duty and the data sheet.
import { parameters, remember } from "./address.js";
import { ask, Newest } from "./api.js";
import { badge, byId, definitions, element, failure, show } from "./dom.js";
import { duty, fields as dutyFields } from "./duty.js";
import { blame, filledIn, textsOf } from "./forms.js";
import { dataSheet, working } from "./part.js";
import { why } from "./why.js";
import { say } from "./words.js";

const input = byId("code");
const newest = new Newest();
let showsWholeCode = false;
let sheetCode;

export function open() {
  showsWholeCode = false;
  input.duty = duty();
  input.value = parameters().get("code") ?? "";
  if (input.duty) byId("check-duty").open = true;
  input.check();
}

// Back returns to the last code that a person stopped at, not to every keystroke.
input.addEventListener("input", () => {
  remember({ code: input.value }, { step: showsWholeCode });
  showsWholeCode = false;
});

byId("check-duty").addEventListener("input", () => {
  remember(textsOf(dutyFields));
  input.duty = duty();
  input.check();
});

input.addEventListener("couplint-checking", () => {
  newest.cancel();
  byId("check-panel").classList.add("busy");
  if (byId("duty-verdict").firstChild) show(byId("duty-verdict"), badge("working"));
});

input.addEventListener("couplint-result", ({ detail: { result, errors, problem } }) => {
  // On a phone, the element is off the screen while the duty is changed.
  const verdict = input.shadowRoot.querySelector("[part~=verdict]");
  show(byId("duty-verdict"), verdict && element("span", { class: `badge ${verdict.className}` }, verdict.textContent));
  showsWholeCode = Boolean(result?.code);
  const refusals = byId("check-duty").contains(dutyFields) ? blame(dutyFields, problem?.errors) : [];
  show(byId("duty-status"), refusals.map((message) => failure({ message })));
  if (problem?.status === 401) dispatchEvent(new Event("key-needed"));
  if (!result) return present([], []);
  if (result.code !== sheetCode) show(byId("result"));
  sheetCode = result.code;
  const request = (signal) =>
    Promise.all([ask("fields", { query: { code: result.input.slice(0, 500) }, signal }), result.part && sheetOf(result.code, signal)]);
  newest.run(
    request,
    ([{ fields }, sheet]) => present(fields.map((field) => fieldBox(field, errors)), [why({ code: result.input, duty: input.duty }), dutyGiven(result), working(result), sheet && dataSheet(sheet)]),
    (error) => present([], failure(error, () => input.check())),
  );
});

// The form is not printed.
const dutyGiven = (result) => result.duty && element("div", { class: "printed" }, element("h2", {}, say("dutyGiven")), definitions(filledIn(dutyFields)));

// The messages above the duty grow and shrink, which must not move the field that is being typed in.
let heightAbove = 0;
const keepInPlace = new ResizeObserver(() => {
  const before = heightAbove;
  heightAbove = byId("check-duty").offsetTop;
  if (byId("check-duty").contains(document.activeElement)) scrollBy(0, heightAbove - before);
});
for (const node of [input, byId("fields")]) keepInPlace.observe(node);

// A code that is made on request has no data sheet.
const sheetOf = (code, signal) =>
  ask(`parts/${encodeURIComponent(code)}`, { signal }).catch((error) => {
    if (error.status !== 404) throw error;
  });

function present(fields, result) {
  byId("check-panel").classList.remove("busy");
  show(byId("fields"), fields);
  show(byId("result"), result);
}

function fieldBox({ field, text, span, label }, errors) {
  const overlaps = (error) => !error.field.startsWith("duty") && error.span && error.span[0] < span[1] && span[0] < error.span[1];
  return element(
    "li",
    { class: errors.some(overlaps) ? "faulty" : "" },
    element("small", {}, say(field)),
    element("code", {}, text),
    field !== "size" && label && element("span", {}, label),
  );
}
