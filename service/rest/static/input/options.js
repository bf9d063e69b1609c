// The list of what can come next.
class Options {
  node = make("ul", { id: "options", part: "options", role: "listbox", tabindex: "-1", hidden: "", onmousedown: (event) => event.preventDefault() });
  // A page's own input cannot point into a shadow root, so its user is told the active option in words.
  spoken = make("div", { "aria-live": "assertive", class: "unseen" });
  #offers = [];
  #active = -1;

  constructor(combobox, enter) {
    Object.assign(this, { combobox, enter });
  }

  offer(offers, open) {
    this.#offers = offers;
    const option = ({ text, label, value }, at) =>
      make("li", { id: `option-${at}`, part: "option", role: "option", "aria-selected": "false", onclick: () => this.enter(value) },
        make("code", {}, text), make("span", {}, label));
    this.node.replaceChildren(...offers.map(option));
    this.node.scrollTop = 0;
    this.#open(open && offers.length > 0);
  }

  // Until the answer comes, the list keeps only what continues the text, and closes once the text is one of its codes.
  keepThoseThatFit(typed) {
    const text = typed.normalize("NFKC").toUpperCase();
    const fitting = this.#offers.filter(({ value }) => value.startsWith(text));
    this.offer(fitting, !this.node.hidden && fitting.every(({ value }) => value !== text));
  }

  // Says whether the key was the list's.
  takeKey(key, { isCurrent }) {
    const count = isCurrent ? this.#offers.length : 0;
    const step = { ArrowDown: 1, ArrowUp: -1 }[key];
    if (step && count) {
      if (this.node.hidden) this.#open(true);
      this.#select((Math.max(this.#active, step > 0 ? -1 : 0) + step + count) % count);
    } else if (key === "Escape" && !this.node.hidden) this.#open(false);
    else if (key === "Enter" && this.#active >= 0) this.enter(this.#offers[this.#active].value);
    else return false;
    return true;
  }

  #open(open) {
    this.node.hidden = !open;
    this.combobox.setAttribute("aria-expanded", open);
    this.#select(-1);
  }

  #select(at) {
    this.node.children[this.#active]?.setAttribute("aria-selected", "false");
    const option = this.node.children[(this.#active = at)];
    option?.setAttribute("aria-selected", "true");
    option?.scrollIntoView({ block: "nearest" });
    if (option) this.combobox.setAttribute("aria-activedescendant", option.id);
    else this.combobox.removeAttribute("aria-activedescendant");
    this.spoken.textContent = option && !this.combobox.isConnected ? `${this.#offers[at].text}, ${this.#offers[at].label}` : "";
  }
}
