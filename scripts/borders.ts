// The part of `npm run lint` that keeps the borders between folders. Tests and their helpers may cross them.
import { readdirSync, readFileSync } from "node:fs";
import { posix, sep } from "node:path";
import ts from "typescript";
import { type Import, LAYERS, violations } from "./borders/rules.js";

function sourcesIn(layer: string): string[] {
  const paths = readdirSync(layer, { recursive: true, encoding: "utf8" }).map(
    (name) => `${layer}/${name.replaceAll(sep, "/")}`,
  );
  return paths.filter((path) => path.endsWith(".ts") && !/\.test\.ts$|\/testing\//.test(path));
}

/** What names a module at this node. `ts.preProcessFile` would miss `export * as`. */
function specifierAt(node: ts.Node): ts.Node | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) return node.argument.literal;
  return ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword
    ? node.arguments[0]
    : undefined;
}

function importsOf(from: string): Import[] {
  const nodes: ts.Node[] = [ts.createSourceFile(from, readFileSync(from, "utf8"), ts.ScriptTarget.Latest)];
  for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
  return nodes
    .flatMap((node) => specifierAt(node) ?? [])
    .filter(ts.isStringLiteralLike)
    .map(({ text }) => {
      // The package can import itself by its name.
      if (/^whytype(\/|$)/.test(text)) return { from, to: "index.ts", isPackage: false };
      const isPackage = !text.startsWith(".");
      const to = isPackage ? text : posix.join(posix.dirname(from), text).replace(/\.js$/, ".ts");
      return { from, to, isPackage };
    });
}

const imports = LAYERS.flatMap(sourcesIn).flatMap(importsOf);
const found = violations(imports);
for (const line of found) console.error(line);
console.log(`${imports.length} imports, ${found.length} across a border`);
process.exitCode = found.length > 0 ? 1 : 0;
