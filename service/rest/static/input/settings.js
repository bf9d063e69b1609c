// The settings that are objects: `duty` and `headers`. Each may be a property, or an attribute in JSON.

// Before this script has loaded, a framework knows no such property, and writes the attribute "[object Object]".
// The object is then still in its own record of the element.
function heldByFramework(element, name) {
  const reactKey = Object.keys(element).find((key) => key.startsWith("__reactProps$"));
  if (reactKey) return element[reactKey][name];
  let root = element;
  while (root && !root._vnode) root = root.parentNode ?? root.host;
  return vueNodeOf(element, root?._vnode)?.props?.[name];
}

function vueNodeOf(element, node) {
  if (!node || (node.el === element && node.type === element.localName)) return node;
  const inside = [node.component?.subTree, node.suspense?.activeBranch, ...(Array.isArray(node.children) ? node.children : [])];
  for (const child of inside) {
    const found = vueNodeOf(element, child);
    if (found) return found;
  }
}

// Throws if a setting was given but cannot be read, which must not go unsaid.
function objectSetting(element, name, property) {
  const given = property === undefined ? element.getAttribute(name) : property;
  if (typeof given !== "string") return given;
  return (given === "[object Object]" && heldByFramework(element, name)) || JSON.parse(given || "null");
}
