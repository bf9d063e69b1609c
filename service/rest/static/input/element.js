// <couplint-input>: an order-code field for any form.
const TYPING_PAUSE_MS = 120;
const SLOW_MS = 300;
const MOST_REMEMBERED = 100;
const DEFAULT_TIMEOUT_MS = 4000;
const LONGEST_SENT = 500; // far past any code, so the verdict is the same, and short enough for every proxy
const IME_KEY = 229; // Safari's Enter that ends a composition has this, and no isComposing
const SCRIPT = (document.currentScript ?? document.querySelector("script[src*='embed.js']"))?.src ?? location.href;

// Properties, and the attributes that they mirror.
const TEXTS = { name: "name", defaultValue: "value", placeholder: "placeholder", label: "label", service: "service", timeout: "timeout" };
const FLAGS = { required: "required", disabled: "disabled", blockOnRequest: "block-on-request" };

const STYLE = new CSSStyleSheet();
STYLE.replaceSync(`
  :host { display: block; --good: var(--couplint-valid, #16663a); --ask: var(--couplint-on-request, #7a4d00);
    --bad: var(--couplint-invalid, #b0221c); --accent: var(--couplint-accent, #1856a0); }
  :host([hidden]), [hidden] { display: none !important; }
  * { box-sizing: border-box; }
  p { margin: .4em 0 0; overflow-wrap: anywhere; }
  code, .box { font-family: var(--couplint-font, ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace); }
  .head { position: relative; }
  .box { position: relative; padding: 0 .6em; background: Field; color: FieldText; border: 1px solid #8793a3; border-radius: 6px; }
  .box:focus-within { outline: 3px solid var(--accent); outline-offset: 1px; }
  .line { display: grid; grid-template-columns: minmax(0, 1fr); }
  input, .mirror { grid-area: 1 / 1; width: 100%; height: 2.4em; margin: 0; padding: 0; font: inherit; line-height: 2.4; letter-spacing: inherit; }
  input { color: inherit; background: none; border: 0; outline: 0; }
  .mirror { overflow: hidden; color: transparent; white-space: pre; pointer-events: none; }
  mark { color: inherit; background: none; text-decoration: underline wavy var(--bad) 2px; text-underline-offset: .25em; text-decoration-skip-ink: none; }
  .status { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 .7em; min-height: 2em; padding-top: .4em; }
  .valid { color: var(--good); } .on_request, .unchecked { color: var(--ask); } .invalid, .dead_end { color: var(--bad); }
  .allowed { display: flex; flex-wrap: wrap; align-items: baseline; gap: .3em; margin-top: .4em; font-size: .875em; }
  .allowed button { min-width: 2.4em; min-height: 2em; color: var(--accent); font-weight: 700; }
  .busy :is(.status, .below) { opacity: .45; transition: opacity .1s .2s; }
  ul { position: absolute; z-index: 10; width: 100%; max-height: 16em; margin: .2em 0 0; padding: 0; overflow-y: auto; list-style: none;
    color: FieldText; background: Field; border: 1px solid #d3d9e1; border-radius: 6px; }
  :host(:not(:focus-within)) ul { display: none; }
  li { display: flex; align-items: baseline; gap: .75em; padding: .5em .75em; cursor: pointer; }
  li code { flex: none; min-width: 4em; font-weight: 700; }
  li:hover, button:hover { background: #8882; }
  li[aria-selected=true] { color: #fff; background: var(--accent); }
  button { font: inherit; color: inherit; background: none; border: 1px solid #8793a3; border-radius: 6px; cursor: pointer; }
  .suggestion { display: flex; flex-wrap: wrap; align-items: baseline; gap: .1em .9em; width: 100%; margin-top: .5em; padding: .55em .8em;
    text-align: left; border-style: dashed; }
  .suggestion code { color: var(--accent); font-weight: 700; overflow-wrap: anywhere; }
  .suggestion :is(strong, span) { font-size: .875em; }
  .suggestion strong { color: var(--ask); }
  .same { border: 2px solid var(--good); } .same strong { color: var(--good); }`);

