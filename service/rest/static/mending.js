// An order's results with equal ones grouped, and the changes that a person has made to it.
import { ask } from "./api.js";

export const VERDICTS = ["invalid", "on_request", "valid", "not_covered"];
export const SET_ASIDE = ["accepted", "notOurs"];
const BATCH_ITEMS = 500;

export class Mending {
  #replacements = new Map(); // typed text → the result of the code that replaces it
  #aside = new Map(); // typed text → one of SET_ASIDE
  #earlier = [];

  constructor(results, { mixed, aside = [] }) {
    this.#aside = new Map(aside);
    this.mixed = mixed;
    const groups = new Map();
    for (const result of results) {
      const key = JSON.stringify([result.input, [...result.errors, ...result.notices].map((finding) => finding.rule)]);
      if (!groups.has(key)) groups.set(key, { original: result, rows: [] });
      groups.get(key).rows.push(result);
    }
    // Sorted once, so that a line stays where it is when it is mended.
    const rank = ({ original }) => 2 * VERDICTS.indexOf(original.verdict) - (original.errors.length ? 0 : Math.sign(original.notices.length));
    this.groups = [...groups.values()].sort((a, b) => rank(a) - rank(b));
  }

  current = (group) => this.#replacements.get(group.original.input) ?? group.original;
  isChanged = (group) => this.#replacements.has(group.original.input);
  changes = () => [...this.#replacements].map(([typed, result]) => [typed, result.input]);
  asideAs = (group) => this.#aside.get(group.original.input);
  aside = () => [...this.#aside];
  // A line that is set aside counts as that, and under no verdict.
  standing = (group) => this.asideAs(group) ?? this.current(group).verdict;
  canUndo = () => this.#earlier.length > 0;

  count(standing) {
    return this.groups.filter((group) => this.standing(group) === standing).reduce((sum, group) => sum + group.rows.length, 0);
  }

  samePartFixes() {
    const fixOf = (group) => !this.asideAs(group) && this.current(group).suggestions.find((one) => one.same_part && !one.cautions.length);
    return this.groups.filter(fixOf).map((group) => ({ typed: group.original.input, code: fixOf(group).code, rows: group.rows.length }));
  }

  // Takes pairs of typed text and code as one step. Every new code is checked like any other.
  async change(pairs) {
    const typedTexts = new Set(this.groups.map((group) => group.original.input));
    const applicable = pairs.filter(([typed]) => typedTexts.has(typed));
    const checked = [];
    for (let from = 0; from < applicable.length; from += BATCH_ITEMS) {
      const items = applicable.slice(from, from + BATCH_ITEMS).map(([, code]) => ({ code }));
      checked.push(...(await ask("validate/batch", { body: JSON.stringify({ items, mixed: this.mixed }) })).results);
    }
    if (!checked.length) return;
    this.#newStep();
    applicable.forEach(([typed, code], at) => (typed === code ? this.#replacements.delete(typed) : this.#replacements.set(typed, checked[at])));
  }

  // Without `kind`, it takes the line back.
  setAside(group, kind) {
    this.#newStep();
    if (kind) this.#aside.set(group.original.input, kind);
    else this.#aside.delete(group.original.input);
  }

  #newStep() {
    this.#earlier.push([new Map(this.#replacements), new Map(this.#aside)]);
  }

  undo() {
    [this.#replacements, this.#aside] = this.#earlier.pop();
  }
}
