// What to show about the code under the pointer.
import {
  constructorText,
  type Entity,
  type Program,
  SignaturePrinter,
  type Span,
  TypePrinter,
  valueName,
} from "../../inference/index.js";
import type { Finding } from "../finding.js";
import { contains, ownTokens } from "../tree.js";
import { typedNodeAt } from "../why.js";
import { nameAt } from "./names.js";

export interface Hover {
  readonly at: Span;
  /** OCaml. */
  readonly code: string;
  /** Sentences, with code in backquotes. */
  readonly remarks: readonly string[];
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

export function hoverAt(program: Program, findings: readonly Finding[], offset: number): Hover | undefined {
  const named = nameAt(program, offset);
  const node = named?.node ?? typedNodeAt(program, offset);
  if (!node) return undefined;
  const own =
    node.at.type >= 0
      ? new TypePrinter({ budget: 200, from: program.file }).print(program.typing.read(node.at.type)[0])
      : "";
  const remarks = findings.flatMap((finding) => contribution(program, finding, offset));
  if (!named) return { at: node.at, code: own, remarks };
  const { entity } = named;
  const here = `${valueName(entity.name)} : ${own}`;
  // A name that has one type has no scheme of its own to show.
  if (entity.kind === "value" && !entity.origin && entity.binding !== "declared")
    return { at: node.at, code: here, remarks };
  const general = declarationOf(entity);
  const isInstance = node.kind === "variable" && own !== "" && here !== general;
  return { at: node.at, code: isInstance ? `${here}\n(* in general *)\n${general}` : general, remarks };
}

/** What a place contributes to an error, if it is in its slice. */
function contribution({ file }: Program, { steps, slice, message }: Finding, offset: number): string[] {
  const point = { start: offset, end: offset + 1 };
  const here = steps.filter((step) => step.file === file && contains(step, point));
  const [nearest] = here.toSorted((a, b) => a.end - a.start - (b.end - b.start));
  const takesPart = slice.some(
    (spot) =>
      spot.file === file && contains(spot.node.at, point) && ownTokens(spot).some((span) => contains(span, point)),
  );
  if (steps.length === 0 || !takesPart) return [];
  return [
    `Part of an error: ${message}.`,
    ...(nearest ? [`Here: ${nearest.message.replace(/^(so|but|because) /, "")}.`] : []),
  ];
}
