// Parses the items of structures and signatures.
import { parseBindings, startsLocalItem } from "./bindings.js";
import { type Cursor, NOTHING } from "./cursor.js";
import { parseConstructor, parseTypeDefinition } from "./definitions.js";
import { parseSequence, startsExpression } from "./expressions.js";
import {
  functorOf,
  functorTypeOf,
  parseFunctorParameters,
  parseModule,
  parseModuleName,
  parseModuleType,
} from "./modules.js";
import { parseBinder } from "./names.js";
import { SPARE_IN } from "./problem.js";
import type { Expression, Item, ModuleExpression, UnsupportedItem } from "./tree.js";
import { parsePolyType } from "./types.js";

export const ITEM_KEYWORDS: ReadonlySet<string> = new Set(
  "let type exception external val open include module class [%%".split(" "),
);

/** Takes any `;;`, and says whether there was one. Only then, or at the very start, may an expression follow. */
export function skipSeparators(p: Cursor): boolean {
  const found = p.is(";;");
  while (p.accept(";;"));
  return found;
}

/** The items of a `struct` or `sig`, and its `end`. */
export function parseItems(p: Cursor, inSignature: boolean, opener: number): Item[] {
  const items: Item[] = [];
  for (let fresh = true; !p.is("END"); fresh = false) {
    fresh = skipSeparators(p) || fresh;
    if (!ITEM_KEYWORDS.has(p.kind) && !(fresh && startsExpression(p))) break;
    items.push(parsePhrase(p, inSignature, fresh));
  }
  p.expect("end", opener);
  return items;
}

/** An item or, if the place is `fresh`, an expression. */
export function parsePhrase(p: Cursor, inSignature: boolean, fresh: boolean): Item {
  const { start } = p;
  if (inSignature) return parseItem(p, true);
  if (p.is("let") && !(fresh && startsLocalItem(p))) return parseLet(p, fresh);
  if (!fresh || !startsExpression(p)) return parseItem(p, false);
  const inner = parseSequence(p);
  return { kind: "expressionItem", at: p.site(start), inner };
}

function parseLet(p: Cursor, fresh: boolean): Item {
  const { start } = p;
  p.advance();
  const extended = p.acceptExtension();
  const { recursive, bindings } = parseBindings(p);
  const body = fresh && p.accept("in") ? parseSequence(p) : undefined;
  if (p.is("in")) p.fail(body ? "a definition" : SPARE_IN, start);
  if (extended) {
    const values = body
      ? NOTHING
      : bindings.flatMap(({ pattern }) => (pattern.kind === "binder" ? [pattern.name] : []));
    return { ...unsupportedItem(p, start, "extension nodes"), values };
  }
  if (!body) return { kind: "letItem", at: p.site(start), recursive, bindings };
  const inner: Expression = { kind: "let", at: p.site(start), recursive, bindings, body };
  return { kind: "expressionItem", at: p.site(start), inner };
}

export function parseItem(p: Cursor, inSignature: boolean): Item {
  const { start, kind } = p;
  if (p.is("#")) return parseDirective(p);
  if (p.is("[%%") || p.is("QUOTED_EXTENSION")) {
    p.skipBalanced();
    return { ...unsupportedItem(p, start, "extension nodes"), open: true };
  }
  if (!ITEM_KEYWORDS.has(kind) || kind === "let") {
    return p.missing(inSignature ? "a declaration such as `val` or `type`" : "a definition");
  }
  p.advance();
  const extended = p.acceptExtension();
  const item = parseAfterKeyword(p, kind, start, inSignature);
  return extended ? { ...unsupportedItem(p, start, "extension nodes"), open: true } : item;
}

function parseAfterKeyword(p: Cursor, keyword: string, start: number, inSignature: boolean): Item {
  switch (keyword) {
    case "type": {
      const recursive = !p.accept("nonrec");
      const definitions = p.separated("and", parseTypeDefinition);
      return { kind: "typeItem", at: p.site(start), recursive, definitions };
    }
    case "exception": {
      const definition = parseConstructor(p);
      return { kind: "exceptionItem", at: p.site(start), definition };
    }
    case "open": {
      p.accept("!");
      const inner = parseModule(p);
      return { kind: "openItem", at: p.site(start), inner };
    }
    case "include":
      return parseInclude(p, start, inSignature);
    case "module":
      return p.leave(p.enter(), parseModuleItem(p, start, inSignature));
    case "class":
      return skipClasses(p, start);
    default:
      return parseValue(p, start, keyword === "external");
  }
}

