// Reads what a file's annotations, JSDoc comments and imports of packages declare.
import type * as ts from "typescript";
import { isTypeScript } from "../syntax/parse.js";
import type { Compiler, Converter } from "./convert.js";
import type { Annotations, Typed } from "./types.js";

type Lazy = Map<number, () => Typed | undefined>;

export function annotationsOf(
  ts: Compiler,
  checker: ts.TypeChecker,
  converter: Converter,
  file: ts.SourceFile,
): Annotations {
  const [names, results]: Lazy[] = [new Map(), new Map()];
  const written = (name: string, node: ts.TypeNode) => (): Typed => ({
    type: converter.convert(checker.getTypeFromTypeNode(node)),
    declaration: converter.declarationOf(name, node),
  });
  // What TypeScript infers from JavaScript is not a declaration.
  const elsewhere = (name: ts.Identifier) => (): Typed | undefined => {
    const local = checker.getSymbolAtLocation(name);
    const symbol = local && local.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(local) : local;
    const typed = symbol && converter.typed(symbol, name.text);
    return typed?.declaration.authority === "typescript" ? typed : undefined;
  };
  const isAmbient = (node: ts.Node): node is ts.NamedDeclaration =>
    ts.isImportClause(node) ||
    ts.isImportSpecifier(node) ||
    ts.isNamespaceImport(node) ||
    (ts.isFunctionDeclaration(node) && !node.body) ||
    (!isTypeScript(file.fileName) && isRequired(ts, node));

  const pending: ts.Node[] = [file];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (isAmbient(node) && node.name && ts.isIdentifier(node.name))
      names.set(node.name.getStart(file), elsewhere(node.name));
    else if (ts.isParameter(node) || ts.isVariableDeclaration(node)) {
      const type = node.type ?? ts.getJSDocType(node);
      if (type && !ts.isJSDocVariadicType(type))
        names.set(node.name.getStart(file), written(node.name.getText(file), type));
    } else if (ts.isFunctionLike(node) && "body" in node && node.body) {
      const type = node.type ?? ts.getJSDocReturnType(node);
      const name = ts.getNameOfDeclaration(node)?.getText(file) ?? "";
      if (type && !ts.isTypePredicateNode(type)) results.set(node.body.getStart(file), written(name, type));
    }
    ts.forEachChild(node, (child) => void pending.push(child));
  }
  return { ofName: (offset) => names.get(offset)?.(), ofResult: (offset) => results.get(offset)?.() };
}

/** `name` in `const name = require(…)` or `const { name } = require(…)`. */
function isRequired(ts: Compiler, node: ts.Node): boolean {
  const declaration = ts.isBindingElement(node) ? node.parent.parent : node;
  const value = ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  return (
    value !== undefined &&
    ts.isCallExpression(value) &&
    ts.isIdentifier(value.expression) &&
    value.expression.text === "require"
  );
}
