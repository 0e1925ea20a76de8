// Prints what a file defines, as `ocamlc -i` does.
import type { Vertex } from "../../../unifier/index.js";
import { partsOf, quantified, type Type } from "../../core/types.js";
import { isInlineRecord } from "../modules/declarations.js";
import {
  type Constructor,
  type Entity,
  type Field,
  genericType,
  isDeclaration,
  type Module,
  type TypeDeclaration,
  type Value,
} from "../names/entities.js";
import { PREDEFINED } from "../names/predefined.js";
import type { Signature } from "../names/signature.js";
import type { Program } from "../program/program.js";
import { isOperator } from "../syntax/tokens.js";
import { TypePrinter } from "./types.js";

const WIDTH = 77;
const BUDGET = 500;

export const valueName = (name: string): string => (isOperator(name) ? `( ${name} )` : name);

/** One printer numbers the weak variables of a whole file. */
export class SignaturePrinter {
  private readonly weak = new Map<Vertex, string>();

  valueType({ type, origin, place }: Value, within: readonly string[] = []): string {
    const typing = origin?.typing;
    const weakName = (vertex: Vertex): string => {
      const root = typing?.unifier.find(vertex) ?? vertex;
      if (!this.weak.has(root)) this.weak.set(root, `'_weak${this.weak.size + 1}`);
      return this.weak.get(root) ?? "_";
    };
    const isOpen = typing && [...partsOf(type)].some(({ kind }) => kind === "shared");
    return new TypePrinter({ budget: BUDGET, within, weakName, from: place?.file }).print(
      isOpen ? typing.settle(type) : type,
    );
  }

  program(program: Program): string {
    return this.components(program.exported(), [])
      .map((line) => `${line}\n`)
      .join("");
  }

  /** The lines that declare an entity. Fields and most constructors have none: they are part of their type. */
  entity(entity: Entity, within: readonly string[]): string[] {
    switch (entity.kind) {
      case "value": {
        const type = this.valueType(entity, within) + (entity.primitive ? ` = ${entity.primitive}` : "");
        return fitted(`${entity.primitive ? "external" : "val"} ${valueName(entity.name)} :`, wrapped(type));
      }
      case "type":
        return typeLines(entity, within);
      case "constructor":
        return entity.owner.constructors ? [] : [extensionLine(entity, within)];
      case "module":
        return this.moduleLines(entity.name, entity.module, within);
      case "moduleType":
        return fitted(`module type ${entity.name} =`, this.moduleType(entity.type.module, within));
      default:
        return [];
    }
  }

  private components(signature: Signature, within: readonly string[]): string[] {
    let previous: TypeDeclaration | undefined;
    return signature.visible().flatMap((entity) => {
      const lines = this.entity(entity, within);
      if (entity.kind === "type" && entity.group && entity.group === previous?.group)
        lines[0] = lines[0].replace("type", "and");
      previous = entity.kind === "type" ? entity : undefined;
      return lines;
    });
  }

  private moduleLines(name: string, module: Module, within: readonly string[]): string[] {
    return fitted(`module ${name} :`, this.moduleType(module, [...within, name]));
  }

  private moduleType(module: Module, within: readonly string[]): string[] {
    if (module.kind === "structure") {
      const inner = this.components(module, within);
      const line = ["sig", ...inner.map((part) => part.trim()), "end"].join(" ");
      return line.length + 2 * within.length <= WIDTH ? [line] : ["sig", ...indented(inner), "end"];
    }
    const parameter = module.parameter && this.moduleType(module.parameter.module, [module.parameterName]);
    const written = parameter ? `${module.parameterName} : ${parameter.map((line) => line.trim()).join(" ")}` : "";
    return fitted(`functor (${written}) ->`, this.moduleType(module.result.module, within));
  }
}

const indented = (lines: readonly string[], by = "  "): string[] => lines.map((line) => by + line);

