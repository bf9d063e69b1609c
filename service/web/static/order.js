// The Order file tab.
import { ask, Newest } from "./api.js";
import { badge, byId, element, failure, show, table, tableRow, underlined } from "./dom.js";
import { noticeList, suggestionLink } from "./part.js";
import { say } from "./words.js";

const PAGE_ROWS = 100; // ten thousand rows at once would freeze the page
const VERDICTS = ["invalid", "on_request", "valid"];
const HEADINGS = ["row", "verdict", "orderCode", "findings", "instead"];

const newest = new Newest();
let upload; // the File, or a Blob of pasted text

function send(order, options) {
  return ask("validate/file", { query: order.column ? { column: order.column } : {}, body: order.upload, ...options });
}

export function refresh() {
  if (!upload) return;
  const order = { upload, column: byId("column").value.trim() };
  show(byId("order-status"), say("working"));
  show(byId("order-result"));
  newest.run((signal) => send(order, { signal }), (reply) => present(reply, order), fail);
}

function fail(error) {
  show(byId("order-status"), failure(error));
  if (error.field === "column") byId("column").focus();
}

function present({ results, summary, source }, order) {
  const severalSheets = source.tables.length > 1;
  const sorted = VERDICTS.flatMap((verdict) => results.filter((result) => result.verdict === verdict));
  const body = element("tbody");
  const more = element("button", { type: "button", class: "quiet", onclick: showMore });

  function showMore() {
    const next = sorted.slice(body.rows.length, body.rows.length + PAGE_ROWS);
    body.append(...next.map((result) => resultRow(result, severalSheets)));
    more.textContent = say("more", (sorted.length - body.rows.length).toLocaleString());
    more.hidden = body.rows.length === sorted.length;
  }

  showMore();
  show(
    byId("order-status"),
    element("h2", {}, say("rowsChecked", order.upload.name ?? say("pasted"), summary.total.toLocaleString())),
    VERDICTS.filter((verdict) => summary[verdict]).map((verdict) => badge(verdict, summary[verdict])),
    element("button", { type: "button", class: "quiet", onclick: (event) => download(order, event.target) }, say("download")),
  );
  const read = source.tables.map((one) => (one.sheet ? `${one.sheet}: ` : "") + say("columnRead", one.column, one.first_row));
  if (source.skipped_sheets.length) read.push(say("skippedSheets", source.skipped_sheets.join(", ")));
  show(byId("order-result"), element("p", { class: "hint" }, read.join(" ")), table(HEADINGS, body), more);
}

const resultRow = (result, severalSheets) =>
  tableRow(HEADINGS, [
    severalSheets ? `${result.sheet} ${result.row}` : result.row,
    badge(result.verdict),
    underlined(result.input, result.errors.map((error) => error.span)),
    [result.errors.map((error) => element("p", {}, error.message)), noticeList(result)],
    result.suggestions.slice(0, 1).map((suggestion) => suggestionLink(suggestion, result)),
  ]);

async function download(order, button) {
  button.disabled = true;
  byId("order-status").querySelector(".failure")?.remove();
  try {
    const href = URL.createObjectURL(await send(order, { accept: "text/csv" }));
    const name = order.upload.name?.replace(/\.[^.]*$/, "") ?? "order";
    element("a", { href, download: `${name}-checked.csv` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  } catch (error) {
    byId("order-status").append(failure(error));
  }
  button.disabled = false;
}

function takeFiles(files) {
  if (files.length > 1) return fail(new Error(say("oneFile")));
  upload = files[0] ?? upload;
  byId("pasted").value = "";
  refresh();
}

byId("file").addEventListener("change", (event) => {
  takeFiles([...event.target.files]);
  event.target.value = ""; // so that the same file, once mended, can be chosen again
});

document.addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  takeFiles(event.dataTransfer.files);
});

byId("order-form").addEventListener("submit", (event) => {
  event.preventDefault();
  if (byId("pasted").value.trim()) upload = new Blob([byId("pasted").value]);
  if (upload) refresh();
  else fail(new Error(say("nothingGiven")));
});
