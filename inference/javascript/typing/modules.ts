// Imports and exports, of ES modules and of CommonJS.
import type * as t from "@babel/types";
import type { Vertex } from "../../../unifier/index.js";
import { TypeTooLarge } from "../../core/limits.js";
import type { Definition } from "../../core/typing.js";
import { definitionOf } from "../solving/schemes.js";
import { exportedLabel } from "../syntax/survey.js";
import { declaredNames, keyName, type Member, type Node, pathOf, type Syntax } from "../syntax/tree.js";
import type { Checker, Exports } from "./checker.js";
import { objectOf } from "./literals.js";
import { bindDeclared } from "./statements.js";
import { bindName } from "./variables.js";

const WHOLE = "";
const nameOf = (node: Syntax): string => keyName(node, false) ?? "";

function importedValue(c: Checker, exports: Exports, name: string, node: Syntax): Vertex {
  const definition = exports.get(name);
  return definition ? c.via(c.solver.typing.use(definition, c.node(node)), node, "use") : c.unknown();
}

export function bindImports(c: Checker, node: t.ImportDeclaration): void {
  const exports = c.imported(node.source.value);
  for (const specifier of node.specifiers) {
    const { local } = specifier;
    if (!exports) bindDeclared(c, local);
    else if (specifier.type !== "ImportNamespaceSpecifier")
      bindName(
        c,
        local,
        importedValue(c, exports, "imported" in specifier ? nameOf(specifier.imported) : "default", local),
        true,
      );
  }
}

/** `module.name`, after `import * as module`. */
export function importedMember(c: Checker, node: Member, label: string): Vertex | undefined {
  const binding = c.survey.bindings.of(node.object);
  const declaration = binding?.declaration;
  if (declaration?.type !== "ImportDeclaration") return undefined;
  const isNamespace = declaration.specifiers.some(
    ({ type, local }) => type === "ImportNamespaceSpecifier" && local === binding?.name,
  );
  const exports = isNamespace ? c.imported(declaration.source.value) : undefined;
  return exports && importedValue(c, exports, label, node);
}

export function requiresPackage(c: Checker, node: Syntax): boolean {
  const request = c.survey.required(node);
  return request !== undefined && !c.imported(request);
}

export function required(c: Checker, node: Syntax): Vertex | undefined {
  const request = c.survey.required(node);
  const exports = request === undefined ? undefined : c.imported(request);
  return exports && importedValue(c, exports, WHOLE, node);
}

type Lookup = () => Definition<Node> | undefined;

/** It is made when the file has been checked. A type is read out only if it is imported. */
export class FileExports implements Exports {
  private readonly named = new Map<string, Lookup>();
  private readonly included: Exports[] = [];

  constructor(private readonly c: Checker) {
    const { body } = c.survey.program;
    for (const statement of body) this.add(statement);
    if (this.named.size + this.included.length === 0) this.addCommonJs(body);
  }

  get(name: string): Definition<Node> | undefined {
    const own = this.named.get(name);
    if (own || name === "default" || name === WHOLE) return own?.();
    return this.included.reduce<Definition<Node> | undefined>((found, other) => found ?? other.get(name), undefined);
  }

  private define(name: string, vertex: Vertex | undefined): void {
    let definition: Definition<Node> | undefined;
    // A name that is exported twice has overloads.
    const isUsable = vertex !== undefined && !this.named.has(name);
    this.named.set(name, () => {
      try {
        definition ??= isUsable ? definitionOf(this.c.solver, vertex) : undefined;
      } catch (error) {
        if (!(error instanceof TypeTooLarge)) throw error;
      }
      return definition;
    });
  }

  private variable(name: Syntax): Vertex | undefined {
    const binding = this.c.survey.bindings.of(name);
    return binding && this.c.variable(binding).always;
  }

  private add(node: t.Statement): void {
    const { c } = this;
    const source = "source" in node && node.source ? c.imported(node.source.value) : undefined;
    if (node.type === "ExportAllDeclaration" && source) this.included.push(source);
    if (node.type === "ExportDefaultDeclaration") {
      const { declaration } = node;
      this.define(
        "default",
        declaration.type === "FunctionDeclaration" && declaration.id
          ? this.variable(declaration.id)
          : c.types.get(declaration),
      );
    }
    if (node.type !== "ExportNamedDeclaration") return;
    for (const name of declaredNames(node)) this.define(nameOf(name), this.variable(name));
    for (const specifier of node.specifiers) {
      const name = nameOf(specifier.exported);
      if (specifier.type !== "ExportSpecifier") this.define(name, undefined);
      else if (node.source) this.named.set(name, () => source?.get(nameOf(specifier.local)));
      else this.define(name, this.variable(specifier.local));
    }
  }

  /** Only an export that is assigned once, at the top level, is known. */
  private addCommonJs(body: readonly t.Statement[]): void {
    const { c } = this;
    const { exportWrites, program, written } = c.survey;
    const assignments = body.flatMap((node) =>
      node.type === "ExpressionStatement" && node.expression.type === "AssignmentExpression" ? [node.expression] : [],
    );
    const row = new Map<string, Vertex>();
    for (const { left, right } of assignments)
      row.set(
        pathOf(left) === "module.exports" ? WHOLE : (exportedLabel(left) ?? "exports"),
        c.types.get(right) ?? c.unknown(),
      );
    const replaced = exportWrites.size === 1 && !written.has("exports") ? row.get(WHOLE) : undefined;
    row.delete("exports");
    const whole =
      replaced ?? (exportWrites.has("exports") ? c.unknown() : objectOf(c, program, row, { isPartial: true }));
    this.define(WHOLE, whole);
    // Tools differ on the default export of a module that was compiled from an ES module.
    if (replaced !== undefined && !written.has("__esModule")) this.define("default", whole);
    const value = c.solver.valueAt(whole);
    for (const label of value?.form === "literal" ? value.labels : [])
      if (label !== "default") this.define(label, c.read(whole, label, program));
  }
}
