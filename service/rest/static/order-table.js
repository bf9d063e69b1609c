// The lines of an order. Clicks and typing go on while a check runs, so only the rows that have changed are drawn anew.
import { badge, button, element, failure, keeper, table, update } from "./dom.js";
import { reasonOf } from "./order-file.js";
import { addressOf, DECISIONS, linesOf, samePartEdits, VERDICTS } from "./order-lines.js";
import { FIGURES, headingsWith, lineRow } from "./order-row.js";
import { language, rowCount, say } from "./words.js";

const PAGE_LINES = 100; // ten thousand at once would freeze the page
const WHOLE_TABLE = ""; // in the place of a line's key

export class OrderTable {
  node = element("div");
  lines = [];
  #reply; // that the lines are from
  #kept = keeper();
  #filter = null;
  #limits = { own: PAGE_LINES, others: PAGE_LINES };
  #ranks = new Map();
  #waiting = []; // the keys of the lines whose change is being checked
  #editors = new Map(); // by key, the `input`, and what its cell `was` when the typing began
  #forAll = new Set(); // the keys of lines whose next change is for all like them

  constructor(file, index, { showsOthers }) {
    Object.assign(this, { file, index });
    this.others = element("details", { id: "others" });
    this.others.open = showsOthers;
    // A line moves under the pointer when another leaves, so the second click of two must not count.
    this.node.addEventListener("click", (event) => event.detail > 1 && event.target.closest("tr button") && event.stopPropagation(), true);
  }

