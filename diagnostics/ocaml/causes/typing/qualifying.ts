// The edits that give a rebound name its earlier meaning back.
import {
  descendantsOf,
  type Entity,
  isDeclaration,
  type Node,
  PRECEDENCE,
  PREDEFINED,
  type Program,
  type Syntax,
  type TextEdit,
  type Type,
  type Value,
} from "../../../../inference/index.js";
import { insertion, replacement } from "../../../core/edits.js";
import { counted, quoted } from "../../../core/english.js";
import { contains } from "../../../core/spans.js";
import { operand, replaced } from "../../fixes/editing.js";
import { LIKELIHOOD, type Proposal } from "../../fixes/proposal.js";
import { parentOf } from "../../queries/ancestors.js";
import { wholeCallAround } from "../../queries/calls.js";
import { valueAt } from "../../queries/forms.js";
import { spelt, valueNamed } from "../../queries/meanings.js";
import { typeOfValue } from "../../queries/solved.js";
import { headOf, spineOf } from "../../queries/types.js";

export interface Rebinding {
  readonly use: Syntax.Variable;
  /** What the use means now, and what it would have meant. */
  readonly value: Value;
  readonly earlier: Value;
  /** The value or module that has taken the name, and the `open` that brought it. */
  readonly hider: Entity;
  readonly opener: Syntax.Name | undefined;
  /** What to put in front of the use, if the earlier meaning can still be named. */
  readonly modules: readonly string[] | undefined;
}

/** A rebound use, and the type that it was given and could not take. */
export interface Tripped extends Rebinding {
  readonly type: Type | undefined;
}

/** Puts a function in the place of a name. A qualified operator cannot stand between its operands. */
function calling({ file }: Program, use: Syntax.Variable, code: string, isNegated = false): TextEdit[] {
  const parent = parentOf(file, use);
  if (parent?.kind !== "apply" || parent.callee !== use || parent.form === "call")
    return isNegated ? [] : replaced({ file, node: use }, code, PRECEDENCE.atom);
  const call = [code, ...parent.args.map((arg) => operand(file, arg, PRECEDENCE.atom))].join(" ");
  return replaced({ file, node: parent }, isNegated ? `not (${call})` : call, PRECEDENCE.apply);
}

/** For a comparison that was narrowed to ints: the function for the type that is compared, such as `String.equal`. */
function specialised(program: Program, { use, type, value, earlier }: Tripped): string | undefined {
  const firstOf = (one: Value | undefined): Type | undefined => one && spineOf(typeOfValue(program, one)).parameters[0];
  const head = headOf(type);
  const isNarrowed = headOf(firstOf(value)) === PREDEFINED.int && firstOf(earlier)?.kind === "variable";
  if (!isNarrowed || !isDeclaration(head) || head.arity > 0) return undefined;
  const isBuiltIn = !head.place && head.modules.length === 0;
  const modules = isBuiltIn ? [head.name[0].toUpperCase() + head.name.slice(1)] : head.modules;
  const stem = use.name === "=" || use.name === "<>" ? "equal" : use.name;
  const names = [stem, `${stem}_${head.name}`].map((name) => ({ modules, name }));
  const found = names.find((name) => headOf(firstOf(valueNamed(program, use, name))) === head);
  return found && spelt(found);
}

const qualified = ({ use, modules = [] }: Rebinding): string =>
  spelt({ modules: [...modules, ...use.modules], name: use.name });

/** Alternatives, each of which mends all of some uses. The first use is the one that is reported. */
export function qualifications(program: Program, all: readonly Tripped[]): Proposal[] {
  const [own] = all;
  const generally = (one: Tripped): TextEdit[] => calling(program, one.use, qualified(one));
  const specially = (one: Tripped): TextEdit[] => {
    const code = specialised(program, one);
    return code ? calling(program, one.use, code, one.use.name === "<>") : generally(one);
  };
  const more = all.length > 1 ? `, and mend ${counted(all.length - 1, "more use")}` : "";
  const proposal = (code: string, edits: TextEdit[], likelihood: number): Proposal => ({
    node: own.use,
    title: `use ${quoted(code)}${more}`,
    edits,
    likelihood,
  });
  const special = specialised(program, own);
  // An author who defines a name may have meant that one, and have made some other mistake in calling it.
  const isSure = own.opener && all.length === 1 && !own.earlier.place && !own.value.place && !special;
  return [
    ...(special ? [proposal(special, all.flatMap(specially), LIKELIHOOD.high + 1)] : []),
    proposal(qualified(own), all.flatMap(generally), isSure ? LIKELIHOOD.telling : LIKELIHOOD.high),
  ];
}

/** For local data that hides one of the author's own functions: all that is not a call gets a new name. */
export function renaming(program: Program, { use, value }: Rebinding): Proposal[] {
  const { file } = program;
  const { item } = program.units[program.indexAt(use.at.start)].phrase;
  const binder = value.place?.node;
  const isCalled = (node: Node): boolean => wholeCallAround(file, node)?.callee === node;
  const head = headOf(typeOfValue(program, value));
  if (binder?.kind !== "binder" || binder.punned || !contains(item.at, binder.at)) return [];
  if (!isCalled(use) || !head || head.kind === "arrow") return [];
  const nodes = descendantsOf(item);
  const name = `${use.name}'`;
  if (nodes.some((node) => "name" in node && node.name === name)) return [];
  const data = nodes.filter((node) => node.kind === "variable" && valueAt(node) === value && !isCalled(node));
  const edits = [replacement(binder.at, name), ...data.map(({ at }) => insertion(at.end, "'"))];
  return [{ node: binder, title: "give it another name", edits, likelihood: LIKELIHOOD.high }];
}
