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
    element("p", { role: "alert" }, say(key ? "keyRefused" : "keyNeeded")),
    element("label", {}, say("apiKey"), input),
    element("button", {}, say("useKey")),
  );
}
