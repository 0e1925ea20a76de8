// The edits that let a type be seen through the signature that hides it.
import {
  descendantsOf,
  genericType,
  isDeclaration,
  type Node,
  partsOf,
  programOf,
  type Seal,
  type Syntax,
  type TextEdit,
  type Type,
  type TypeDeclaration,
  TypePrinter,
} from "../../../../inference/index.js";
import { insertion, replacement } from "../../../core/edits.js";
import { quoted } from "../../../core/english.js";
import { contains, textOf } from "../../../core/spans.js";
import { ancestorsOf, parentOf } from "../../queries/ancestors.js";

export interface Revelation {
  /** The part of the signature that is changed. */
  readonly node: Node;
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

export const hiddenName = ({ path, written }: Seal): string => [...path, written.name].join(".");

/** The signature itself, or for a functor's type that of its result. */
function resultOf({ node: { type } }: Seal): Syntax.ModuleTypeExpression {
  return type.kind === "functorType" ? type.body : type;
}

/** "the signature `S`", or "this signature" if it has no name. */
export function signatureName(seal: Seal, article = "this"): string {
  const { file } = seal;
  let type = resultOf(seal);
  while (type.kind === "with") type = type.inner;
  return type.kind === "name" ? `the signature ${quoted(textOf(file, type.at))}` : `${article} signature`;
}

const isInside = ({ file, node }: Seal, { place }: TypeDeclaration): boolean =>
  place?.file === file && contains(node.inner.at, place.node.at);

/** The `type t` of a signature that is written in place. */
function specificationOf(seal: Seal): Syntax.TypeDefinition | undefined {
  const { path, written } = seal;
  let type: Syntax.ModuleTypeExpression | undefined = resultOf(seal);
  const itemsOf = (): readonly Syntax.Item[] => (type?.kind === "signature" ? type.items : []);
  for (const module of path)
    type = itemsOf()
      .filter((item) => item.kind === "moduleSpecification")
      .find(({ name }) => name.name === module)?.type;
  const definitions = itemsOf().flatMap((item) => (item.kind === "typeItem" ? item.definitions : []));
  return definitions.find(({ name }) => name.name === written.name);
}

/** Where a signature does the hiding. */
const hidingPart = (seal: Seal): Node => specificationOf(seal) ?? resultOf(seal);

/** The hidden type, without the names that exist only behind the signature. Undefined if it is new there. */
function seenFromOutside(seal: Seal): Type | undefined {
  const { written, file } = seal;
  const isLocal = (head: Type & { kind: "applied" }): boolean =>
    isDeclaration(head.head) && (isInside(seal, head.head) || (head.head === written && Boolean(written.manifest)));
  const unaliased = (type: Type): Type =>
    type.kind !== "applied"
      ? type
      : { ...type, alias: type.alias && !isLocal(type.alias) ? type.alias : undefined, args: type.args.map(unaliased) };
  const direct = written.manifest ?? genericType(written);
  const isSayable = (type: Type): boolean =>
    ![...partsOf(type)].some((part) => part.kind === "applied" && isLocal(part));
  if (isSayable(direct)) return direct;
  const expanded = written.arity < 2 ? programOf(file)?.typing.settle(genericType(written)) : undefined;
  return expanded && partsOf(expanded).size < 30 && isSayable(expanded) ? unaliased(expanded) : undefined;
}

/** What follows the `=` in the type's own definition, or else the type as it is printed. */
function definitionText(seal: Seal, parameters: readonly string[], mayBeNew: boolean): string | undefined {
  const { file, node, written } = seal;
  const definition = written.place && isInside(seal, written) ? parentOf(file, written.place.node) : undefined;
  if (mayBeNew && definition && (written.constructors ?? written.fields))
    return file.text.slice(written.place?.node.at.end, definition.at.end).replace(/^\s*=[ \t]*/, "");
  const type = seenFromOutside(seal);
  const modules = [...ancestorsOf(file, node)].flatMap((outer) => (outer.kind === "moduleItem" ? outer.name.name : []));
  const within = modules.slice(1).reverse();
  return type && new TypePrinter({ from: file, within, parameters }, true).print(type);
}

/** The `I` of `module Item = I`, if the type lies in such an alias. */
function aliasedModule({ node, path }: Seal): Node | undefined {
  const items = node.inner.kind === "structure" && path.length > 0 ? node.inner.items : [];
  const item = items.filter((one) => one.kind === "moduleItem").find(({ name }) => name.name === path[0]);
  return item?.module.kind === "name" ? item.module : undefined;
}

function equationFor(seal: Seal): string | undefined {
  const { file, path, written } = seal;
  const module = aliasedModule(seal);
  if (module) return `module ${path[0]} = ${textOf(file, module.at)}`;
  const parameters = Array.from({ length: written.arity }, (_, i) => written.parameterNames?.[i] || `a${i || ""}`);
  const list = parameters.map((name) => `'${name}`).join(", ");
  const text = definitionText(seal, parameters, false);
  return text && `type ${written.arity > 1 ? `(${list}) ` : list && `${list} `}${hiddenName(seal)} = ${text}`;
}

/** Adds to the signature, and takes nothing away. The seals are all of the same one. */
export function revealing(seals: readonly Seal[]): Revelation | undefined {
  const [seal] = seals;
  const what = aliasedModule(seal) && !specificationOf(seal) ? seal.path[0] : hiddenName(seal);
  const edits: TextEdit[] = [];
  const equations = new Set<string>();
  for (const one of seals) {
    const specification = specificationOf(one);
    const parameters = specification?.parameters.map(({ name }) => name);
    const text = parameters ? definitionText(one, parameters, true) : equationFor(one);
    if (!text) return undefined;
    if (specification) edits.push(insertion(specification.at.end, ` =${/^\s/.test(text) ? "" : " "}${text}`));
    else equations.add(text);
  }
  const type = resultOf(seal);
  if (equations.size > 0)
    edits.push(insertion(type.at.end, ` ${type.kind === "with" ? "and" : "with"} ${[...equations].join(" and ")}`));
  const title = `say in the signature what ${quoted(what)} is${edits.length > 1 || equations.size > 1 ? ", and the others too" : ""}`;
  return { node: hidingPart(seal), title, edits };
}

/** For a type that is new in its module, which no `with type` can name. */
export function unsealing({ file, node }: Seal): Revelation | undefined {
  const { type, inner } = node;
  if (descendantsOf(type).some(({ kind }) => kind === "signature")) return undefined;
  const isAfter = type.at.start > inner.at.start;
  const start = isAfter ? inner.at.outerEnd : file.text.slice(0, node.at.start).trimEnd().length;
  return { node: type, title: "leave the signature out", edits: [replacement({ start, end: type.at.outerEnd }, "")] };
}
