// The head of one order: its verdict, what holds it up, and its fields. One that is missing or wrong can be typed in.
import { badge, button, element, failure, keeper, show, update } from "./dom.js";
import { readNumber } from "./numbers.js";
import { messageOf, reasonOf } from "./order-file.js";
import { shownValue } from "./order-lines.js";
import { noticeList } from "./part.js";
import { say } from "./words.js";

const SELDOM_NEEDED = ["order.total", "order.sender"];

export class OrderHead {
  node = element("div", { id: "order-verdict" });
  #kept = keeper();
  #fields = element("form", { class: "grid", id: "order-fields", onsubmit: (event) => event.preventDefault() });
  #refusal = element("div");
  #opened = new Set(); // the names of stated fields that a person wants to correct

  constructor(file, index) {
    Object.assign(this, { file, index });
  }

  draw() {
    const { orders, labels = [], results } = this.file.reply;
    const { verdict, errors, notices, order } = orders[this.index];
    const typed = this.file.planned.heads[this.index] ?? {};
    const lacked = new Set([errors, ...results.map((one) => one.errors)].flat().map((error) => error.field));
    const fields = labels.flatMap(({ field, label, type }) => {
      const [owner, name] = field.split(".");
      const wasTyped = name in typed || this.#opened.has(name) || name in (this.file.state.heads[this.index] ?? {});
      if (owner !== "order") return [];
      if (name in order && !wasTyped) return this.#kept(field, [order[name], label], () => this.#stated(name, label, order[name]));
      const isWanted = wasTyped || lacked.has(field) || !SELDOM_NEEDED.includes(field);
      return isWanted && this.#kept(field, label, () => this.#input(name, label, type, typed[name] ?? order[name]));
    });
    const findings = () =>
      element(
        "div",
        {},
        element("p", { class: "verdict" }, say("wholeOrder"), badge(verdict)),
        errors.map((error) => element("p", { class: "finding" }, messageOf(error, this.file.reply))),
        noticeList({ notices }),
      );
    return update(this.node, this.#kept("findings", [verdict, errors, notices], findings), update(this.#fields, fields), this.#refusal);
  }

  // The lines have been added up against the stated total, so that stays.
  #stated(name, label, value) {
    const open = () => (this.#opened.add(name), this.draw(), this.#fields.elements[name].focus());
    const edit = name !== "total" && button(say("edit"), open, { class: "small", "aria-label": `${say("edit")} ${label}` });
    return element("p", { class: "stated" }, element("span", { class: "label" }, label), element("span", {}, shownValue(value)), edit);
  }

  #input(name, label, type, value) {
    const kind = type === "date" ? { type: "date", max: "9999-12-31" } : { autocomplete: "off", placeholder: say("notStated") };
    const input = element("input", { name, value: shownValue(value ?? ""), ...kind, onchange: () => this.#take(input, type) });
    return element("label", {}, element("span", { class: "label" }, label), input);
  }

  async #take(input, type) {
    const text = input.value.trim();
    const number = type === "number" && readNumber(text).value;
    const next = (state) => {
      const head = { ...state.heads[this.index], [input.name]: Number.isFinite(number) ? number : text };
      if (!text) delete head[input.name];
      return { ...state, heads: { ...state.heads, [this.index]: head } };
    };
    const error = await this.file.change(next).catch((refusal) => refusal);
    if (!text) this.#opened.delete(input.name);
    if (error) this.file.refusals.set(`head ${this.index}`, reasonOf(error));
    else this.file.refusals.delete(`head ${this.index}`);
    input.ariaInvalid = error ? "true" : null;
    show(this.#refusal, error && failure({ message: `${input.labels[0].textContent}: ${reasonOf(error)}` }, () => this.#take(input, type)));
  }
}
