// What the Order tab hands out. Each waits for the edits that are still being checked.
import { button, byId, element, failure, show } from "./dom.js";
import { reasonOf } from "./order-file.js";
import { say } from "./words.js";

const note = (...content) => byId("order-note") && show(byId("order-note"), content);

function action(words, work, attributes) {
  async function act({ currentTarget: trigger }) {
    trigger.disabled = true;
    note();
    const outcome = await work(trigger).catch((error) => failure({ message: reasonOf(error) }));
    if (trigger.isConnected || outcome?.role === "alert") note(outcome);
    trigger.disabled = false;
    byId("order-note")?.firstElementChild?.scrollIntoView({ block: "nearest" });
  }
  return button(words, act, attributes);
}

function save(blob, name) {
  const href = URL.createObjectURL(blob);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

async function saveCopy(file, format) {
  const { blob, headers } = await file.download("file", { format });
  const [, stem, ending] = (file.name ?? "order.txt").match(/^(.*?)(\.[^.]*)?$/s);
  save(blob, format === "original" ? `${stem}-fixed${ending ?? ""}` : `${stem}-checked.${format}`);
  return headers.has("X-Signature-Removed") && element("p", { class: "notice" }, say("signatureRemoved"));
}

// Each file's CSV has the same heading. If one file fails there is no download, as its lines would be missing unseen.
async function saveLines(files) {
  const tables = [];
  for (const file of files) {
    const { blob } = await file.download("orders", { format: "csv" }).catch((error) => {
      throw new Error(say("notInDownload", file.title, reasonOf(error)));
    });
    tables.push((await blob.text()).match(/^(.*?\r\n)(.*)$/s).slice(1));
  }
  const [[heading]] = tables;
  if (tables.some(([own]) => own !== heading)) throw new Error(say("rulesChanged"));
  save(new Blob(["\ufeff", heading, ...tables.map(([, rows]) => rows)], { type: "text/csv" }), "order-lines.csv");
  return files.filter((file) => file.refusals.size > 0).map((file) => element("p", { class: "notice" }, `${file.title}: ${say("changeNotTaken")}`));
}

// The text stays on show, as a page without HTTPS has no clipboard.
async function copyReply(file, index, trigger) {
  const text = await (await file.download("orders", { format: "reply", order_index: index?.toString() })).blob.text();
  if (!trigger.isConnected) return; // another order is on show by now
  const box = element("textarea", { id: "reply", rows: 10, readonly: "", "aria-label": say("copyReply") }, text);
  const isCopied = await navigator.clipboard?.writeText(text).then(() => true, () => false);
  if (!isCopied) setTimeout(() => box.select());
  return [say(isCopied ? "copied" : "notCopied"), box];
}

export const fileButtons = (file) => [
  file.reply.editable && action(say("downloadOwn"), () => saveCopy(file, "original"), { class: "" }),
  !file.reply.unreadable && ["csv", "xlsx"].map((format) => action(say("download", format.toUpperCase()), () => saveCopy(file, format))),
];
export const linesButton = (filesNow, attributes) => action(say("downloadLines"), () => saveLines(filesNow()), attributes);
export const replyButton = (file, index) => action(say("copyReply"), (trigger) => copyReply(file, index, trigger));