function parseValue(p: Cursor, start: number, isExternal: boolean): Item {
  const binder = parseBinder(p);
  p.expect(":");
  const type = parsePolyType(p);
  const strings: string[] = [];
  if (isExternal) {
    p.expect("=");
    if (!p.is("CONSTANT")) p.fail("the name of a primitive, as a string");
    while (p.is("CONSTANT")) strings.push(p.take());
  }
  return { kind: "valueItem", at: p.site(start), binder, type, primitive: isExternal ? strings.join(" ") : undefined };
}

function parseInclude(p: Cursor, start: number, inSignature: boolean): Item {
  if (inSignature) {
    const inner = parseModuleType(p);
    return { kind: "includeSpecification", at: p.site(start), inner };
  }
  const inner = parseModule(p);
  return { kind: "includeItem", at: p.site(start), inner };
}

function parseModuleItem(p: Cursor, start: number, inSignature: boolean): Item {
  if (p.accept("rec")) {
    const items = p.separated("and", () => parseModuleBinding(p, start, inSignature));
    const modules = items.flatMap((item) => ("name" in item ? [item.name.name] : []));
    return { ...unsupportedItem(p, start, "recursive modules"), modules };
  }
  if (!p.accept("type")) return parseModuleBinding(p, start, inSignature);
  const name = p.name(p.is("LOWER") ? "LOWER" : "UPPER", "a name");
  const type = p.accept("=") || p.accept(":=") ? parseModuleType(p) : undefined;
  return { kind: "moduleTypeItem", at: p.site(start), name, type };
}

function parseModuleBinding(p: Cursor, start: number, inSignature: boolean): Item {
  const name = parseModuleName(p);
  const parameters = parseFunctorParameters(p);
  const { start: colon } = p;
  const type = p.accept(":") ? parseModuleType(p) : undefined;
  if (inSignature && type) {
    return { kind: "moduleSpecification", at: p.site(start), name, type: functorTypeOf(p, parameters, type) };
  }
  if (!(inSignature && p.accept(":="))) p.expect("=");
  const inner = parseModule(p);
  const body: ModuleExpression = type ? { kind: "ascription", at: p.site(colon), inner, type } : inner;
  return { kind: "moduleItem", at: p.site(start), name, module: functorOf(p, parameters, body) };
}

/** A class ends at the next item. A `let` belongs to the class unless it follows a finished class body. */
function skipClasses(p: Cursor, start: number): Item {
  const types: string[] = [];
  p.accept("type");
  let [expectsName, openLets, previous] = [true, 0, "class"];
  while (!p.is("END") && !p.is(";;") && !p.is("end")) {
    const continues = openLets > 0 || ["=", "->", "in"].includes(previous);
    if (ITEM_KEYWORDS.has(p.kind) && !continues) break;
    if (expectsName && p.is("LOWER")) types.push(p.text);
    expectsName = (p.is("and") && openLets === 0) || (expectsName && !p.is("LOWER"));
    openLets += Number(p.is("let")) - Number(p.is("in"));
    previous = p.kind;
    p.skipBalanced();
  }
  return { ...unsupportedItem(p, start, "objects"), types };
}

/** `#use "file.ml"` and the like, which may bring any name into scope. */
function parseDirective(p: Cursor): Item {
  const { start } = p;
  p.advance();
  const name = p.is("UPPER") ? p.take() : p.name("LOWER", "the name of a directive").name;
  while (["CONSTANT", "LOWER", "UPPER", ".", "true", "false"].includes(p.kind)) p.advance();
  return { ...unsupportedItem(p, start, "toplevel directives"), open: /use|load|require/.test(name) };
}

function unsupportedItem(p: Cursor, start: number, feature: string): UnsupportedItem {
  const names = { values: NOTHING, types: NOTHING, modules: NOTHING };
  return { kind: "unsupportedItem", at: p.site(start), feature, ...names, open: false };
}
