// The address carries the tab, the language, the code and every form, so that a link or Back brings them again.
export const parameters = () => new URLSearchParams(location.search);

// `values` maps names to text, and empty text removes a name. A `step` is one that Back undoes.
export function remember(values, { step = false, tab } = {}) {
  const url = new URL(location);
  for (const [name, value] of Object.entries(values)) {
    if (value) url.searchParams.set(name, value);
    else url.searchParams.delete(name);
  }
  if (tab) url.hash = tab === "check" ? "" : tab;
  if (url.href === location.href) return;
  if (step) history.pushState(null, "", url);
  else history.replaceState(null, "", url);
}

export function addressOfCode(code) {
  const query = parameters();
  query.set("code", code);
  return `?${query}`;
}
