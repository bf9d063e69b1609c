// The orders of all files, those that need a person first.
import { badge, button, element, keeper, table, tableRow, update } from "./dom.js";
import { linesButton } from "./order-downloads.js";
import { messageOf, reasonOf } from "./order-file.js";
import { language, say } from "./words.js";

const PAGE_ORDERS = 100;
const HEADINGS = ["orderOf", "customer", "orderNumber", "verdict", "reason"];
const STANDINGS = ["unanswered", "invalid", "on_request", "working", "valid"];

// A file that has no answer stands for its orders.
export function ordersOf(files) {
  const orders = files.flatMap((file, at) => {
    if (file.error || !file.reply) return [{ file, id: `${at}`, standing: file.error ? "unanswered" : "working" }];
    return (file.reply.orders ?? []).map((head, index) => ({ file, index, head, id: `${at}-${index}`, standing: head.verdict }));
  });
  return orders.sort((a, b) => STANDINGS.indexOf(a.standing) - STANDINGS.indexOf(b.standing));
}

export class Inbox {
  node = element("div", { id: "inbox" });
  #kept = keeper();
  #limit = PAGE_ORDERS;

  // `desk` has the files, and can open an order, remove files and draw again.
  constructor(desk) {
    this.desk = desk;
  }

  draw(orders) {
    const list = this.#kept("table", null, () => table(HEADINGS, []));
    update(list.tBodies[0], orders.slice(0, this.#limit).map((order) => this.#row(order)));
    const left = orders.length - this.#limit;
    const showMore = () => ((this.#limit += PAGE_ORDERS), this.desk.draw());
    const hint = this.desk.files().length > 1 && this.#kept("hint", null, () => element("p", { class: "hint" }, say("aboutInbox")));
    return update(this.node, this.#bar(orders), hint, list, left > 0 && this.#kept("more", left, () => button(say("more", left), showMore)));
  }

  #bar(orders) {
    const counts = STANDINGS.map((name) => [name, orders.filter((one) => one.standing === name).length]).filter(([, count]) => count);
    const badges = counts.map(([name, count]) => badge(name, `${say(name)} ${count.toLocaleString(language())}`));
    return update(
      this.#kept("bar", null, () => element("div", { class: "bar" })),
      this.#kept("counts", counts, () => element("h2", { class: "counts" }, say("orderCount", orders.length), badges)),
      this.#kept("download", null, () => linesButton(this.desk.files, { class: "" })),
      this.#kept("clear", null, () => button(say("clearList"), () => this.desk.remove(this.desk.files()))),
    );
  }

  #row({ file, id, index, head, standing }) {
    const fields = head?.order ?? {};
    const reasons = head ? reasonsOf(file.reply, index) : file.error ? [reasonOf(file.error)] : [];
    const where = file.reply?.orders?.length > 1 && head?.place;
    const facts = [file.title, where, fields, standing, reasons[0], reasons.length, file.refusals.size > 0];
    const fileNow = () => this.desk.files()[parseInt(id)];
    return this.#kept(id, facts, () =>
      tableRow(HEADINGS, [
        [head ? button(file.title, () => this.desk.open(id), { class: "link", "data-order": id }) : file.title, where && element("p", { class: "hint" }, where)],
        fields.customer ?? fields.sender,
        fields.number,
        badge(standing),
        [
          file.refusals.size > 0 && element("p", { class: "caution" }, say("changeNotTaken")),
          reasons[0],
          reasons.length > 1 && element("p", { class: "hint" }, say("moreReasons", reasons.length - 1)),
          file.error && element("p", { class: "aside" }, [
            button(say("retry"), () => fileNow().check(), { class: "small" }),
            button(say("removeFile"), () => this.desk.remove([fileNow()]), { class: "small" }),
          ]),
        ],
      ]),
    );
  }
}

// Those of invalid lines, of the order itself, and of its other lines. What was set aside comes last.
function reasonsOf(reply, index) {
  const lines = reply.results.filter((one) => one.order_index === index);
  const messagesOf = ({ errors }) => errors.map((error) => messageOf(error, reply));
  const ofLine = (line) => messagesOf(line).map((message) => `${line.code ?? line.place}: ${line.decision ? say("checkedAs", message) : message}`);
  const open = (verdict) => lines.filter((line) => !line.decision && line.verdict === verdict).flatMap(ofLine);
  const aside = lines.filter((line) => line.decision).flatMap(ofLine);
  return [...open("invalid"), ...messagesOf(reply.orders[index]), ...open("on_request"), ...aside];
}
