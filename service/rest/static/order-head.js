// The head of one order: its verdict, what holds it up, and its fields. A missing one can be typed in.
import { badge, element, failure, keeper, show, update } from "./dom.js";
import { readNumber } from "./numbers.js";
import { inPageWords, reasonOf } from "./order-file.js";
import { written } from "./order-lines.js";
import { noticeList } from "./part.js";
import { say } from "./words.js";

const SELDOM_NEEDED = ["order.total", "order.sender"];

export class OrderHead {
  node = element("div", { id: "order-verdict" });
  #kept = keeper();
  #fields = element("form", { class: "grid", id: "order-fields", onsubmit: (event) => event.preventDefault() });
  #refusal = element("div");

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
      const wasTyped = name in typed || name in (this.file.state.heads[this.index] ?? {});
      if (owner !== "order") return [];
      if (name in order && !wasTyped) return this.#kept(field, [order[name], label], () => stated(label, written(order[name])));
      const isWanted = wasTyped || lacked.has(field) || !SELDOM_NEEDED.includes(field);
      return isWanted && this.#kept(field, label, () => this.#input(name, label, type, typed[name]));
    });
    const findings = () =>
      element(
        "div",
        {},
        element("p", { class: "verdict" }, say("wholeOrder"), badge(verdict)),
        errors.map((error) => element("p", { class: "finding" }, inPageWords(error.message))),
        noticeList({ notices }),
      );
    return update(this.node, this.#kept("findings", [verdict, errors, notices], findings), update(this.#fields, fields), this.#refusal);
  }

  #input(name, label, type, value) {
    const kind = type === "date" ? { type: "date", max: "9999-12-31" } : { autocomplete: "off", placeholder: say("notStated") };
    const input = element("input", { name, value: written(value ?? ""), ...kind, onchange: () => this.#take(input, type) });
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
    input.ariaInvalid = error ? "true" : null;
    show(this.#refusal, error && failure({ message: `${input.labels[0].textContent}: ${reasonOf(error)}` }, () => this.#take(input, type)));
  }
}

const stated = (label, value) => element("p", { class: "stated" }, element("span", { class: "label" }, label), element("span", {}, value));
