// The lines of an order, with the means to mend them.
import { badge, button, element, failure, show, table, tableRow, underlined } from "./dom.js";
import { SET_ASIDE, VERDICTS } from "./mending.js";
import { codeLink, noticeList } from "./part.js";
import { why } from "./why.js";
import { rowCount, say } from "./words.js";

const PAGE_LINES = 100; // ten thousand at once would freeze the page
const ROWS_SHOWN = 3;
const CELLS_SHOWN = 6;
const HEADINGS = ["row", "verdict", "orderCode", "findings"];

export class OrderTable {
  node = element("div");
  #filter = null;
  #limits = { own: PAGE_LINES, others: PAGE_LINES };
  #editing = null;
  #othersOpen = false;
  #error = null;

  constructor(mending, headings, onChange) {
    Object.assign(this, { mending, headings, onChange });
    this.#draw();
  }

  // `focus` names the control that the keyboard should be on afterwards.
  #draw(focus) {
    const { mending } = this;
    const matches = (group) => !this.#filter || [group.original.verdict, mending.standing(group)].includes(this.#filter);
    const isOther = (group) => mending.current(group).verdict === "not_covered" && !mending.isChanged(group);
    const others = mending.groups.filter(isOther);
    const fold = element(
      "details",
      { id: "others", ontoggle: () => (this.#othersOpen = fold.open) },
      element("summary", {}, say("otherProducts", rowCount(others.flatMap((group) => group.rows).length))),
      this.#lines(others, "others"),
    );
    fold.open = this.#othersOpen;
    const own = mending.groups.filter((group) => !isOther(group) && matches(group));
    show(this.node, this.#bar(), this.#error && failure(this.#error), this.#lines(own, "own"), others.length > 0 && fold);
    if (focus) this.node.querySelector(`[data-focus="${focus}"]`)?.focus();
  }

  #bar() {
    const { mending } = this;
    const filter = (verdict, content) => {
      const choose = () => ((this.#filter = verdict), this.#draw(`filter-${verdict}`));
      return button(content, choose, { class: "filter", "aria-pressed": this.#filter === verdict, "data-focus": `filter-${verdict}` });
    };
    const verdicts = [...VERDICTS, ...SET_ASIDE].filter((verdict) => verdict !== "not_covered" && (mending.count(verdict) || verdict === this.#filter));
    const fixes = mending.samePartFixes();
    const fixAll = () => this.#change(fixes.map(({ typed, code }) => [typed, code]), "undo");
    const undo = () => (mending.undo(), this.onChange(), this.#draw(mending.canUndo() ? "undo" : "filter-null"));
    const filters = [filter(null, say("all")), verdicts.map((one) => filter(one, badge(one, `${say(one)} ${mending.count(one).toLocaleString("en")}`)))];
    return element(
      "div",
      { class: "bar" },
      element("div", { class: "filters", role: "group", "aria-label": say("filter") }, filters),
      fixes.length > 0 && button(say("fixAll", rowCount(fixes.reduce((sum, fix) => sum + fix.rows, 0))), fixAll, { class: "" }),
      mending.canUndo() && button(say("undo"), undo, { "data-focus": "undo" }),
    );
  }

  #lines(groups, list) {
    const left = groups.length - this.#limits[list];
    const showMore = () => ((this.#limits[list] += PAGE_LINES), this.#draw(`more-${list}`));
    return [
      groups.length > 0 && table(HEADINGS, groups.slice(0, this.#limits[list]).map((group) => this.#line(group))),
      left > 0 && button(say("more", left), showMore, { "data-focus": `more-${list}` }),
    ];
  }

  #line(group) {
    const result = this.mending.current(group);
    const focus = `edit-${this.mending.groups.indexOf(group)}`;
    const accept = (code) => this.#change([[group.original.input, code]], focus);
    const aside = this.mending.asideAs(group);
    const edit = () => ((this.#editing = group), this.#draw("editor"));
    const aboutTheRow = result === group.original ? [] : group.original.notices.filter((notice) => notice.rule === "row-inactive");
    const notices = noticeList({ notices: [...result.notices, ...aboutTheRow] });
    const code = [
      result.valid && result.input === result.code ? codeLink(result.code) : underlined(result.input, result.errors.map((error) => error.span)),
      group.original.input.trim() && !aside && button(say("edit"), edit, { class: "small", "data-focus": focus, "aria-label": `${say("edit")} ${result.input}` }),
    ];
    const advice = [
      result.suggestions.map((one) => suggestion(one, result, accept)),
      result.code && !result.valid && why({ code: result.code }),
    ];
    return tableRow(HEADINGS, [
      this.#places(group.rows),
      [badge(aside ?? result.verdict), aside && element("p", { class: "hint" }, say("checkedAs", say(result.verdict))), this.#asideButtons(group, result)],
      [
        this.#editing === group ? this.#editor(result, accept, focus) : code,
        this.mending.isChanged(group) && element("p", { class: "hint" }, say("was"), element("code", {}, group.original.input)),
      ],
      [result.errors.map((error) => element("p", {}, error.message)), notices, !aside && advice],
    ]);
  }

  #asideButtons(group, result) {
    if (!result.errors.length) return null;
    const focus = `aside-${this.mending.groups.indexOf(group)}`;
    const choose = (kind) => () => (this.mending.setAside(group, kind), this.onChange(), this.#draw(focus));
    const one = (kind, words) => button(say(words), choose(kind), { class: "small", "data-focus": focus, "aria-label": `${say(words)} ${result.input}` });
    return element("p", { class: "aside" }, this.mending.asideAs(group) ? one(null, "takeBack") : SET_ASIDE.map((kind) => one(kind, `${kind}Button`)));
  }

  #places(rows) {
    const labelled = (heading, cell) => element("span", { class: "cell" }, heading && element("i", {}, `${heading.slice(0, 40)}: `), cell.slice(0, 80));
    const others = ({ sheet, cells, input, notices }) => {
      const headings = notices.some((one) => one.rule === "outside-cells") ? [] : (this.headings[sheet ?? ""] ?? []);
      return cells.flatMap((cell, at) => (cell.trim() && cell !== input ? labelled(headings[at]?.trim(), cell) : [])).slice(0, CELLS_SHOWN);
    };
    const place = ({ sheet, row, column, ...rest }) =>
      element(
        "p",
        { class: "place" },
        element("b", {}, rest.place),
        others({ sheet, ...rest }),
      );
    const rest = rows.slice(ROWS_SHOWN);
    const fill = () => fold.children.length === 1 && fold.append(...rest.map(place));
    const fold = element("details", { ontoggle: fill }, element("summary", {}, say("andMore", rest.length)));
    return [rows.slice(0, ROWS_SHOWN).map(place), rest.length > 0 && fold];
  }

  #editor(result, accept, focus) {
    const input = element("input", { value: result.code ?? result.input, required: "", spellcheck: "false", "aria-label": say("orderCode"), "data-focus": "editor" });
    const cancel = () => ((this.#editing = null), this.#draw(focus));
    function submit(event) {
      event.preventDefault();
      if (input.value.trim()) accept(input.value.trim());
    }
    const listeners = { onsubmit: submit, onkeydown: (event) => event.key === "Escape" && cancel() };
    return element("form", { class: "editor", ...listeners }, input, element("button", { class: "small" }, say("apply")), button(say("cancel"), cancel, { class: "small" }));
  }

  async #change(pairs, focus) {
    this.#error = null;
    try {
      await this.mending.change(pairs);
      this.#editing = null;
      this.onChange();
    } catch (error) {
      this.#error = error;
    }
    this.#draw(focus);
  }
}

// What unparsed text meant is a guess, so it is called neither the same part nor another.
function suggestion({ code, same_part, reason, cautions }, result, accept) {
  const kind = same_part ? "samePart" : result.code || cautions.length ? "otherPart" : "guessedPart";
  const content = [element("code", {}, code), element("strong", {}, say(kind)), element("span", {}, reason)];
  return button(content, () => accept(code), { class: `suggestion ${kind}`, title: say("accept") });
}
