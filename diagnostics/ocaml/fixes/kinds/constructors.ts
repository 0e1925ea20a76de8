// What a constructor holds, without the constructor.
import { isDeclaration, PREDEFINED, type Type } from "../../../../inference/index.js";
import { quoted } from "../../../core/english.js";
import { mention } from "../../queries/naming.js";
import { headOf } from "../../queries/types.js";
import { passedTo } from "../editing.js";
import { isMatched, type Kind, LIKELIHOOD } from "../proposal.js";

const MOST_TRIED = 2;

/** Abbreviations are not seen through, so only a trial can rule out a type of another name. */
function couldHold(args: readonly Type[], value: Type): boolean {
  const head = headOf(value);
  if (args.length !== 1) return head?.kind === "tuple" && value.kind === "applied" && value.args.length === args.length;
  return head !== undefined && (headOf(args[0]) ?? head) === head;
}

export const constructors: Kind = {
  at(suspect) {
    const { node, has, needs, cures } = suspect;
    const variant = headOf(needs);
    if (
      !cures ||
      isMatched(suspect) ||
      !isDeclaration(variant) ||
      variant === PREDEFINED.list ||
      variant === PREDEFINED.option
    )
      return [];
    const fitting = (variant.constructors ?? []).filter(({ args }) => couldHold(args, has));
    // Among many that fit, nothing says which was meant.
    if (fitting.length > MOST_TRIED) return [];
    const path = variant.home ? "" : variant.modules.map((module) => `${module}.`).join("");
    return fitting.map(({ name }) => ({
      node,
      title: `wrap ${mention(suspect)} in ${quoted(path + name)}`,
      edits: passedTo(suspect, path + name),
      likelihood: fitting.length === 1 ? LIKELIHOOD.high : LIKELIHOOD.fair + 0.4,
    }));
  },
};
