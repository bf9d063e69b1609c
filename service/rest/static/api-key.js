// The API key, for a service that wants one. It is kept until the browser tab closes.
import { element } from "./dom.js";
import { say } from "./words.js";

const STORED = "couplint-key";
let key = tolerating(() => sessionStorage.getItem(STORED));

// Storage may be switched off.
function tolerating(use) {
  try {
    return use();
  } catch {
    return null;
  }
}

export const keyHeaders = () => (key ? { "X-API-Key": key } : {});

// It follows a change of language.
const worded = (tag, words, attributes) => element(tag, { "data-text": words, ...attributes }, say(words));

export function keyForm(onKey) {
  const input = element("input", { type: "password", required: "", pattern: " *[!-~]+ *", autocomplete: "off" });
  function submit(event) {
    event.preventDefault();
    key = input.value.trim();
    tolerating(() => sessionStorage.setItem(STORED, key));
    onKey();
  }
  return element(
    "form",
    { id: "key-form", onsubmit: submit },
    worded("p", key ? "keyRefused" : "keyNeeded", { role: "alert" }),
    element("label", {}, worded("span", "apiKey"), input),
    worded("button", "useKey"),
  );
}
