// The Order file tab. An order is its bytes and a list of edits; what it then holds is for the server to say.
import { ask, Newest } from "./api.js";
import { button, byId, element, failure, show } from "./dom.js";
import { blame, textsOf } from "./forms.js";
import { withRows } from "./order-lines.js";
import { keep, kept } from "./order-storage.js";
import { OrderTable } from "./order-table.js";
import { language, rowCount, say } from "./words.js";

const form = byId("order-form");
const newest = new Newest();
let fileOnDisk;
let order = kept(); // its name, a copy of its bytes, how to read it, and its steps, each a list of edits
let table;
let shownIn; // the language of the results on show
let isKept = true;

export function open() {
  if (!order || shownIn === language()) return;
  for (const control of form.querySelectorAll("[name]")) {
    control[control.type === "checkbox" ? "checked" : "value"] = order.options[control.name] ?? "";
  }
  run(order);
}

function send({ bytes, name, options, steps }, { fields = {}, ...rest }) {
  const body = new FormData();
  const edits = JSON.stringify(steps.flat());
  for (const [key, value] of Object.entries({ ...options, mixed: String(Boolean(options.mixed)), edits, ...fields })) if (value) body.set(key, value);
  body.set("file", new Blob([bytes]), name ?? "order.txt");
  return ask("validate/file", { body, ...rest });
}

const check = (asked, signal) => send(asked, { fields: { cells: "true" }, signal });

// The order on show stays until the new one has been read, and until its edits may go.
function run(asked) {
  shownIn = language();
  blame(form);
  show(byId("order-status"), say("working"));
  function done(reply) {
    const losesEdits = order?.steps.length > 0 && asked.steps !== order.steps;
    if (losesEdits && !confirm(say("loseEdits", order.name ?? say("pasted")))) {
      [fileOnDisk, shownIn] = [];
      return open();
    }
    isKept = keep(asked, { isNew: asked.bytes !== order?.bytes });
    order = asked;
    table = new OrderTable(takeSteps);
    present(reply);
  }
  newest.run((signal) => check(asked, signal), done, fail);
}

// Rejects if the server refuses them, and then nothing has changed.
async function takeSteps(steps) {
  const before = order;
  const isNewStep = steps.length > before.steps.length;
  const reply = (isNewStep && (await checkNewRows({ ...before, steps }))) || (await check({ ...before, steps }));
  if (order !== before) return;
  order = { ...before, steps };
  isKept = keep(order, { isNew: false });
  present(reply);
}

// Checking thousands of lines takes seconds. While the file keeps its layout, only the rows of an edit can change.
async function checkNewRows(asked) {
  const rows = [...new Set(asked.steps.at(-1).map((edit) => edit.row))];
  if (!table.reply.editable || rows.includes(null)) return null;
  const reply = await send(asked, { fields: { cells: "true", rows: JSON.stringify(rows) } });
  return reply.rows ? withRows(table.reply, reply) : reply;
}

function fail(error, ...more) {
  if (!table) shownIn = undefined;
  newest.cancel();
  const messages = blame(form, error.problems);
  show(byId("order-status"), failure(messages.length ? { message: messages.join(" ") } : error), more);
  form.querySelector("[aria-invalid]")?.focus();
}

function present(reply) {
  const { source, summary, hint, editable, rules_not_run: notRun = [] } = reply;
  const read = source.tables.map((one) => (one.sheet ? `${one.sheet}: ` : "") + say("columnRead", one.column, one.first_row));
  if (source.skipped_sheets.length) read.push(say("skippedSheets", source.skipped_sheets.join(", ")));
  if (source.skipped_parts.length) read.push(say("skippedParts", source.skipped_parts.map((one) => one.name).join(", ")));
  if (order.name && !fileOnDisk) read.push(say("keptCopy"));
  const actions = [
    editable && action(say("downloadOwn"), () => download("original"), { class: "" }),
    ["csv", "xlsx"].map((format) => action(say("download", format.toUpperCase()), () => download(format))),
    action(say("copyReply"), copyReply),
  ];
  show(byId("order-status"));
  show(
    byId("order-result"),
    element("div", { class: "bar", id: "order-head" }, element("h2", {}, `${order.name ?? say("pasted")}: ${rowCount(summary.total)}`), actions),
    element("div", { id: "order-note", role: "status" }),
    element("p", { class: "hint" }, [say(editable ? "aboutDownloads" : "notEditable"), ...read].join(" ")),
    source.encoding_guessed && element("p", { class: "notice" }, say("encodingGuessed", source.encoding)),
    hint && element("p", { class: "notice" }, hint),
    notRun.map(({ rule, missing }) => element("p", { class: "notice" }, say("ruleNotRun", rule, missing))),
    table.node,
  );
  table.show(reply, order.steps);
}

function action(words, work, attributes) {
  async function act({ currentTarget: trigger }) {
    trigger.disabled = true;
    show(byId("order-note"));
    await work().catch((error) => show(byId("order-note"), failure(error)));
    trigger.disabled = false;
  }
  return button(words, act, attributes);
}

async function download(format) {
  const { blob, headers } = await send(order, { query: { format }, asFile: true });
  const [, stem, ending] = (order.name ?? "order.txt").match(/^(.*?)(\.[^.]*)?$/s);
  const href = URL.createObjectURL(blob);
  element("a", { href, download: format === "original" ? `${stem}-fixed${ending ?? ""}` : `${stem}-checked.${format}` }).click();
  if (headers.has("X-Signature-Removed")) show(byId("order-note"), element("p", { class: "notice" }, say("signatureRemoved")));
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

// The text stays on show, as a page without HTTPS has no clipboard.
async function copyReply() {
  const text = await (await send(order, { query: { format: "reply" }, asFile: true })).blob.text();
  const box = element("textarea", { id: "reply", rows: 10, readonly: "", "aria-label": say("copyReply") }, text);
  const isCopied = await navigator.clipboard?.writeText(text).then(() => true, () => false);
  show(byId("order-note"), say(isCopied ? "copied" : "notCopied"), box);
  if (!isCopied) box.select();
}

// An edit names a place, so it holds only for the same bytes, cut into the same cells.
function start(name, bytes) {
  const options = textsOf(form);
  const isSame = order?.bytes.length === bytes.length && bytes.every((byte, at) => byte === order.bytes[at]);
  const keepsPlaces = isSame && ["encoding", "delimiter"].every((key) => options[key] === order.options[key]);
  run({ name, bytes, options, steps: keepsPlaces ? order.steps : [] });
}

async function readFromDisk() {
  try {
    start(fileOnDisk.name, new Uint8Array(await fileOnDisk.arrayBuffer()));
  } catch {
    // A browser refuses to read a chosen file that has changed since.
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

addEventListener("beforeunload", (event) => !isKept && order?.steps.length > 0 && event.preventDefault());
