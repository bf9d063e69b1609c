// Tabs, language, and the address, which carries both along with the code.
import * as check from "./check.js";
import { byId } from "./dom.js";
import * as order from "./order.js";
import * as select from "./select.js";
import { language, say, switchLanguage } from "./words.js";

const tabs = [...document.querySelectorAll("[role=tab]")];
const panelOf = (tab) => tab.getAttribute("aria-controls");

function openTab(name) {
  const chosen = tabs.find((tab) => panelOf(tab) === name) ?? tabs[0];
  for (const tab of tabs) {
    tab.setAttribute("aria-selected", tab === chosen);
    tab.tabIndex = tab === chosen ? 0 : -1;
    byId(panelOf(tab)).hidden = tab !== chosen;
  }
  const url = new URL(location);
  url.hash = chosen === tabs[0] ? "" : name;
  history.replaceState(null, "", url);
  if (name === "select") select.prepare();
}

function translate() {
  document.documentElement.lang = language();
  for (const node of document.querySelectorAll("[data-text]")) node.textContent = say(node.dataset.text, node.dataset.value);
  byId("language").textContent = say("otherLanguage");
  byId("language").lang = language() === "ja" ? "en" : "ja";
  for (const panel of [check, order, select]) panel.refresh();
}

tabs.forEach((tab, at) => {
  tab.addEventListener("click", () => openTab(panelOf(tab)));
  tab.addEventListener("keydown", (event) => {
    const next = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    tabs.at(next % tabs.length).focus();
    document.activeElement.click();
  });
});

byId("language").addEventListener("click", () => {
  switchLanguage();
  const url = new URL(location);
  url.searchParams.set("lang", language());
  history.replaceState(null, "", url);
  translate();
});

// Any link to a code opens it here, without losing the order or the selection on the other tabs.
document.addEventListener("click", (event) => {
  const code = event.target.closest("a[data-code]")?.dataset.code;
  if (code === undefined || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  openTab("check");
  check.enter(code);
});

document.addEventListener("dragover", (event) => {
  if (!event.dataTransfer.types.includes("Files")) return;
  event.preventDefault();
  if (byId("order").hidden) openTab("order");
});

addEventListener("hashchange", () => openTab(location.hash.slice(1)));
openTab(location.hash.slice(1));
translate();
