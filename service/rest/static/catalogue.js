// What the rules in force offer to choose from.
import { ask } from "./api.js";
import { language } from "./words.js";

export const catalogue = { series: [], tables: [], motors: [] };

export async function loadCatalogue() {
  Object.assign(catalogue, ...(await Promise.all([ask("catalogue"), ask("motors")])));
}

// By a table's name, or by its kind if it has none. A user's own rows come last.
export const rowsOf = (table) => catalogue.tables.filter((one) => (one.name ?? one.kind) === table).flatMap((one) => one.rows);

export const valuesOf = (table, column) => [...new Set(rowsOf(table).flatMap((row) => row[column] ?? []))];

export function nameOf(table, column, value) {
  const name = rowsOf(table).findLast((row) => row[column] === value && row.name)?.name;
  return name?.[language()] ?? Object.values(name ?? {})[0] ?? value;
}
