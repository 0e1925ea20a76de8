// The text of a script's slice: its own tokens, and the script with holes.
import { javascript as js, type Place, type SourceFile, type Span } from "../../inference/index.js";
import { type HoledLine, withHoles } from "../core/holes.js";
import { gapsIn, textOf } from "../core/spans.js";

export function ownTokens({ file, node }: Place): Span[] {
  const parts = node instanceof js.Node ? js.partsOf(node.syntax).map(js.spanOf) : [];
  return gapsIn(node.at, parts, (span) => textOf(file, span));
}

/** Only the part of the slice that is in this file, since no other's tree is at hand. */
export function holedScript(file: SourceFile, root: js.Syntax, slice: readonly Place[]): HoledLine[] {
  // A piece of syntax has a new node each time that it takes part, and here it needs to have one.
  const nodes = new Map<js.Syntax, js.Node>();
  const nodeOf = (syntax: js.Syntax): js.Node => {
    const node = nodes.get(syntax) ?? new js.Node(file, syntax);
    nodes.set(syntax, node);
    return node;
  };
  const parentOf = ({ node: { syntax } }: Place<js.Node>): js.Node | undefined => {
    const chain = js.chainTo(root, js.spanOf(syntax));
    const parent = chain[chain.includes(syntax) ? chain.indexOf(syntax) - 1 : chain.length - 1];
    return parent && parent !== root ? nodeOf(parent) : undefined;
  };
  const own = slice.flatMap(({ node }) => (node instanceof js.Node && node.file === file ? [nodeOf(node.syntax)] : []));
  return withHoles<js.Node>(
    own.map((node) => ({ file, node })),
    {
      parentOf,
      childrenOf: ({ node }) => js.partsOf(node.syntax).map(nodeOf),
      // A name carries a value without an equation of its own, so the path may need one that the slice lacks.
      isFixed: ({ node }) => node.kind === "ObjectProperty" || node.kind === "Identifier",
      outerSpan: ({ at }) => at,
      tokensOf: ownTokens,
    },
  );
}
