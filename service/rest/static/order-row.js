// One line of an order, with the means to correct it.
import { badge, button, element, tableRow, underlined } from "./dom.js";
import { messageOf } from "./order-file.js";
import { addressOf, cellsOf, DECISIONS, shownValue } from "./order-lines.js";
import { codeLink, noticeList } from "./part.js";
import { why } from "./why.js";
import { say } from "./words.js";

const CELLS_SHOWN = 6;
const IN_OWN_COLUMNS = /^line\.(quantity|unit|unit_price|delivery_date)$|^order\./;
const NOT_FROM_A_RULE = ["value-unclear", "not-checked"];

// By heading, each from the fields of a line and its order.
export const FIGURES = {
  quantity: ({ quantity, unit }) => quantity !== undefined && [shownValue(quantity), unit].join(" ").trim(),
  unitPrice: ({ unit_price: price }, { currency }) => (typeof price === "number" ? [shownValue(price, Number.isInteger(price) ? 0 : 2), currency].join(" ").trim() : price),
  deliveryDate: (line) => line.delivery_date,
};

// `table` has what the table adds: its `figures`, an open `editor`, a `refusal`, and what the buttons do.
export function lineRow(line, reply, table) {
  const { result, aside, alike, sharesCell } = line;
  const order = { ...reply.orders?.[result.order_index]?.order, ...result.order };
  const ownSpans = result.errors.filter((error) => error.field !== "line.text").map((error) => error.span);
  const code = [
    sharesCell && result.code && element("p", {}, element("strong", {}, element("code", {}, result.code))),
    result.valid && result.input === result.code ? codeLink(result.code) : underlined(result.input, ownSpans),
    result.editable && !aside && button(say("edit"), table.edit, { class: "small", "aria-label": `${say("edit")} ${result.input || result.place}` }),
  ];
  const canAccept = (one) => result.editable && (() => table.change((target) => ({ ...addressOf(target), code: one.code })));
  const ofRules = result.errors.filter((one) => !NOT_FROM_A_RULE.includes(one.rule));
  const advice = [
    result.suggestions.map((one) => suggestion(one, result, canAccept(one))),
    !result.editable && reply.editable && result.errors.length > 0 && element("p", { class: "caution" }, say("byHand", result.place)),
    result.verdict === "not_covered" && result.was !== undefined && element("p", { class: "caution" }, say("noLongerOurs")),
    alike.length > 1 && (result.errors.length > 0 || table.editor) && allLikeThis(alike.length, table),
    result.code && ofRules.length > 0 && why({ code: result.code, mixed: true, line: result.line, order }, ofRules),
  ];
  return tableRow(headingsWith(table.figures), [
    place(line, reply),
    [badge(line.standing), aside && element("p", { class: "hint" }, say("checkedAs", say(result.verdict))), asideButtons(line, table.change)],
    [table.editor ?? code, was(result.was), table.refusal],
    ...table.figures.map((name) => FIGURES[name](result.line ?? {}, order)),
    [result.errors.map((error) => element("p", {}, messageOf(error, reply))), noticeList(result), !aside && advice],
  ]);
}

export const headingsWith = (figures) => ["row", "verdict", "orderCode", ...figures, "findings"];

const was = (text, tag = "p") => text !== undefined && element(tag, { class: "hint was" }, text ? [say("was"), element("code", {}, text)] : say("wasEmpty"));

function allLikeThis(count, table) {
  const tick = element("input", { type: "checkbox", onchange: () => table.setForAll(tick.checked) });
  tick.checked = table.isForAll;
  return element("label", { class: "tick" }, tick, say("allLikeThis", count));
}

// The row's other cells tell a person which line this is. A B2B order or a printed line has words instead.
function place({ key, result }, reply) {
  const quotes = result.errors.filter((error) => error.field === "line.text").map((error) => error.message.match(/[“„「](.*?)…?[”“」]/s)?.[1]);
  const labelled = (cell) => element("span", { class: "cell" }, cell.heading && element("i", {}, `${cell.heading.slice(0, 40)}: `), marked(cell.text, quotes), was(cell.was, "span"));
  const cells = cellsOf(result, reply);
  const isShown = ({ text, field, isCode, was: old }) => !isCode && (old !== undefined || (text.trim() && text !== result.input && !IN_OWN_COLUMNS.test(field ?? "")));
  const shown = cells.filter(isShown).filter((cell, at) => at < CELLS_SHOWN || cell.field || cell.was !== undefined);
  const words = result.line?.text && !cells.some((cell) => cell.field || cell.text.includes(result.line.text)) && { text: result.line.text };
  return element("p", { class: "place" }, element("b", { tabindex: -1, "data-focus": `place${key}` }, result.place), [...shown, words].filter(Boolean).map(labelled));
}

function asideButtons({ result, aside, sharesCell }, change) {
  const one = (decision, words) =>
    button(say(words), () => change((target) => ({ ...addressOf(target), decision })), { class: "small", "aria-label": `${say(words)} ${(sharesCell && result.code) || result.input}` });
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
