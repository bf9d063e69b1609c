// The lines of an order, with the means to correct them.
import { badge, button, element, failure, show, table, tableRow, underlined } from "./dom.js";
import { addressOf, DECISIONS, editFor, linesOf, samePartEdits, VERDICTS } from "./order-lines.js";
import { codeLink, noticeList } from "./part.js";
import { why } from "./why.js";
import { language, rowCount, say } from "./words.js";

const PAGE_LINES = 100; // ten thousand at once would freeze the page
const CELLS_SHOWN = 6;
const HEADINGS = ["row", "verdict", "orderCode", "quantity", "findings"];

export class OrderTable {
  node = element("div");
  #filter = null;
  #limits = { own: PAGE_LINES, others: PAGE_LINES };
  #ranks = new Map();
  #editing = null; // the line's key, and the text so far
  #forAll = new Set(); // the keys of lines whose next change is for all like them
  #othersOpen = false;
  #error = null; // with the key of its line
  #isBusy = false;

  constructor(takeSteps) {
    this.takeSteps = takeSteps;
    // A line moves under the pointer when another leaves, so the second click of two must not count.
    this.node.addEventListener("click", (event) => event.detail > 1 && event.target.closest("button") && event.stopPropagation(), true);
  }

  show(reply, steps) {
    Object.assign(this, { reply, steps, lines: linesOf(reply, steps, this.#ranks) });
    if (!this.#isBusy) this.#draw();
  }

  // `focus` names the controls that the keyboard may be on afterwards. The first that exists gets it.
  #draw(...focus) {
    const isOther = ({ result }) => result.verdict === "not_covered" && result.was === undefined;
    const others = this.lines.filter(isOther);
    const fold = element(
      "details",
      { id: "others", ontoggle: () => (this.#othersOpen = fold.open) },
      element("summary", {}, say("otherProducts", rowCount(others.length))),
      this.#list(others, "others"),
    );
    fold.open = this.#othersOpen;
    const own = this.lines.filter((line) => !isOther(line));
    const listed = own.filter((line) => !this.#filter || line.standing === this.#filter);
    show(this.node, this.#bar(own), this.#failureOf(undefined), this.#list(listed, "own"), others.length > 0 && fold);
    const controls = [...this.node.querySelectorAll("[data-focus]")];
    focus.map((name) => controls.find((control) => control.dataset.focus === name)).find(Boolean)?.focus();
  }

  #failureOf(key) {
    return this.#error && this.#error.key === key && failure(this.#error);
  }

  #bar(own) {
    const filter = (verdict, content) => {
      const choose = () => ((this.#filter = verdict), this.#draw(`filter-${verdict}`));
      return button(content, choose, { class: "filter", "aria-pressed": this.#filter === verdict, "data-focus": `filter-${verdict}` });
    };
    const counts = [...VERDICTS, ...Object.keys(DECISIONS)].map((name) => [name, own.filter((line) => line.standing === name).length]);
    const filters = counts
      .filter(([name, count]) => count || name === this.#filter)
      .map(([name, count]) => filter(name, badge(name, `${say(name)} ${count.toLocaleString(language())}`)));
    const fixes = samePartEdits(own);
    return element(
      "div",
      { class: "bar" },
      element("div", { class: "filters", role: "group", "aria-label": say("filter") }, filter(null, say("all")), filters),
      fixes.length > 0 && button(say("fixAll", rowCount(fixes.length)), () => this.#take([...this.steps, fixes]), { class: "" }),
      this.steps.length > 0 && button(say("undo"), () => this.#take(this.steps.slice(0, -1)), { "data-focus": "undo" }),
    );
  }

  #list(lines, list) {
    const limit = this.#limits[list];
    const showMore = () => ((this.#limits[list] += PAGE_LINES), this.#draw(`place${lines[limit].key}`));
    return [
      lines.length > 0 && table(HEADINGS, lines.slice(0, limit).map((line, at) => this.#line(line, lines[at + 1]))),
      lines.length > limit && button(say("more", lines.length - limit), showMore),
    ];
  }

  #line(line, next) {
    const { key, result, aside, alike } = line;
    const change = (editOf) => this.#take([...this.steps, (this.#forAll.has(key) ? alike : [result]).map(editOf)], key, next?.key);
    const edit = () => ((this.#editing = { key, text: result.input }), this.#draw("editor"));
    const ownSpans = result.errors.filter((error) => error.field !== "line.text").map((error) => error.span);
    const code = [
      result.valid && result.input === result.code ? codeLink(result.code) : underlined(result.input, ownSpans),
      result.editable && result.input && !aside && button(say("edit"), edit, { class: "small", "aria-label": `${say("edit")} ${result.input}` }),
    ];
    const canAccept = (one) => result.editable && (() => change((target) => editFor(line, one, target)));
    const advice = [
      result.suggestions.map((one) => suggestion(one, result, canAccept(one))),
      !result.editable && this.reply.editable && result.errors.length > 0 && element("p", { class: "caution" }, say("byHand", result.place)),
      result.verdict === "not_covered" && result.was !== undefined && element("p", { class: "caution" }, say("noLongerOurs")),
      alike.length > 1 && (result.errors.length > 0 || this.#editing?.key === key) && this.#allLikeThis(line),
      result.code && result.errors.some((one) => one.rule !== "value-unclear") && why({ code: result.input, mixed: true, line: result.line, order: result.order }),
    ];
    const { quantity, unit } = result.line ?? {};
    return tableRow(HEADINGS, [
      this.#place(line),
      [badge(line.standing), aside && element("p", { class: "hint" }, say("checkedAs", say(result.verdict))), asideButtons(line, change)],
      [
        this.#editing?.key === key ? this.#editor(key, (text) => change((target) => ({ ...addressOf(target), text }))) : code,
        result.was && element("p", { class: "hint" }, say("was"), element("code", {}, result.was)),
        this.#failureOf(key),
      ],
      quantity !== undefined && [quantity.toLocaleString(language()), unit].join(" ").trim(),
      [result.errors.map((error) => element("p", {}, error.message)), noticeList(result), !aside && advice],
    ]);
  }

  #allLikeThis({ key, alike }) {
    const tick = element("input", { type: "checkbox", onchange: () => this.#forAll[tick.checked ? "add" : "delete"](key) });
    tick.checked = this.#forAll.has(key);
    return element("label", { class: "tick" }, tick, say("allLikeThis", alike.length));
  }

  // The row's other cells tell a person which line this is. A B2B order has fields instead.
  #place({ key, result }) {
    const quotes = result.errors.filter((error) => error.field === "line.text").map((error) => error.message.match(/[“„「](.*?)…?[”“」]/s)?.[1]);
    const labelled = (heading, text) => element("span", { class: "cell" }, heading && element("i", {}, `${heading.slice(0, 40)}: `), marked(text, quotes));
    const isOutside = result.notices.some((one) => one.rule === "outside-cells");
    const headings = (!isOutside && this.reply.headings[result.sheet ?? ""]) || [];
    const fieldsAt = this.reply.source.fields.filter((one) => one.sheet === result.sheet && one.field.startsWith("line."));
    const isField = (at, names = /./) => fieldsAt.some((one) => one.heading === headings[at] && names.test(one.field));
    const isShown = (cell, at) => cell.trim() && cell !== result.input && !isField(at, /\.(quantity|unit)$/);
    const columns = result.cells.flatMap((cell, at) => (isShown(cell, at) ? [at] : []));
    const cells = columns.filter((at, number) => number < CELLS_SHOWN || isField(at)).map((at) => labelled(headings[at]?.trim(), result.cells[at]));
    const words = result.line?.text && !fieldsAt.length && labelled("", result.line.text);
    return element("p", { class: "place" }, element("b", { tabindex: -1, "data-focus": `place${key}` }, result.place), cells, words);
  }

  #editor(key, apply) {
    const hasLines = this.#editing.text.includes("\n");
    const attributes = { required: "", spellcheck: "false", "aria-label": say("orderCode"), "data-focus": "editor" };
    const input = element(hasLines ? "textarea" : "input", { ...attributes, oninput: () => (this.#editing.text = input.value) });
    input.value = this.#editing.text;
    const cancel = () => ((this.#editing = this.#error = null), this.#draw(`place${key}`));
    const listeners = { onsubmit: (event) => (event.preventDefault(), apply(input.value)), onkeydown: (event) => event.key === "Escape" && cancel() };
    return element("form", { class: "editor", ...listeners }, input, element("button", { class: "small" }, say("apply")), button(say("cancel"), cancel, { class: "small" }));
  }

  async #take(steps, key, nextKey) {
    if (this.#isBusy) return;
    [this.#isBusy, this.#error, this.node.ariaBusy] = [true, null, "true"];
    try {
      await this.takeSteps(steps);
      this.#editing = null;
      this.#forAll.clear();
    } catch (error) {
      this.#error = { key, message: error.message };
    }
    [this.#isBusy, this.node.ariaBusy] = [false, "false"];
    this.#draw("editor", `place${key}`, `place${nextKey}`, "undo", "filter-null");
  }
}

function asideButtons({ result, aside }, change) {
  const one = (decision, words) =>
    button(say(words), () => change((target) => ({ ...addressOf(target), decision })), { class: "small", "aria-label": `${say(words)} ${result.input}` });
  const choices = () => Object.entries(DECISIONS).map(([name, decision]) => one(decision, `${name}Button`));
  return (aside || result.errors.length > 0) && element("p", { class: "aside" }, aside ? one("", "takeBack") : choices());
}

// A long text is cut, unless a rule quotes it.
function marked(text, quotes) {
  const quote = quotes.find((one) => one && text.includes(one));
  if (!quote) return text.slice(0, 80);
  const at = text.indexOf(quote);
  return [text.slice(Math.max(at - 80, 0), at), element("mark", {}, quote), marked(text.slice(at + quote.length), quotes)];
}

// What unparsed text meant is a guess, so it is called neither the same part nor another.
function suggestion({ code, same_part, reason, cautions }, result, accept) {
  const kind = same_part ? "samePart" : result.code || cautions.length ? "otherPart" : "guessedPart";
  const content = [element("code", {}, code), element("strong", {}, say(kind)), element("span", {}, reason)];
  return accept ? button(content, accept, { class: `suggestion ${kind}`, title: say("accept") }) : element("p", { class: "suggestion fixed" }, content);
}
