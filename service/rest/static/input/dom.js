// Building the element's content.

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
