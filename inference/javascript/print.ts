// Prints types in TypeScript's notation. A parameter's type is made up of what the function does with it.
import type { Applied, Type } from "../core/types.js";
import type { Declared } from "./declared/types.js";
import { isUse, RESULT, SUBJECT } from "./solving/uses.js";
import { builtinName, type Closure, type Instance, isValue } from "./solving/values.js";
import { GUARD } from "./syntax/conditions.js";
import { parametersOf } from "./syntax/tree.js";

const BUDGET = 40;
const key = (label: string): string => (/^[\p{L}_$][\p{L}\d_$]*$/u.test(label) ? label : JSON.stringify(label));
const arrayOf = (element: string): string => (/^\(.*=>/.test(element) ? `(${element})[]` : `${element}[]`);

export function printDeclared(type: Declared): string {
  if (type.kind === "primitive" || type.kind === "parameter") return type.name;
  if (type.kind !== "object") return "unknown";
  const args = type.args.map(printDeclared);
  if (/^(Readonly)?Array$/.test(type.shape.name)) return arrayOf(args[0]);
  return type.shape.name ? type.shape.name + (args.length > 0 ? `<${args.join(", ")}>` : "") : type.shape.text();
}

export const printType = (type: Type): string => new Printer().print(type);

class Printer {
  private left = BUDGET;
  /** The uses of each variable, and what captured variables stand for. */
  private readonly uses = new Map<Type, Applied[]>();
  private readonly known = new Map<Type, Type>();
  private readonly returned = new Set<Type>();
  private readonly names = new Map<Type, string>();

  print(type: Type): string {
    if (this.left-- <= 0) return "…";
    const known = this.known.get(type);
    if (known) return this.print(known);
    if (type.kind !== "applied" || !isValue(type.head)) return this.variable(type);
    const { head, args } = type;
    if (head.form === "closure") return this.closure(head, args);
    if (head.form === "instance") return this.instance(head, args);
    if (head.form !== "literal") return head.form === "absent" ? "undefined" : head.name;
    if (head.name) return head.name;
    const fields = head.labels
      .slice(0, Math.max(1, this.left))
      .map((label, i) => `${key(label)}: ${this.print(args[i])}`);
    return `{ ${[...fields, ...(head.isPartial || fields.length < args.length ? ["…"] : [])].join("; ")} }`;
  }

  private instance(head: Instance, args: readonly Type[]): string {
    if (builtinName(head) === "Array") return arrayOf(this.print(args[0]));
    if (!head.shape.name) return head.shape.text();
    return head.shape.name + (args.length > 0 ? `<${args.map((arg) => this.print(arg)).join(", ")}>` : "");
  }

  private closure(closure: Closure, captured: readonly Type[]): string {
    const scheme = closure.scheme();
    const [ends, ...uses] = scheme?.type.kind === "applied" ? (scheme.type.args as readonly Applied[]) : [];
    if (!scheme || !ends) return "Function";
    uses.forEach((use, i) => {
      if (scheme.uses[i].inner < GUARD.choice)
        this.uses.set(use.args[SUBJECT], [...(this.uses.get(use.args[SUBJECT]) ?? []), use]);
    });
    const [result, ...inputs] = ends.args;
    const parameters = parametersOf(closure.node);
    captured.forEach(
      (type, i) => void (type === inputs[parameters.length + i] || this.known.set(inputs[parameters.length + i], type)),
    );
    this.returned.add(result);
    const listed = parameters.map((node, i) => {
      const name = node.type === "AssignmentPattern" ? node.left : node.type === "RestElement" ? node.argument : node;
      const marked = `${node.type === "RestElement" ? "..." : ""}${name.type === "Identifier" ? name.name : `arg${i}`}`;
      return `${marked}${node.type === "AssignmentPattern" ? "?" : ""}: ${this.print(inputs[i])}`;
    });
    return `(${listed.join(", ")}) => ${this.names.get(result) ?? (result.kind === "applied" || this.known.has(result) ? this.print(result) : "unknown")}`;
  }

  private variable(type: Type): string {
    const members = new Map<string, string>();
    for (const { head, args } of this.uses.get(type) ?? []) {
      if (!isUse(head)) continue;
      const result = (): string => this.print(args[RESULT]);
      if (head.does === "fit") return printDeclared(head.type);
      if (head.does === "count") return "number";
      if (head.does === "default")
        return args[SUBJECT + 1].kind === "applied" ? this.print(args[SUBJECT + 1]) : result();
      if (head.does === "iterate") return `Iterable<${result()}>`;
      if (head.does === "call")
        return `(${args
          .slice(SUBJECT + 1)
          .map((arg, i) => `arg${i}: ${this.print(arg)}`)
          .join(", ")}) => ${result()}`;
      if (head.does === "read" && !members.has(head.label))
        members.set(head.label, `${key(head.label)}${head.isOptional ? "?" : ""}: ${result()}`);
    }
    if (members.size > 0) return `{ ${[...members.values()].join("; ")} }`;
    if (this.returned.has(type) && !this.names.has(type)) this.names.set(type, "TUVWXYZ"[this.names.size % 7]);
    return this.names.get(type) ?? "unknown";
  }
}
