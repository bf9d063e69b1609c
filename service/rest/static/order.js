// The Order tab: which files it has, and whether it shows their list or one order.
import { parameters, remember } from "./address.js";
import { button, byId, element, failure, keeper, show, update } from "./dom.js";
import { blame, textsOf } from "./forms.js";
import { inPageWords, OrderFile, reasonOf } from "./order-file.js";
import { Inbox, ordersOf } from "./order-inbox.js";
import { keep, kept } from "./order-storage.js";
import { OrderView } from "./order-view.js";
import { language, say } from "./words.js";

const CHECKED_AT_ONCE = 2;
const KEY_NEEDED = 401;

const form = byId("order-form");
const note = element("div", { id: "order-note", role: "status" });
const keptNodes = keeper();
const inbox = new Inbox({ files: () => files, open: openOrder, remove, draw });
const views = new WeakMap(); // by file and then by order, so that an open editor outlasts a look at the list
let files = [];
let onDisk; // the one file that was last chosen
let newcomer; // a single file that is being checked, and will then take the place of the one on show
let shown; // an OrderView
let isKept = true;
let showsFileStatus = false; // and not the outcome of something that a person did
let isPressed = false;

export function open() {
  if (newcomer?.error?.status === KEY_NEEDED) tryNewcomer(newcomer);
  checkAll(files.filter((file) => file.checkedIn !== language() || file.error?.status === KEY_NEEDED));
  draw();
}

// Each worker takes the next file that is left.
function checkAll(due) {
  for (const file of due) [file.checkedIn, file.error] = [language(), undefined];
  const left = due.values();
  const work = async () => {
    for (const file of left) if (files.includes(file)) await file.check();
  };
  Array.from({ length: CHECKED_AT_ONCE }, work);
}

function use(chosen) {
  files = chosen;
  for (const file of files) file.onChange = () => files.includes(file) && changed(file);
  isKept = keep(files);
}

function changed(file) {
  isKept = keep(files);
  if (file.isBusy && byId("reply")) show(note); // it no longer tells the truth
  setTimeout(draw); // once those who waited for the answer have had their turn
}

function viewOf(file, index, isFromList) {
  if (!views.has(file)) views.set(file, new Map());
  const [known, key] = [views.get(file), `${index} ${isFromList}`];
  if (!known.has(key)) known.set(key, new OrderView(file, index, { isFromList }));
  return known.get(key);
}

// As one order if it is one, and otherwise all its lines.
const viewOfFile = (file) => viewOf(file, file.reply.orders?.length === 1 ? 0 : undefined, false);

function draw() {
  if (isPressed) return; // what is under the pointer must stay there until the click is over
  const orders = ordersOf(files);
  const hasList = files.length > 1 || orders.length > 1;
  const opened = hasList && orders.find((one) => one.head && one.id === parameters().get("order"));
  const only = files.length === 1 && files[0].reply && files[0];
  const view = opened ? viewOf(opened.file, opened.index, true) : only && viewOfFile(only);
  if (view !== shown) turnTo(view);
  if (view) view.draw({ isKeptCopy: view.file === only && !onDisk });
  const above = opened ? navigation(orders, opened) : hasList && inbox.draw(orders);
  update(byId("order-result"), above, view && view.top, files.length > 0 && note, view && view.node);
  form.querySelector(".columns").hidden = Boolean(opened);
  form.elements.mixed.closest("label").hidden = files.length > 1;
  byId("add-files").hidden = files.length !== 1 || Boolean(opened) || !files[0].state.options.mixed;
  form.querySelector("details").hidden = files.length > 1 && !view;
  if (files.length === 1 && !newcomer) showStatusOf(files[0]);
}

function turnTo(view) {
  shown = view;
  show(note);
  for (const control of view ? form.querySelectorAll("[name]") : []) {
    control[control.type === "checkbox" ? "checked" : "value"] = view.file.state.options[control.name] ?? "";
  }
}

function showStatusOf(file) {
  const status = file.error ? failure({ message: reasonOf(file.error) }, () => file.check()) : !file.reply && say("working");
  if (status || showsFileStatus) show(byId("order-status"), status);
  showsFileStatus = Boolean(status);
}

function navigation(orders, opened) {
  const next = orders.slice(orders.indexOf(opened) + 1).find((one) => one.head);
  const buttons = () => [button(say("allOrders"), () => openOrder("")), next && button(say("nextOrder"), () => openOrder(next.id)), files.length > 1 && button(say("removeFile"), () => remove([shown.file]))];
  return keptNodes("navigation", [next?.id, files.length > 1], () => element("div", { class: "actions" }, buttons()));
}

function openOrder(id) {
  const last = parameters().get("order");
  remember({ order: id }, { step: true });
  isPressed = false;
  draw();
  (id ? shown?.top.firstChild : [...inbox.node.querySelectorAll("[data-order]")].find((one) => one.dataset.order === last))?.focus();
}

const mayLose = (leaving) => {
  const edited = leaving.filter((file) => file.hasEdits);
  return !edited.length || confirm(say("loseEdits", edited.map((file) => file.title).join(", ")));
};

