// The kinds of slip. Each gives the edits that make one at a node, if it applies there.
const textOf = (text, { start, end }) => text.slice(start, end);
const put = ({ start, end }, text) => ({ start, end, text });
const isPlainCall = (node) =>
  node.type === "CallExpression" && !node.arguments.some(({ type }) => type === "SpreadElement");

/** Two neighbouring letters change places, or one is left out. */
function mistyped(name, random) {
  const at = random.below(name.length - 1);
  const swapped = name.slice(0, at) + name[at + 1] + name[at] + name.slice(at + 2);
  return random.below(2) && swapped !== name ? swapped : name.slice(0, at + 1) + name.slice(at + 2);
}

export const SLIPS = {
  "swapped arguments"(node, text) {
    const [first, second] = isPlainCall(node) ? node.arguments : [];
    const differ = second && textOf(text, first) !== textOf(text, second);
    return differ ? [put(first, textOf(text, second)), put(second, textOf(text, first))] : undefined;
  },
  "wrong property"(node, _, random) {
    const isNamed = node.type === "MemberExpression" && !node.computed && /^[a-z]{3,}$/i.test(node.property.name ?? "");
    return isNamed ? [put(node.property, mistyped(node.property.name, random))] : undefined;
  },
  "dropped call"(node, text) {
    const isNamed =
      isPlainCall(node) && /^(Identifier|MemberExpression)$/.test(node.callee.type) && node.callee.name !== "require";
    return isNamed ? [put(node, textOf(text, node.callee))] : undefined;
  },
};