  // `focus` names the control that the keyboard is to be on. Otherwise it stays as near as it can.
  draw(focus) {
    if (this.#reply !== this.file.reply) [this.#reply, this.lines] = [this.file.reply, linesOf(this.file.reply, this.index, this.#ranks)];
    const focused = this.node.contains(document.activeElement) && document.activeElement;
    const near = focused ? [focused.closest("tr"), focused.closest("tr")?.nextSibling].map((row) => row?.querySelector("b").dataset.focus) : [];
    const isOther = ({ result }) => result.verdict === "not_covered" && result.was === undefined;
    const [others, own] = [this.lines.filter(isOther), this.lines.filter((line) => !isOther(line))];
    const listed = own.filter((line) => !this.#filter || line.standing === this.#filter);
    const summary = this.#kept("summary", others.length, () => element("summary", {}, say("otherProducts", rowCount(others.length))));
    const refusal = this.#kept("refusal", this.file.refusals.get(WHOLE_TABLE), () => this.#refusalOf(WHOLE_TABLE));
    update(this.node, this.#bar(own), refusal, this.#list(listed, "own"), others.length > 0 && update(this.others, summary, this.#list(others, "others")));
    this.node.ariaBusy = String(this.file.isBusy);
    if (focus) this.#control(focus)?.focus();
    else if (focused && document.activeElement !== focused) {
      const controls = [focused.isConnected && focused, ...[focused.dataset.focus, ...near, "undo", "filter-null"].map((name) => this.#control(name))];
      controls.find(Boolean)?.focus({ preventScroll: true });
    }
    return this.node;
  }

  #control(name) {
    return name && [...this.node.querySelectorAll("[data-focus]")].find((control) => control.dataset.focus === name);
  }

  #refusalOf(key) {
    return this.file.refusals.has(key) && failure({ message: this.file.refusals.get(key) });
  }

  #bar(own) {
    const filter = (verdict, count) => {
      const choose = () => ((this.#filter = verdict), this.draw(`filter-${verdict}`));
      const content = verdict ? badge(verdict, `${say(verdict)} ${count.toLocaleString(language())}`) : say("all");
      const attributes = { class: "filter", "aria-pressed": this.#filter === verdict, "data-focus": `filter-${verdict}` };
      return this.#kept(`filter-${verdict}`, [count, attributes], () => button(content, choose, attributes));
    };
    const counts = [...VERDICTS, ...Object.keys(DECISIONS)].map((name) => [name, own.filter((line) => line.standing === name).length]);
    const filters = counts.filter(([name, count]) => count || name === this.#filter).map(([name, count]) => filter(name, count));
    const fixes = samePartEdits(own).length;
    const fixAll = () => this.#take(samePartEdits(this.lines.filter((line) => !this.#waiting.includes(line.key))), [WHOLE_TABLE]);
    return update(
      this.#kept("bar", null, () => element("div", { class: "bar" })),
      update(
        this.#kept("filters", null, () => element("div", { class: "filters", role: "group", "aria-label": say("filter") })),
        filter(null),
        filters,
        this.#kept("working", null, () => element("span", { class: "hint working-note" }, say("working"))),
      ),
      fixes > 0 && this.#kept("fixAll", fixes, () => button(say("fixAll", rowCount(fixes)), fixAll, { class: "" })),
      this.#lastStep() && this.#kept("undo", null, () => button(say("undo"), () => this.#undo(), { "data-focus": "undo" })),
    );
  }

  #list(lines, list) {
    const [limit, left] = [this.#limits[list], lines.length - this.#limits[list]];
    const showMore = () => ((this.#limits[list] += PAGE_LINES), this.draw(`place${lines[limit].key}`));
    const figures = Object.keys(FIGURES).filter((name) => lines.some(({ result }) => FIGURES[name](result.line ?? {}, {})));
    const node = this.#kept(list, figures, () => table(headingsWith(figures), []));
    update(node.tBodies[0], lines.slice(0, limit).map((line) => this.#row(line, figures)));
    return [lines.length > 0 && node, left > 0 && this.#kept(`more-${list}`, [left, lines[limit].key], () => button(say("more", left), showMore))];
  }

  #row(line, figures) {
    const { key, result } = line;
    const head = this.#reply.orders?.[result.order_index]?.order;
    const facts = [result, head, figures, line.alike.length, this.#editors.has(key), this.file.refusals.get(key)];
    const row = this.#kept(key, facts, () =>
      lineRow(line, this.#reply, {
        figures,
        editor: this.#editors.has(key) ? this.#editor(key) : undefined,
        refusal: this.#refusalOf(key),
        isForAll: this.#forAll.has(key),
        setForAll: (isOn) => this.#forAll[isOn ? "add" : "delete"](key),
        edit: () => this.#edit(key, result.input),
        change: (editOf) => this.#change(key, editOf),
      }),
    );
    row.classList.toggle("waiting", this.#waiting.includes(key));
    return row;
  }

  #edit(key, text) {
    const input = element(text.includes("\n") ? "textarea" : "input", { required: "", spellcheck: "false", "data-focus": `editor${key}` });
    input.value = text;
    this.#editors.set(key, { input, was: text });
    this.draw(`editor${key}`);
  }

  #editor(key) {
    const editor = this.#editors.get(key);
    const { input } = editor;
    input.ariaLabel = say("orderCode");
    const cancel = () => (this.#editors.delete(key), this.file.refusals.delete(key), this.draw(`place${key}`));
    const apply = async (event) => {
      event.preventDefault();
      const text = input.value;
      if (!text.trim()) return ((input.value = ""), input.reportValidity());
      const [was, own] = [editor.was, this.#lineOf(key).result];
      editor.was = text;
      const isTaken = await this.#change(key, (target) => ({ ...addressOf(target), text, was: target === own ? was : undefined }));
      if (!isTaken) editor.was = this.file.reply.results.find((one) => JSON.stringify(addressOf(one)) === key)?.input ?? was;
      if (isTaken && input.value === text && this.#editors.get(key) === editor) this.#editors.delete(key); // and not typed on since
    };
    const listeners = { onsubmit: apply, onkeydown: (event) => event.key === "Escape" && cancel() };
    return element("form", { class: "editor", ...listeners }, input, element("button", { class: "small" }, say("apply")), button(say("cancel"), cancel, { class: "small" }));
  }

  #lineOf(key) {
    return this.lines.find((one) => one.key === key);
  }

  async #change(key, editOf) {
    const line = this.#lineOf(key);
    const others = this.#forAll.has(key) ? this.lines.filter((one) => one !== line && one.alike === line.alike && !this.#waiting.includes(one.key)) : [];
    const isTaken = await this.#take([line, ...others].map((one) => editOf(one.result)), [key, ...others.map((one) => one.key)]);
    if (isTaken) this.#forAll.delete(key);
    return isTaken;
  }

  #take(edits, keys) {
    const step = { edits, index: this.index };
    return edits.length > 0 && this.#send((state) => ({ ...state, steps: [...state.steps, step] }), keys);
  }

  // A file may hold other orders, whose steps stay.
  #lastStep() {
    const isOnly = this.index === undefined || this.#reply.orders.length === 1;
    return this.file.planned.steps.findLast((step) => isOnly || step.index === this.index);
  }

  #undo() {
    const last = this.#lastStep();
    this.#send((state) => ({ ...state, steps: state.steps.filter((step) => step !== last) }), [WHOLE_TABLE]);
  }

  // A refusal is shown at the first of the keys.
  async #send(next, keys) {
    this.file.refusals.delete(keys[0]);
    this.#waiting = [...this.#waiting, ...keys];
    const error = await this.file.change(next).catch((refusal) => refusal);
    for (const key of keys) this.#waiting.splice(this.#waiting.indexOf(key), 1);
    if (error) this.file.refusals.set(keys[0], reasonOf(error));
    return !error;
  }
}
