// The types of literals.
import type { Vertex } from "../../../unifier/index.js";
import { PREDEFINED } from "../names/predefined.js";
import type { Constant, Literal } from "../syntax/tree.js";
import type { Checker } from "./checker.js";

const BITS: Partial<Record<Literal, bigint>> = { int: 63n, int32: 32n, int64: 64n, nativeint: 64n };

export function checkConstant(c: Checker, node: Constant, expected: Vertex): void {
  if (node.text.length > 9 && overflows(node)) c.breaks(node, "integer-range");
  c.equate(expected, c.typing.apply(PREDEFINED[node.literal]), node, "form");
}

/** Literals in other bases may use the sign bit, and a decimal one may be the smallest integer's magnitude. */
function overflows({ literal, text }: Constant): boolean {
  const bits = BITS[literal];
  if (!bits) return false;
  const digits = text.replace(/^-|_|[lLn]$/g, "");
  return /^0[xob]/i.test(digits) ? BigInt(digits) >= 2n ** bits : BigInt(digits) > 2n ** (bits - 1n);
}
