// What to show about the code under the pointer.

import { typedNodeAt } from "../../diagnostics/index.js";
import {
  constructorText,
  type Entity,
  type Program,
  SignaturePrinter,
  type Span,
  TypePrinter,
  valueName,
} from "../../inference/index.js";
import { mentionAt } from "./names.js";

export interface Hover {
  readonly at: Span;
  /** OCaml. */
  readonly code: string;
  readonly entity?: Entity;
}

const MOST_LINES = 20;

export function declarationOf(entity: Entity): string {
  const printer = new SignaturePrinter();
  if (entity.kind === "value") return `${valueName(entity.name)} : ${printer.valueType(entity)}`;
  if (entity.kind === "constructor") return constructorText(entity);
  if (entity.kind === "field") return `${entity.name} : ${new TypePrinter({}, true).print(entity.type)}`;
  const lines = printer.entity(entity, entity.kind === "type" ? entity.modules : []);
  return (lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES), "  …"] : lines).join("\n");
}

export function hoverAt(program: Program, offset: number): Hover | undefined {
  const named = mentionAt(program, offset);
  if (named && !named.node) return { at: named.at, code: declarationOf(named.entity), entity: named.entity };
  const node = named?.node ?? typedNodeAt(program, offset);
  if (!node) return undefined;
  const own =
    node.at.type >= 0
      ? new TypePrinter({ budget: 200, from: program.file }).print(program.typing.read(node.at.type)[0])
      : "";
  if (!named) return { at: node.at, code: own };
  const { entity } = named;
  const here = `${valueName(entity.name)} : ${own}`;
  // A name that has one type has no scheme of its own to show.
  if (entity.kind === "value" && !entity.origin && entity.binding !== "declared")
    return { at: node.at, code: here, entity };
  const general = declarationOf(entity);
  const isInstance = node.kind === "variable" && own !== "" && here !== general;
  return { at: node.at, code: isInstance ? `${here}\n(* in general *)\n${general}` : general, entity };
}
