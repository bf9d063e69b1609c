// The results of an order as the table lists them.
export const VERDICTS = ["invalid", "on_request", "valid", "not_covered"];
// By name, the words that a checked copy shows for a line that was set aside.
export const DECISIONS = { accepted: "accepted", notOurs: "not ours" };

export const addressOf = ({ sheet, row, column }) => ({ sheet, row, column });
const placeKey = ({ sheet, row, column }) => JSON.stringify([sheet, row, column]);
const rankOf = (line) => (line.was === undefined ? 2 * VERDICTS.indexOf(line.verdict) - (line.errors.length ? 0 : Math.sign(line.notices.length)) : 0);

// `ranks` are those of earlier replies, so that a line stays where it is when it is corrected.
export function linesOf(reply, steps, ranks) {
  const cells = [...reply.results, ...withoutResult(reply, steps)];
  const [seen, alike] = [new Map(), new Map()];
  const lines = cells.map((result) => {
    const place = placeKey(result);
    seen.set(place, (seen.get(place) ?? 0) + 1);
    const key = `${place}${seen.get(place)}`;
    if (!ranks.has(key)) ranks.set(key, rankOf(result));
    const aside = Object.keys(DECISIONS).find((name) => DECISIONS[name] === result.decision);
    const likeness = JSON.stringify([result.input.trim(), result.errors.map((error) => error.message), aside, result.editable]);
    if (!alike.has(likeness)) alike.set(likeness, []);
    alike.get(likeness).push(result);
    return { key, result, aside, standing: aside ?? result.verdict, alike: alike.get(likeness) };
  });
  for (const line of lines) line.sharesCell = seen.get(placeKey(line.result)) > 1;
  return lines.sort((a, b) => ranks.get(a.key) - ranks.get(b.key));
}

// An edit can leave a cell with nothing that the server checks. It must not drop out of sight.
function withoutResult(reply, steps) {
  const rows = new Set(reply.results.map(({ sheet, row }) => JSON.stringify([sheet, row])));
  const edits = new Map(steps.flat().filter((edit) => edit.text !== undefined).map((edit) => [placeKey(edit), edit]));
  const lost = [...edits.values()].filter(({ sheet, row }) => !rows.has(JSON.stringify([sheet, row])));
  const nothing = { verdict: "not_covered", errors: [], notices: [], suggestions: [], cells: [], editable: true, was: "" };
  return lost.map((edit) => ({ ...nothing, ...addressOf(edit), input: edit.text, place: `${edit.sheet ? `${edit.sheet}!` : ""}${edit.column}${edit.row}` }));
}

// In a cell with several codes, the edit must say which.
export function editFor({ result, sharesCell }, suggestion, target = result) {
  if (!sharesCell) return { ...addressOf(target), code: suggestion.code };
  const characters = Array.from(result.input);
  characters.splice(suggestion.span[0], suggestion.span[1] - suggestion.span[0], suggestion.code);
  return { ...addressOf(target), text: characters.join("") };
}

export function samePartEdits(lines) {
  const safe = lines.filter(({ result, aside, sharesCell }) => result.safe_code && result.editable && !aside && !sharesCell);
  return safe.map(({ result }) => ({ ...addressOf(result), code: result.safe_code }));
}


// The earlier reply, with the rows that the new one has checked. Null if the file is now read differently.
export function withRows(earlier, reply) {
  if (JSON.stringify(earlier.source) !== JSON.stringify(reply.source)) return null;
  const [tables, rows] = [reply.source.tables.map((one) => one.sheet), new Set(reply.rows)];
  const isInTable = (one) => tables.includes(one.sheet) && one.row !== null && !one.notices.some(({ rule }) => rule === "outside-cells");
  const results = [...earlier.results.filter((one) => isInTable(one) && !rows.has(one.row)), ...reply.results];
  const sheetOf = (one) => (isInTable(one) ? tables.indexOf(one.sheet) : tables.length);
  results.sort((a, b) => sheetOf(a) - sheetOf(b) || (isInTable(a) ? a.row - b.row : 0));
  return { ...earlier, results, summary: { total: results.length } };
}