// Strings only ever become text nodes.
function make(tag, attributes, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name.slice(2), value);
    else node.setAttribute(name, value);
  }
  node.append(...children.filter(Boolean));
  return node;
}

// Spans count characters, not UTF-16 units.
function marked(text, findings) {
  const characters = Array.from(text);
  const pieces = [];
  let done = 0;
  for (const [start, end] of findings.map((one) => one.span).filter(Boolean).sort((a, b) => a[0] - b[0])) {
    if (start < done) continue;
    pieces.push(characters.slice(done, start).join(""), make("mark", {}, characters.slice(start, end).join("") || "\u00a0\u00a0"));
    done = end;
  }
  return [...pieces, characters.slice(done).join("")];
}

// Bores are offered by diameter, and a diameter's letters once it has been typed. A bore's label starts with its diameter.
function offers(next, typed) {
  const groups = new Map();
  for (const { code, label, complete } of next) {
    const text = code.split("-").at(-1);
    const mm = label.match(/^([\d.]+) mm/)?.[1];
    const letters = mm ? code.slice(code.lastIndexOf(mm) + mm.length) : "";
    const stem = code.slice(0, code.length - letters.length);
    if (!groups.has(stem)) groups.set(stem, []);
    groups.get(stem).push({ text, label, value: complete ? code : `${code}-`, mm, letters });
  }
  const typedMm = typed.normalize("NFKC").replace(",", ".").match(/([\d.]+)$/)?.[1];
  return [...groups].flatMap(([stem, group]) => {
    const { mm } = group[0];
    if (group.length === 1 || groups.size === 1 || mm === typedMm) return group;
    return { text: `${mm} mm`, label: group.map((one) => one.letters).join(" · "), value: stem };
  });
}

// A bore's allowed values are diameters or letters, and its other half stays.
function withValue(text, { rule, field, span }, value) {
  const characters = Array.from(text);
  const [before, wrong, after] = [[0, span[0]], span, [span[1]]].map((range) => characters.slice(...range).join(""));
  const [, mm, letters] = wrong.normalize("NFKC").match(/^[^\d]?([\d.,]+)(.*)$/s) ?? [];
  if (!/^d[12]$/.test(field) || !mm) return before + value + after;
  if (/^\d/.test(value)) return before + (/\d$/.test(value) ? value + letters : value) + after;
  // The letters of the bore before are missing, so reading stopped at the next field.
  if (rule === "syntax") return before.replace(/\P{N}*$/u, (gap) => value + gap) + wrong + after;
  return before + mm + value + after;
}

function stateOf(text, result, { next, dead_end }) {
  if (!text.trim()) return "empty";
  if (result.code !== null) return result.verdict;
  if (next.length || dead_end === null) return "incomplete"; // a field that takes any number has nothing to offer
  const onlyStopsEarly = result.errors.every(({ span }) => span[0] === span[1]);
  return onlyStopsEarly && dead_end ? "dead_end" : "invalid";
}

class CouplintInput extends HTMLElement {
  static formAssociated = true;
  static observedAttributes = ["value", "placeholder", "label", "lang", "service", "required", "block-on-request"];

  /** The answer of /v1/validate for the text on show, or null. */
  result = null;
  state = "empty";

