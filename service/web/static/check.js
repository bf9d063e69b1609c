// The Check tab: one code, judged as it is typed.
import { ask, lookup, Newest } from "./api.js";
import { Completions } from "./completions.js";
import { badge, byId, element, failure, show, underlined } from "./dom.js";
import { copyButton, noticeList, partDetails, suggestionLink } from "./part.js";
import { say } from "./words.js";

const TYPING_PAUSE_MS = 120;
const PATIENCE_MS = 15_000;

const input = byId("code");
const newest = new Newest(PATIENCE_MS);
const completions = new Completions(input, enter);
let timer;

export function enter(code) {
  input.value = code;
  input.focus();
  forget();
  refresh();
}

export function refresh() {
  clearTimeout(timer);
  const code = input.value;
  const url = new URL(location);
  if (code) url.searchParams.set("code", code);
  else url.searchParams.delete("code");
  history.replaceState(null, "", url);
  const request = (signal) =>
    Promise.all([
      ask("complete", { query: { prefix: code }, signal }),
      code.trim() && ask("validate", { query: { code }, signal }),
      code.trim() && ask("fields", { query: { code }, signal }),
      lookup("element_kinds"),
    ]);
  newest.run(request, ([{ next }, result, split, kinds]) => present(next, result, split.fields, kinds), fail);
}

// What is on show belongs to the text before this keystroke.
function forget() {
  clearTimeout(timer);
  newest.cancel();
  completions.deselect();
  byId("check").setAttribute("aria-busy", "true");
}

function clear(options) {
  byId("check").removeAttribute("aria-busy");
  input.removeAttribute("aria-invalid");
  completions.offer(options);
  for (const id of ["fields", "verdict", "result"]) show(byId(id));
}

function fail(error) {
  clear([]);
  show(byId("verdict"), failure(error, refresh));
}

function present(options, result, fields, elementKinds) {
  clear(options);
  if (!result) return;
  if (result.valid) completions.close();
  const unfinished = options.length > 0 && result.code === null;
  const errors = unfinished ? [] : result.errors;
  input.setAttribute("aria-invalid", errors.length > 0);
  show(byId("fields"), fields.map((field) => fieldBox(field, errors)));
  if (unfinished) {
    const missing = result.errors.find((error) => error.rule === "syntax" && error.span[0] === error.span[1]);
    show(byId("verdict"), badge("incomplete"), missing?.message);
    return;
  }
  const name = result.code && element("code", { id: "checked-code" }, result.code);
  show(byId("verdict"), badge(result.verdict), name, result.valid && copyButton(name));
  show(
    byId("result"),
    errors.map((error) => element("div", { class: "finding" }, underlined(result.input, [error.span]), element("p", {}, error.message))),
    noticeList(result),
    result.suggestions.length > 0 && [
      element("h2", {}, say("instead")),
      element("div", { class: "suggestions" }, result.suggestions.map((one) => suggestionLink(one, result))),
    ],
    result.part && partDetails(result.part, elementKinds),
  );
}

function fieldBox({ field, text, span, label }, errors) {
  const faulty = errors.some((error) => error.span && error.span[0] < span[1] && span[0] < error.span[1]);
  return element(
    "li",
    { class: faulty ? "faulty" : "" },
    element("small", {}, say(field)),
    element("code", {}, text),
    field !== "size" && label && element("span", {}, label),
  );
}

function typed(event) {
  forget();
  if (!event.isComposing) timer = setTimeout(refresh, TYPING_PAUSE_MS);
}

input.addEventListener("input", typed);
input.addEventListener("compositionend", typed);
input.value = new URLSearchParams(location.search).get("code") ?? input.value;
