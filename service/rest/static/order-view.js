// One order with its lines. Without an index it is all lines of the file.
import { element, keeper, update } from "./dom.js";
import { fileButtons, linesButton, replyButton } from "./order-downloads.js";
import { inPageWords } from "./order-file.js";
import { OrderHead } from "./order-head.js";
import { OrderTable } from "./order-table.js";
import { rowCount, say } from "./words.js";

export class OrderView {
  top = element("div", { class: "bar", id: "order-head" });
  node = element("div");
  #kept = keeper();

  constructor(file, index, { isFromList }) {
    Object.assign(this, { file, index, isFromList });
    this.head = index !== undefined && new OrderHead(file, index);
    this.table = new OrderTable(file, index, { showsOthers: isFromList });
  }

  draw({ isKeptCopy }) {
    const { file, index } = this;
    const { editable, unreadable, orders } = file.reply;
    const table = !unreadable && this.table.draw();
    const title = unreadable ? file.title : `${file.title}: ${rowCount(this.table.lines.length)}`;
    const isOneOrder = index !== undefined || !orders;
    const buttons = () => [fileButtons(file), orders && isOneOrder && !this.isFromList && linesButton(() => [file]), isOneOrder && replyButton(file, index)];
    update(
      this.top,
      this.#kept("title", title, () => element("h2", { tabindex: -1 }, title)),
      this.#kept("buttons", [editable, Boolean(unreadable), Boolean(orders)], buttons),
    );
    const notes = unreadable ? [] : notesOn(file, isKeptCopy);
    const paragraphs = () => notes.map((text, at) => element("p", { class: at ? "notice" : "hint" }, text));
    update(this.node, this.#kept("notes", notes, paragraphs), this.head && this.head.draw(), table);
  }
}

// How the file was read, and then whatever needs a look.
function notesOn({ reply, name }, isKeptCopy) {
  const { source, hint, editable, orders, blank_formulas: blankFormulas, rules_not_run: notRun = [] } = reply;
  const read = source.tables.map((one) => (one.sheet ? `${one.sheet}: ` : "") + say("columnRead", one.column, one.first_row));
  if (source.skipped_sheets.length) read.push(say("skippedSheets", source.skipped_sheets.join(", ")));
  if (source.skipped_parts.length) read.push(say("skippedParts", source.skipped_parts.map((one) => one.name).join(", ")));
  if (name && isKeptCopy) read.push(say("keptCopy"));
  return [
    [say(editable ? "aboutDownloads" : "notEditable"), ...read].join(" "),
    source.encoding_guessed && say("encodingGuessed", source.encoding),
    hint && inPageWords(hint),
    blankFormulas && say("blankFormulas", blankFormulas),
    !orders && say(notRun.length ? "rulesNotRun" : "noOrderVerdict", say("quoted", say("mixed"))),
  ].filter(Boolean);
}
