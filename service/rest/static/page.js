// Starts the page, and keeps the tabs and the language in step with the address.
import { parameters, remember } from "./address.js";
import { keyForm, keyHeaders } from "./api-key.js";
import { loadCatalogue } from "./catalogue.js";
import * as check from "./check.js";
import { button, byId, failure, show } from "./dom.js";
import * as duty from "./duty.js";
import * as order from "./order.js";
import * as sce from "./sce.js";
import * as select from "./select.js";
import { FILE_ENDINGS, LANGUAGE_NAMES } from "./translations.js";
import { language, say, setLanguage } from "./words.js";

const PANELS = { check, order, select, sce };
const tabs = [...document.querySelectorAll("[role=tab]")];

function translate() {
  document.documentElement.lang = language();
  for (const node of document.querySelectorAll("[data-text]")) node.textContent = say(node.dataset.text);
  byId("file-kinds").textContent = say("fileKinds", FILE_ENDINGS.join(", ").toUpperCase());
  const choose = (lang) => () => {
    remember({ lang });
    followAddress();
    byId("languages").firstChild.focus();
  };
  const others = Object.entries(LANGUAGE_NAMES).filter(([lang]) => lang !== language());
  show(byId("languages"), others.map(([lang, name]) => button(name, choose(lang), { lang })));
}

function followAddress() {
  const name = Object.keys(PANELS).find((one) => `#${one}` === location.hash) ?? "check";
  setLanguage(parameters().get("lang") ?? navigator.language);
  translate();
  for (const tab of tabs) {
    const isOpen = tab.dataset.tab === name;
    tab.setAttribute("aria-selected", isOpen);
    tab.tabIndex = isOpen ? 0 : -1;
    byId(tab.getAttribute("aria-controls")).hidden = !isOpen;
  }
  duty.open(byId(name === "select" ? "select-duty" : "check-duty"));
  PANELS[name].open();
}

function go(tab, values = {}) {
  remember(values, { tab, step: true });
  followAddress();
}

async function start() {
  show(byId("page-status"));
  byId("code").headers = keyHeaders();
  try {
    await loadCatalogue();
  } catch (error) {
    if (error.status !== 401) show(byId("page-status"), failure(error, start));
  }
  followAddress();
  if (byId("key-form")) byId("key-form").elements[0].focus();
  else if (!location.hash) byId("code").focus();
}

tabs.forEach((tab, at) => {
  tab.addEventListener("click", () => go(tab.dataset.tab));
  tab.addEventListener("keydown", (event) => {
    const next = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    tabs.at(next % tabs.length).focus();
    document.activeElement.click();
  });
});

// A link to a code opens it here, without losing the order or the selection on the other tabs.
document.addEventListener("click", (event) => {
  const code = event.target.closest("a[data-code]")?.dataset.code;
  if (code === undefined || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  go("check", { code });
  byId("code").focus();
});

for (const name of ["dragover", "drop"]) {
  document.addEventListener(name, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    if (byId("order-panel").hidden) go("order");
    if (name === "drop") order.takeFiles([...event.dataTransfer.files]);
  });
}

addEventListener("key-needed", () => byId("key-form") || show(byId("page-status"), keyForm(start)));
addEventListener("popstate", followAddress);
setLanguage(parameters().get("lang") ?? navigator.language);
translate();
start();
