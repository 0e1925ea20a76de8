// The outline of a file, and the declarations of a whole project by name.
import {
  isInterface,
  moduleName,
  type Namespace,
  type Program,
  type SourceFile,
  type Span,
  targetOf,
} from "../../inference/index.js";
import { allTrails, type Declaration, declarationsOf } from "../sources/declarations.js";
import type { Sources } from "../sources/sources.js";
import { declarationOf } from "./hover.js";

type SymbolKind = Namespace | "function";

export interface OutlineEntry {
  readonly name: string;
  readonly kind: SymbolKind;
  readonly detail: string;
  readonly whole: Span;
  readonly at: Span;
  readonly children: readonly OutlineEntry[];
}

/** Without types, the syntax has to tell. */
function kindOf({ namespace, node, whole }: Declaration): SymbolKind {
  const entity = targetOf(node);
  const isFunction =
    entity?.kind === "value"
      ? entity.type.kind === "applied" && entity.type.head.kind === "arrow"
      : /^(fun|function|arrowType)$/.test(
          (whole.kind === "binding" ? whole.value : whole.kind === "valueItem" ? whole.type : whole).kind,
        );
  return isFunction ? "function" : namespace;
}

function entryOf(declaration: Declaration): OutlineEntry {
  const { name, node, whole, children } = declaration;
  const entity = targetOf(node);
  const detail = entity?.kind === "value" ? declarationOf(entity).replace(/^.*? : /, "") : "";
  return { name, kind: kindOf(declaration), detail, whole: whole.at, at: node.at, children: children.map(entryOf) };
}

export function outlineOf(program: Program): OutlineEntry[] {
  return program.units.flatMap(({ phrase }) => declarationsOf(phrase.item)).map(entryOf);
}

export interface ProjectSymbol {
  readonly name: string;
  readonly kind: SymbolKind;
  /** The modules and the type around it, from its file's own. */
  readonly container: string;
  readonly file: SourceFile;
  readonly at: Span;
}

const MOST_FOUND = 500;

function hasLetters(name: string, letters: string): boolean {
  let at = 0;
  for (const letter of letters) {
    at = name.indexOf(letter, at) + 1;
    if (at === 0) return false;
  }
  return true;
}

/** Those whose names have the query's letters in order, closest first. `Shape.area` asks for a container too. */
export function projectSymbols(sources: Sources, paths: readonly string[], query: string): ProjectSymbol[] {
  const [letters, ...outer] = query.trim().toLowerCase().split(".").reverse();
  // Not all of these files are watched.
  sources.refresh();
  const files = paths.flatMap((path) => sources.fileAt(path) ?? []);
  const distance = ({ name, file }: ProjectSymbol): number =>
    (name.toLowerCase().includes(letters) ? 0 : 1000) + 2 * name.length + Number(isInterface(file.path));
  return files
    .flatMap((file) =>
      allTrails(sources.declarationsIn(file)).flatMap((trail): ProjectSymbol[] => {
        const own = trail[trail.length - 1];
        if (!hasLetters(own.name.toLowerCase(), letters)) return [];
        const container = [moduleName(file.path), ...trail.slice(0, -1).map(({ name }) => name)].join(".");
        const isInside = outer.every((part) => container.toLowerCase().includes(part));
        return isInside ? [{ name: own.name, kind: kindOf(own), container, file, at: own.node.at }] : [];
      }),
    )
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, MOST_FOUND);
}