function remove(leaving) {
  if (!mayLose(leaving)) return;
  use(files.filter((file) => !leaving.includes(file)));
  remember({ order: "" });
  onDisk = undefined;
  draw();
}

function report(...content) {
  showsFileStatus = false;
  show(byId("order-status"), content);
}

function fail(error, ...more) {
  const messages = blame(form, error.problems);
  report(failure({ message: messages.length ? inPageWords(messages.join(" ")) : reasonOf(error) }), more);
  form.querySelector("[aria-invalid]")?.focus();
}

// The order on show stays until the new one has been read, and until its edits may go.
async function tryNewcomer(file) {
  newcomer = file;
  blame(form);
  report(say("working"));
  await file.check();
  if (newcomer !== file) return;
  if (file.error) return fail(file.error);
  newcomer = undefined;
  if (file.reply.unreadable && files.some((one) => one.hasEdits)) return fail(file.reply.unreadable);
  report();
  if (mayLose(files)) {
    use([file]);
    remember({ order: "" });
  } else {
    onDisk = undefined;
    turnTo(shown); // the form shows its options again
  }
  open();
}

// An edit names a place, so it holds only while the bytes are cut into the same cells. A typed head names an order.
async function readAgain(file) {
  const options = { ...textsOf(form), ...(files.length > 1 && { mixed: "1" }) };
  const stay = (...names) => names.every((name) => (options[name] ?? "") === (file.planned.options[name] ?? ""));
  const keepsCells = stay("encoding", "delimiter");
  const keepsOrders = keepsCells && stay("sheet", "column");
  if (!keepsCells && !mayLose([file])) return;
  newcomer = undefined;
  blame(form);
  report(say("working"));
  const next = ({ steps, heads }) => ({ options, steps: keepsCells ? steps : [], heads: keepsOrders ? heads : {} });
  await file.change(next).then(() => report(), fail);
  if (!keepsOrders) views.delete(file);
  draw();
}

// Where there is a list of files, more are added to it. Otherwise the new ones take the place of the old.
function take(chosen, { adds = files.length > 1 } = {}) {
  const isThere = ({ name, bytes }) => files.find((file) => file.name === name && file.hasBytes(bytes));
  if (chosen.length === 1 && !adds) {
    if (isThere(chosen[0])) return readAgain(files[0]);
    return tryNewcomer(new OrderFile({ ...chosen[0], state: { options: textsOf(form) } }));
  }
  const staying = adds ? files : chosen.map(isThere).filter((file) => file?.planned.options.mixed);
  if (!mayLose(files.filter((file) => !staying.includes(file)))) return;
  const added = chosen.filter((one) => !staying.includes(isThere(one))).map((one) => new OrderFile(one));
  newcomer = undefined;
  report();
  use([...new Set(staying), ...added]);
  remember({ order: "" });
  open();
}

export async function takeFiles(chosen, { adds = files.length > 1 } = {}) {
  if (!chosen.length) return;
  onDisk = chosen.length === 1 && !adds ? chosen[0] : undefined;
  byId("pasted").value = "";
  // A browser refuses to read a folder, and a chosen file that has changed since.
  const read = await Promise.all(chosen.map((one) => one.arrayBuffer().then((bytes) => ({ name: one.name, bytes: new Uint8Array(bytes) }), () => null)));
  if (read.some(Boolean)) take(read.filter(Boolean), { adds: adds || files.length > 1 });
  const lost = chosen.filter((_, at) => !read[at]).map((one) => one.name);
  if (lost.length) fail(new Error(say("fileChanged", lost.join(", "))), button(say("chooseAgain"), () => byId("file").click()));
}

for (const [id, how] of [["file", {}], ["more-files", { adds: true }]]) {
  byId(id).addEventListener("change", (event) => {
    takeFiles([...event.target.files], how);
    event.target.value = ""; // so that the same file, once corrected, can be chosen again
  });
}
byId("add-files").addEventListener("click", () => byId("more-files").click());

form.addEventListener("submit", (event) => {
  event.preventDefault();
  if (byId("pasted").value.trim()) {
    onDisk = undefined;
    take([{ bytes: new TextEncoder().encode(byId("pasted").value) }]);
    if (files.length > 1) byId("pasted").value = "";
  } else if (onDisk) takeFiles([onDisk]);
  else if (shown) readAgain(shown.file);
  else if (files.length) checkAll(files);
  else fail(new Error(say("nothingGiven")));
});

byId("order-result").addEventListener("pointerdown", (event) => (isPressed = event.button === 0 && Boolean(event.target.closest("button, summary, .tick"))));
for (const name of ["pointerup", "pointercancel", "blur"]) addEventListener(name, () => isPressed && ((isPressed = false), setTimeout(draw)));
addEventListener("beforeunload", (event) => files.some((file) => file.hasEdits && (!isKept || file.planned !== file.state)) && event.preventDefault());

use(kept().map((one) => new OrderFile(one)));