function fitted(head: string, body: readonly string[]): string[] {
  return body.length === 1 && head.length + 1 + body[0].length <= WIDTH
    ? [`${head} ${body[0]}`]
    : [head, ...indented(body)];
}

/** Breaks a long function type after its outermost arrows. */
function wrapped(type: string): string[] {
  const lines = [""];
  let [depth, piece] = [0, ""];
  for (const word of type.split(" ")) {
    piece += (piece && " ") + word;
    depth += word.split("(").length - word.split(")").length;
    if (word !== "->" || depth > 0) continue;
    append(lines, piece);
    piece = "";
  }
  append(lines, piece);
  return lines;
}

function append(lines: string[], piece: string): void {
  const last = lines[lines.length - 1];
  if (last && last.length + 1 + piece.length > WIDTH - 2) lines.push(piece);
  else lines[lines.length - 1] = last ? `${last} ${piece}` : piece;
}

function printerFor({ parameterNames, arity }: TypeDeclaration, within: readonly string[]): TypePrinter {
  const printer = new TypePrinter({ budget: BUDGET, within, parameters: parameterNames }, true);
  for (let slot = 0; slot < arity; slot++) printer.print(quantified(slot));
  return printer;
}

function typeLines(declaration: TypeDeclaration, within: readonly string[]): string[] {
  const printer = printerFor(declaration, within);
  const { manifest, constructors, fields, name } = declaration;
  const own = printer.print({
    ...genericType(declaration),
    head: { ...declaration, modules: [], name } as TypeDeclaration,
  });
  const isAbstract = !constructors && !fields && !declaration.extensible;
  const equation =
    manifest && !(manifest.kind === "applied" && isDeclaration(manifest.head) && manifest.head.application);
  const head = `type ${own.replace(/\/\d+$/, "")}${equation ? ` = ${printerFor(declaration, within).print(manifest)}` : ""}`;
  if (isAbstract) return [head];
  const start = `${head} =${declaration.private ? " private" : ""}`;
  const members = printerFor(declaration, within);
  if (fields) {
    const lines = fields.map((field) => `${fieldText(field, members)};`);
    const line = `${start} { ${lines.join(" ")} }`;
    return line.length <= WIDTH ? [line] : [`${start} {`, ...indented(lines), "}"];
  }
  const cases = constructors?.map((member) => constructorText(member, members)) ?? [".."];
  const line = `${start} ${cases.join(" | ") || "|"}`;
  return line.length <= WIDTH ? [line] : [start, ...cases.map((text, i) => (i === 0 ? "    " : "  | ") + text)];
}

function fieldText({ name, mutable, type, variables, owner }: Field, printer: TypePrinter): string {
  const bound = variables.map((_, i) => printer.print(quantified(owner.arity + i)));
  return `${mutable ? "mutable " : ""}${name} : ${bound.length > 0 ? `${bound.join(" ")}. ` : ""}${printer.print(type)}`;
}

export function constructorText(member: Constructor, printer = new TypePrinter({}, true)): string {
  const argument = (type: Type): string => {
    const fields =
      isInlineRecord(type) && type.kind === "applied" && isDeclaration(type.head) ? type.head.fields : undefined;
    return fields ? `{ ${fields.map((field) => `${fieldText(field, printer)}; `).join("")}}` : printer.printAtom(type);
  };
  const name = member.name === "::" ? "(::)" : member.name;
  const args = member.args.map(argument).join(" * ");
  if (member.generalised) return `${name} : ${args && `${args} -> `}${printer.print(member.result)}`;
  return args ? `${name} of ${args}` : name;
}

function extensionLine(member: Constructor, within: readonly string[]): string {
  const printer = printerFor(member.owner, within);
  const start = member.owner === PREDEFINED.exn ? "exception" : `type ${printer.print(genericType(member.owner))} +=`;
  return `${start} ${constructorText(member, printer)}`;
}
