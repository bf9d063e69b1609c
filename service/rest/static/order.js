// The Order file tab: takes a file or pasted text, has it checked, and hands it back mended.
import { ask, Newest } from "./api.js";
import { button, byId, element, failure, show } from "./dom.js";
import { blame, textsOf } from "./forms.js";
import { Mending } from "./mending.js";
import { keep, kept } from "./order-storage.js";
import { OrderTable } from "./order-table.js";
import { language, rowCount, say } from "./words.js";

const form = byId("order-form");
const newest = new Newest();
let fileOnDisk;
let order = kept(); // its name, a copy of its bytes, how to read it, and the changes accepted so far
let shownIn; // the language of the results on show
let wouldBeLost = false;

export function open() {
  if (!order || shownIn === language()) return;
  for (const control of form.querySelectorAll("[name]")) {
    control[control.type === "checkbox" ? "checked" : "value"] = order.options[control.name] ?? "";
  }
  run();
}

function send({ bytes, name, options }, { fields = {}, ...rest }) {
  const body = new FormData();
  for (const [key, value] of Object.entries({ ...options, mixed: String(Boolean(options.mixed)), ...fields })) if (value) body.set(key, value);
  body.set("file", new Blob([bytes]), name ?? "order.txt");
  return ask("validate/file", { body, ...rest });
}

function run() {
  const asked = order;
  shownIn = language();
  blame(form);
  show(byId("order-status"), say("working"));
  show(byId("order-result"));
  async function request(signal) {
    const reply = await send(asked, { fields: { cells: "true" }, signal });
    const mending = new Mending(reply.results, { mixed: Boolean(asked.options.mixed), aside: asked.aside });
    await mending.change(asked.changes);
    return { reply, mending };
  }
  newest.run(request, (answer) => present(asked, answer), fail);
}

function fail(error, ...more) {
  shownIn = undefined;
  newest.cancel();
  const messages = blame(form, error.problems);
  show(byId("order-status"), failure(messages.length ? { message: messages.join(" ") } : error), more);
  form.querySelector("[aria-invalid]")?.focus();
}

function present(asked, { reply, mending }) {
  const { source, summary, hint, headings, editable } = reply;
  const read = source.tables.map((one) => (one.sheet ? `${one.sheet}: ` : "") + say("columnRead", one.column, one.first_row));
  if (source.skipped_sheets.length) read.push(say("skippedSheets", source.skipped_sheets.join(", ")));
  if (source.skipped_parts.length) read.push(say("skippedParts", source.skipped_parts.map((one) => one.name).join(", ")));
  if (asked.name && !fileOnDisk) read.push(say("keptCopy"));
  function save() {
    asked.changes = mending.changes();
    asked.aside = mending.aside();
    wouldBeLost = !keep(asked) && asked.changes.length > 0;
  }
  save();
  const downloads = [
    editable && button(say("downloadOwn"), ({ target }) => download(asked, "original", target), { class: "" }),
    ["csv", "xlsx"].map((format) => button(say("download", format.toUpperCase()), ({ target }) => download(asked, format, target))),
  ];
  show(byId("order-status"), element("h2", {}, `${asked.name ?? say("pasted")}: ${rowCount(summary.total)}`), downloads);
  show(
    byId("order-result"),
    element("p", { class: "hint" }, [say(editable ? "aboutDownloads" : "notEditable"), ...read].join(" ")),
    source.encoding_guessed && element("p", { class: "notice" }, say("encodingGuessed", source.encoding)),
    hint && element("p", { class: "notice" }, hint),
    new OrderTable(mending, headings, save).node,
  );
}

async function download(asked, format, trigger) {
  trigger.disabled = true;
  byId("order-status").querySelector(".failure")?.remove();
  try {
    const replace = asked.changes.length > 0 && JSON.stringify(Object.fromEntries(asked.changes));
    const { blob, headers } = await send(asked, { fields: { replace, fix: "false" }, query: { format }, asFile: true });
    const [, stem, ending] = (asked.name ?? "order.txt").match(/^(.*?)(\.[^.]*)?$/s);
    const href = URL.createObjectURL(blob);
    element("a", { href, download: format === "original" ? `${stem}-fixed${ending ?? ""}` : `${stem}-checked.${format}` }).click();
    const left = Number(headers.get("X-Cells-Left"));
    if (left) byId("order-status").append(failure({ message: say("cellsLeft", left) }));
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    wouldBeLost = false;
  } catch (error) {
    byId("order-status").append(failure(error));
  }
  trigger.disabled = false;
}

// The changes so far carry over to a new version of the same file, where they still apply.
function start(name, bytes) {
  const { changes = [], aside = [] } = order && order.name === name ? order : {};
  order = { name, bytes, options: textsOf(form), changes, aside };
  run();
}

async function readFromDisk() {
  try {
    start(fileOnDisk.name, new Uint8Array(await fileOnDisk.arrayBuffer()));
  } catch {
    // A browser refuses to read a chosen file that has changed since.
    show(byId("order-result"));
    fail(new Error(say("fileChanged", fileOnDisk.name)), button(say("chooseAgain"), () => byId("file").click()));
  }
}

export function takeFiles(files) {
  if (files.length > 1) return fail(new Error(say("oneFile")));
  if (!files.length) return;
  fileOnDisk = files[0];
  byId("pasted").value = "";
  readFromDisk();
}

byId("file").addEventListener("change", (event) => {
  takeFiles([...event.target.files]);
  event.target.value = ""; // so that the same file, once corrected, can be chosen again
});

form.addEventListener("submit", (event) => {
  event.preventDefault();
  if (byId("pasted").value.trim()) {
    fileOnDisk = undefined;
    start(undefined, new TextEncoder().encode(byId("pasted").value));
  } else if (fileOnDisk) readFromDisk();
  else if (order) start(order.name, order.bytes);
  else fail(new Error(say("nothingGiven")));
});

addEventListener("beforeunload", (event) => wouldBeLost && event.preventDefault());
