// A name that means something else than its author thinks: a missing `rec`, a type defined again, or a field of two records.
import {
  isDeclaration,
  type Node,
  type Program,
  type SourceFile,
  type Syntax,
  targetOf,
} from "../../../../inference/index.js";
import { insertion, replacement } from "../../../core/edits.js";
import { quoted } from "../../../core/english.js";
import { contains } from "../../../core/spans.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { ancestorsOf, parentOf } from "../../queries/ancestors.js";
import { callAround, operatorOf, valueAt } from "../../queries/forms.js";
import { unrecursiveBinding } from "../../queries/scope.js";
import { headOf } from "../../queries/types.js";
import { isEnclosed } from "../editing.js";
import { type Kind, LIKELIHOOD, type Proposal } from "../proposal.js";

export function addRec({ program }: Pick<Contradiction, "program">, use: Node, name: string): Proposal[] {
  const found = unrecursiveBinding(program, use, name);
  if (!found) return [];
  const headline = `without \`rec\`, ${quoted(name)} calls an earlier function of that name`;
  const edits = [insertion(found.owner.at.start + "let".length, " rec")];
  return [
    {
      node: found.binding.pattern,
      title: `define ${quoted(name)} with \`let rec\``,
      edits,
      likelihood: LIKELIHOOD.telling,
      headline,
      label: "defined without `rec`",
    },
  ];
}

/** A wrapper around an earlier function of its name would, with `rec`, call itself for ever. */
function couldEnd(program: Program, use: Syntax.Variable): boolean {
  const definition = unrecursiveBinding(program, use, use.name)?.binding.value;
  const inside = [...ancestorsOf(program.file, use)].filter(({ at }) => definition && contains(definition.at, at));
  const isConditional = inside.some(
    (one, i) =>
      one.kind === "case" ||
      (one.kind === "if" && inside[i - 1] !== one.condition) ||
      /^(&&|\|\|)$/.test(operatorOf(one)?.name ?? ""),
  );
  const call = callAround(program.file, use);
  const isParameter = (arg: Node): boolean =>
    parentOf(program.file, valueAt(arg)?.place?.node ?? arg)?.kind === "parameter";
  const isUnchanged = call?.position === -1 && call.args.every(isParameter);
  return isConditional && !isUnchanged;
}

function missingRec(contradiction: Contradiction): Proposal[] {
  const uses = contradiction.slice.filter(({ file }) => file === contradiction.program.file).slice(0, 40);
  return uses.flatMap(({ node }) =>
    node.kind === "variable" &&
    node.modules.length === 0 &&
    valueAt(node)?.binding !== "parameter" &&
    couldEnd(contradiction.program, node)
      ? addRec(contradiction, node, node.name)
      : [],
  );
}

/** With the rest of its line, if nothing else is on it. */
function wholeLines({ text }: SourceFile, { at }: Node): { start: number; end: number } {
  const rest = /^\s*?(;;)?[ \t]*(\r?\n)?/.exec(text.slice(at.end, at.end + 200))?.[0] ?? "";
  return { start: at.start, end: at.end + rest.length };
}

function shadowedType({ program: { file }, trace }: Contradiction): Proposal[] {
  const [a, b] = trace.ends.map(headOf).filter(isDeclaration);
  if (!a || !b || a.name !== b.name) return [];
  const own = [a, b]
    .flatMap(({ place }) => (place?.file === file ? [place.node] : []))
    .sort((x, y) => y.at.start - x.at.start)[0];
  const definition = own && parentOf(file, own);
  const item = definition && parentOf(file, definition);
  if (item?.kind !== "typeItem" || item.definitions.length > 1) return [];
  const headline = `this defines a new type ${quoted(a.name)}, which does not mix with the earlier one`;
  return [
    {
      node: own,
      title: `remove this definition of ${quoted(a.name)}`,
      edits: [replacement(wholeLines(file, item), "")],
      likelihood: LIKELIHOOD.telling,
      headline,
      label: "hides the earlier type of this name",
    },
  ];
}

/** A field or constructor means the newest of its name, unless the type is known by then. */
function wrongOwner({ program: { file }, trace, slice }: Contradiction): Proposal[] {
  const types = trace.ends.map(headOf).filter(isDeclaration);
  const members = trace.links.flatMap(({ node, reason }) =>
    reason === "member" ? [targetOf(node.kind === "construct" ? node.name : node)] : [],
  );
  const [shared] = members.flatMap((member) => {
    const other = types.find(
      (type) =>
        member &&
        "owner" in member &&
        type !== member.owner &&
        (type.fields ?? type.constructors)?.some(({ name }) => name === member.name),
    );
    return member && other ? [{ member, other }] : [];
  });
  if (!shared) return [];
  const type = `${shared.other.arity > 0 ? "_ " : ""}${[...shared.other.modules, shared.other.name].join(".")}`;
  const headline = `two types have the ${shared.member.kind} ${quoted(shared.member.name)}, and OCaml takes the later one`;
  const binders = new Set(
    slice.flatMap(({ node }) =>
      valueAt(node)?.binding === "parameter" && valueAt(node)?.place?.file === file
        ? (valueAt(node)?.place?.node ?? [])
        : [],
    ),
  );
  return [...binders].slice(0, 4).map((node) => {
    const isAlone = isEnclosed(node);
    const edits = isAlone
      ? [insertion(node.at.end, ` : ${type}`)]
      : [insertion(node.at.start, "("), insertion(node.at.end, ` : ${type})`)];
    return {
      node,
      title: `say that it is ${quoted(type)}, with an annotation`,
      edits,
      likelihood: LIKELIHOOD.telling,
      headline,
    };
  });
}

export const shadowing: Kind = {
  about: (contradiction) => [missingRec, shadowedType, wrongOwner].flatMap((propose) => propose(contradiction)),
};
