// The results of an order as the table lists them.
import { written } from "./numbers.js";
import { say } from "./words.js";

export const VERDICTS = ["invalid", "on_request", "valid", "not_covered"];
// By name, the words that a checked copy shows for a line that was set aside.
export const DECISIONS = { accepted: "accepted", notOurs: "not ours" };

export const addressOf = ({ sheet, row, column, which }) => ({ sheet, row, column, which });
const rankOf = (line) => (line.was === undefined ? 2 * VERDICTS.indexOf(line.verdict) - (line.errors.length ? 0 : Math.sign(line.notices.length)) : 0);

// A value that is unclear comes as its text.
export const shownValue = (value, decimals = 0) =>
  typeof value === "number" ? written(value, { minimumFractionDigits: decimals, maximumFractionDigits: 6 }) : value;

// `ranks` are those of earlier replies, so that a line stays where it is when it is corrected.
export function linesOf(reply, index, ranks) {
  const alike = new Map();
  const cellOf = ({ sheet, row, column }) => JSON.stringify([sheet, row, column]);
  const withSeveral = new Set(reply.results.filter((result) => result.which === "2").map(cellOf));
  const lines = reply.results.filter((result) => belongs(result, reply, index)).map((result) => {
    const key = JSON.stringify(addressOf(result));
    if (!ranks.has(key)) ranks.set(key, rankOf(result));
    const aside = Object.keys(DECISIONS).find((name) => DECISIONS[name] === result.decision);
    const likeness = JSON.stringify([aside, ...likenessOf(result, reply)]);
    if (!alike.has(likeness)) alike.set(likeness, []);
    alike.get(likeness).push(result);
    return { key, result, aside, standing: aside ?? result.verdict, alike: alike.get(likeness), sharesCell: withSeveral.has(cellOf(result)) };
  });
  return lines.sort((a, b) => ranks.get(a.key) - ranks.get(b.key));
}

// A result of no order is a title, say, or a line that a mail holds twice. That is shown once.
function belongs(result, { orders }, index) {
  if (result.order_index !== undefined) return index === undefined || result.order_index === index;
  const isRepeat = orders && result.code && !result.editable;
  return !isRepeat && (index === undefined || orders.length === 1);
}

// Lines are alike if they say the same about the part. A column that we do not know may say something, such as a bore.
function likenessOf(result, reply) {
  const { input, which, words, errors, suggestions, editable } = result;
  const unknown = cellsOf(result, reply).filter(({ field, isPosition, isCode }) => !field && !isPosition && !isCode);
  const said = [words, unknown.map((cell) => cell.text)];
  return [input.trim(), which, editable, said, errors.map((one) => one.message), suggestions.map((one) => one.code)];
}

// The row's cells, each with the field that it gave, if any.
export function cellsOf(result, { headings, source }) {
  const own = (!result.which.startsWith("note") && headings[result.sheet ?? ""]) || [];
  return result.cells.map((text, at) => {
    const column = lettersOf(at);
    const read = source.fields.find((one) => one.sheet === result.sheet && one.column === column);
    const isPosition = !read && text.trim() === result.position;
    const heading = (own[at] ?? read?.heading)?.trim() || (isPosition && say("position"));
    return { text, heading, was: result.old_cells?.[at] ?? undefined, field: read?.field, isCode: column === result.column, isPosition };
  });
}

const lettersOf = (index) => (index >= 26 ? lettersOf(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));

export function samePartEdits(lines) {
  const safe = lines.filter(({ result, aside }) => result.safe_code && result.editable && !aside);
  return safe.map(({ result }) => ({ ...addressOf(result), code: result.safe_code }));
}