  #internals = this.attachInternals();
  #input = make("input", { part: "input", role: "combobox", "aria-autocomplete": "list", "aria-controls": "options", "aria-expanded": "false",
    "aria-describedby": "status", autocomplete: "off", autocapitalize: "characters", autocorrect: "off", spellcheck: "false" });
  #mirror = make("div", { class: "mirror", "aria-hidden": "true" });
  #status = make("div", { id: "status", class: "status", part: "status", role: "status" });
  #list = make("ul", { id: "options", part: "options", role: "listbox", tabindex: "-1", hidden: "", onmousedown: (event) => event.preventDefault() });
  #below = make("div", { class: "below", "aria-live": "polite" });
  #frame = make("div", {});
  #offers = [];
  #active = -1;
  #timer;
  #request;
  #duty = null;
  #headers = {};
  #refused = new Map(); // question → answer, so that a later failure of the service lets no known mistake through

  constructor() {
    super();
    const box = make("div", { class: "box", part: "box" }, make("div", { class: "line" }, this.#mirror, this.#input));
    this.#frame.append(make("div", { class: "head" }, box, this.#status, this.#list), this.#below);
    const root = this.attachShadow({ mode: "open", delegatesFocus: true });
    root.adoptedStyleSheets = [STYLE];
    root.append(this.#frame);
    for (const name of ["input", "compositionend"]) this.#input.addEventListener(name, (event) => this.#changed(event.isComposing));
    this.#input.addEventListener("change", () => this.dispatchEvent(new Event("change", { bubbles: true })));
    this.#input.addEventListener("scroll", () => (this.#mirror.scrollLeft = this.#input.scrollLeft));
    this.#input.addEventListener("keydown", (event) => event.isComposing || event.keyCode === IME_KEY || this.#key(event));
  }

  get value() { return this.#input.value; }
  set value(text) { this.#setText(text); }
  /** A duty, as for /v1/validate. */
  get duty() { return this.#duty; }
  set duty(duty) { this.#checkAgainIfOther(this.#duty, (this.#duty = duty ?? null)); }
  /** Sent with every request, such as an API key. */
  get headers() { return this.#headers; }
  set headers(headers) { this.#checkAgainIfOther(this.#headers, (this.#headers = headers ?? {})); }
  get form() { return this.#internals.form; }
  set form(id) { id ? this.setAttribute("form", id) : this.removeAttribute("form"); }
  get labels() { return this.#internals.labels; }
  get willValidate() { return this.#internals.willValidate; }
  get validity() { return this.#internals.validity; }
  get validationMessage() { return this.#internals.validationMessage; }
  checkValidity() { return this.#internals.checkValidity(); }
  reportValidity() { return this.#internals.reportValidity(); }

  // The browser's own would select the text, and the next key would wipe it.
  focus(options) { this.#input.focus(options); }

  connectedCallback() {
    // What a framework set before this script had loaded would hide the properties of the class.
    for (const name of ["value", "duty", "headers", ...Object.keys(TEXTS), ...Object.keys(FLAGS)].filter((one) => Object.hasOwn(this, one))) {
      const early = this[name];
      delete this[name];
      this[name] = early;
    }
    this.#replaceStandIn();
    // A script that runs before the page is parsed sees the element before its children.
    if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", () => this.#replaceStandIn());
    this.#changed();
  }

  disconnectedCallback() { this.#cancel(); }
  formResetCallback() { this.value = this.getAttribute("value"); }
  formStateRestoreCallback(text) { this.value = text; }
  formDisabledCallback(disabled) { this.#input.disabled = this.#frame.inert = disabled; }

  formAssociatedCallback(form) { if (form) holdRequestSubmit(form); }

  attributeChangedCallback(name, old, value) {
    if (value === old) return;
    if (name === "placeholder") this.#input.placeholder = value ?? "";
    else if (name === "value") this.#setText(value);
    else this.#changed();
  }

  /** Checks the text now. Resolves to true once the answer is on show, or to false if newer text overtook it. */
  async check() {
    this.#changed(true);
    this.#timer = setTimeout(() => this.#showSlowness(), SLOW_MS);
    const text = this.value;
    const sent = Array.from(text.toWellFormed?.() ?? text).slice(0, LONGEST_SENT).join("");
    const question = JSON.stringify({ code: sent, duty: this.#duty });
    const request = (this.#request = new AbortController());
    const deadline = setTimeout(() => request.abort(), Number(this.getAttribute("timeout")) || DEFAULT_TIMEOUT_MS);
    let answer = await Promise.allSettled([
      text.trim() ? this.#ask("validate", {}, request.signal, question) : null,
      this.#ask("complete", { prefix: sent }, request.signal),
    ]);
    clearTimeout(deadline);
    if (request !== this.#request) return false;
    clearTimeout(this.#timer);
    if (answer[0].status === "rejected") answer = this.#refused.get(question) ?? answer;
    else this.#remember(question, answer);
    const [validation, completion] = answer;
    this.#present(text, validation, completion.value ?? { next: [] });
    return true;
  }

  #remember(question, answer) {
    this.#refused.delete(question);
    if (answer[0].value && !answer[0].value.valid) this.#refused.set(question, answer);
    if (this.#refused.size > MOST_REMEMBERED) this.#refused.delete(this.#refused.keys().next().value);
  }

  // A framework writes the same value back after each key, which must not move the caret or restart the check.
  #setText(text) {
    if (this.#input.value === String(text ?? "")) return;
    this.#input.value = text ?? "";
    this.#changed();
  }

  #checkAgainIfOther(earlier, now) {
    if (JSON.stringify(earlier) !== JSON.stringify(now)) this.#changed();
  }

  #showSlowness() {
    if (!this.#input.value.trim()) return;
    this.#frame.className = "";
    this.#status.replaceChildren(make("strong", { part: "verdict checking" }, this.#say("slow")));
    this.#below.replaceChildren();
  }

  // A plain <input> inside serves the form for as long as this script has not loaded.
  #replaceStandIn() {
    const standIn = this.querySelector("input");
    const hadFocus = standIn === document.activeElement;
    standIn?.remove();
    if (standIn?.value) this.value = standIn.value;
    if (hadFocus) this.#input.focus();
  }

  get #language() {
    const [wanted] = (this.closest("[lang]")?.lang || navigator.language).toLowerCase().split("-");
    return Object.hasOwn(TRANSLATIONS, wanted) ? wanted : "en";
  }

  #say(key) { return TRANSLATIONS[this.#language][key] ?? WORDS[key]; }

  async #ask(path, query, signal, body) {
    const service = this.hasAttribute("service") ? new URL(this.getAttribute("service").replace(/\/?$/, "/"), document.baseURI) : SCRIPT;
    const url = new URL(`v1/${path}?${new URLSearchParams({ ...query, lang: this.#language })}`, service);
    const response = await fetch(url, { method: body ? "POST" : "GET", headers: { ...this.#headers, Accept: "application/json" }, body, signal });
    const reply = await response.json();
    if (!response.ok || !(reply.verdict || reply.next)) throw Object.assign(new Error(reply.detail), { problem: reply });
    return reply;
  }

  #cancel() {
    clearTimeout(this.#timer);
    this.#request?.abort();
    this.#request = undefined;
  }

  // What is on show belongs to the text before this change, and no form leaves on its word.
  #changed(withoutCheck = false) {
    this.#cancel();
    this.#keepOffersThatFit();
    this.result = null;
    this.state = "checking";
    this.#frame.className = "busy";
    this.#below.inert = true;
    this.#mirror.replaceChildren();
    const label = this.getAttribute("label") ?? this.#internals.labels?.[0]?.textContent.trim();
    this.#input.setAttribute("aria-label", label || this.#say("label"));
    this.#list.setAttribute("aria-label", this.#say("next"));
    this.#tellForm(this.value, this.#say("checking"));
    this.dispatchEvent(new CustomEvent("couplint-checking", { bubbles: true, composed: true }));
    if (this.isConnected && !withoutCheck) this.#timer = setTimeout(() => this.check(), TYPING_PAUSE_MS);
  }

  #tellForm(value, objection) {
    this.#internals.setFormValue(value, this.value);
    if (this.value.trim()) this.#internals.setValidity({ customError: Boolean(objection) }, objection || undefined, this.#input);
    else this.#internals.setValidity({ valueMissing: this.hasAttribute("required") }, this.#say("missing"), this.#input);
  }

  #present(text, validation, completion) {
    const result = (this.result = validation.value ?? null);
    const state = (this.state = validation.status === "rejected" ? "unchecked" : stateOf(text, result, completion));
    const errors = { dead_end: [completion.dead_end], incomplete: [] }[state] ?? result?.errors ?? [];
    const blocks = result && !result.valid && (state !== "on_request" || this.hasAttribute("block-on-request"));
    this.#tellForm(result?.code ?? text, blocks && (errors[0] ?? result.errors[0]).message);
    this.#input.setAttribute("aria-invalid", Boolean(blocks) && state !== "incomplete");
    this.#frame.className = "";
    this.#below.inert = false;
    this.#mirror.replaceChildren(...marked(text, errors.filter((one) => !one.field.startsWith("duty"))));
    this.#mirror.scrollLeft = this.#input.scrollLeft;
    this.#status.replaceChildren(...this.#statusLine(state, result, validation.reason).filter(Boolean));
    this.#below.replaceChildren(
      ...errors.flatMap((one) => [make("p", { part: "message" }, one.message), ...this.#allowedValues(text, one)]),
      ...(result?.notices ?? []).map((one) => make("p", { part: "notice" }, one.message)),
      ...(result && state !== "incomplete" ? result.suggestions : []).map((one) => this.#suggestion(one, result)),
    );
    this.#offer(offers(completion.next, text), state === "empty" || state === "incomplete");
    const detail = { state, result, errors, problem: validation.reason?.problem ?? null };
    this.dispatchEvent(new CustomEvent("couplint-result", { detail, bubbles: true, composed: true }));
  }

  #statusLine(state, result, failure) {
    if (state === "empty") return [];
    const verdict = make("strong", { class: state, part: `verdict ${state}` }, this.#say(state));
    if (state !== "unchecked") return [verdict, result.code && make("code", { part: "code" }, result.code)];
    if (failure.problem?.status === 401) return [verdict, failure.problem.detail];
    if (failure.problem?.status === 422) return [verdict, failure.problem.errors?.[0]?.message];
    console.warn(`couplint: no answer. Is the service up, and is ${location.origin} in COUPLINT_CORS_ORIGINS?`, failure);
    const retry = make("button", { type: "button", part: "retry", onclick: () => this.check() }, this.#say("retry"));
    return [verdict, make("span", {}, this.#say("down"), this.form && ` ${this.#say("goOn")}`), retry];
  }

  #allowedValues(text, error) {
    if (!error.allowed?.length || !error.span || error.field.startsWith("duty")) return [];
    const put = (value) => make("button", { type: "button", part: "allowed", onclick: () => this.#enter(withValue(text, error, value)) }, value);
    return [make("div", { class: "allowed", role: "group", "aria-label": this.#say("allowed") }, this.#say("allowed"), ...error.allowed.map(put))];
  }

  // What unparsed text meant is a guess, so it is called neither the same part nor another.
  #suggestion({ code, same_part, reason, cautions }, result) {
    const kind = same_part ? "same" : result.code || cautions.length ? "other" : "guess";
    const attributes = { type: "button", class: `suggestion ${kind}`, part: `suggestion ${kind}`, onclick: () => this.#enter(code) };
    return make("button", attributes, make("code", {}, code), make("strong", {}, this.#say(kind)), make("span", {}, reason));
  }

  #offer(choices, open) {
    this.#offers = choices;
    const option = ({ text, label, value }, at) =>
      make("li", { id: `option-${at}`, part: "option", role: "option", "aria-selected": "false", onclick: () => this.#enter(value) },
        make("code", {}, text), make("span", {}, label));
    this.#list.replaceChildren(...choices.map(option));
    this.#list.scrollTop = 0;
    this.#open(open && choices.length > 0);
  }

  // Until the answer comes, the list keeps only what continues the text, and closes once the text is one of its codes.
  #keepOffersThatFit() {
    const text = this.#input.value.normalize("NFKC").toUpperCase();
    const fitting = this.#offers.filter(({ value }) => value.startsWith(text));
    this.#offer(fitting, !this.#list.hidden && fitting.every(({ value }) => value !== text));
  }

  #open(open) {
    this.#list.hidden = !open;
    this.#input.setAttribute("aria-expanded", open);
    this.#select(-1);
  }

  #select(at) {
    this.#list.children[this.#active]?.setAttribute("aria-selected", "false");
    const option = this.#list.children[(this.#active = at)];
    option?.setAttribute("aria-selected", "true");
    option?.scrollIntoView({ block: "nearest" });
    if (option) this.#input.setAttribute("aria-activedescendant", option.id);
    else this.#input.removeAttribute("aria-activedescendant");
  }

  #key(event) {
    const count = this.state === "checking" ? 0 : this.#offers.length;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && count) {
      if (this.#list.hidden) this.#open(true);
      this.#select((Math.max(this.#active, step > 0 ? -1 : 0) + step + count) % count);
    } else if (event.key === "Escape" && !this.#list.hidden) this.#open(false);
    else if (event.key === "Enter" && this.#active >= 0) this.#enter(this.#offers[this.#active].value);
    else if (event.key === "Enter") this.#submit();
    else return;
    event.preventDefault();
  }

  #enter(text) {
    this.#input.value = text;
    this.#input.focus();
    this.check();
    for (const name of ["input", "change"]) this.dispatchEvent(new Event(name, { bubbles: true, composed: name === "input" }));
  }

  async #submit() {
    if (!(await this.check())) return;
    const buttons = this.form?.getRootNode().querySelectorAll("button, input") ?? [];
    const button = [...buttons].find((one) => one.form === this.form && submits(one));
    if (button) button.click();
    else this.form?.requestSubmit();
  }
}

for (const [property, name] of Object.entries(TEXTS)) {
  Object.defineProperty(CouplintInput.prototype, property, {
    get() { return this.getAttribute(name) ?? ""; },
    set(text) { text === null || text === undefined ? this.removeAttribute(name) : this.setAttribute(name, text); },
  });
}
for (const [property, name] of Object.entries(FLAGS)) {
  Object.defineProperty(CouplintInput.prototype, property, {
    get() { return this.hasAttribute(name); },
    set(on) { this.toggleAttribute(name, Boolean(on) || on === ""); },
  });
}

// A form counts as invalid while a code is being checked, so that no script sends it. A submission waits instead.
const submits = (button) => ["submit", "image"].includes(button.type);
const stillChecking = (form) => [...form.elements].filter((one) => one instanceof CouplintInput && one.state === "checking" && one.value.trim());

async function onceChecked(form, send) {
  if ((await Promise.all(stillChecking(form).map((one) => one.check()))).every(Boolean)) send();
}

function holdClick(event) {
  const button = event.composedPath().find((one) => one.matches?.("button, input"));
  if (!button?.form || !submits(button) || button.formNoValidate || !stillChecking(button.form).length) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  onceChecked(button.form, () => button.click());
}

// No event tells requestSubmit() from checkValidity(), so the form's method is wrapped.
function holdRequestSubmit(form) {
  if (Object.hasOwn(form, "requestSubmit")) return;
  form.requestSubmit = (submitter) => {
    const send = () => HTMLFormElement.prototype.requestSubmit.call(form, submitter);
    if (stillChecking(form).length) onceChecked(form, send);
    else send();
  };
}

if (customElements.get("couplint-input")) return;
addEventListener("click", holdClick, true);
customElements.define("couplint-input", CouplintInput);
