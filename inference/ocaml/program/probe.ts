// Types a phrase with a stand-in for what is being written, to learn what may stand there. The program stays as it was.
import { applyEdits } from "../../core/edits.js";
import { TypeTooLarge } from "../../core/limits.js";
import type { Span } from "../../core/site.js";
import type { Type } from "../../core/types.js";
import type { Entry } from "../names/scope.js";
import { parsePhrases } from "../syntax/phrases.js";
import type { Node } from "../syntax/tree.js";
import { nodesAt } from "../syntax/walk.js";
import { Checker } from "../typing/checker.js";
import type { Program } from "./program.js";
import { shifted } from "./reparse.js";
import { checkUnit } from "./unit.js";

/** A name that nothing defines, so that only its context decides its type. */
const STAND_IN = "stand_in'''";

/** Its nodes and their types are valid only while it is being looked at. */
export interface Probe {
  /** The nodes around the stand-in, outermost first. It is empty if the phrase breaks off before that. */
  readonly chain: readonly Node[];
  /** The local names there. */
  readonly scope: Entry | undefined;
  /** Whether something of a type could stand in its place. */
  fits(type: Type): boolean;
}

/** Puts the stand-in in the place of a span. */
export function probe<T>(program: Program, span: Span, look: (probe: Probe) => T): T {
  const { file, typing, scope, isInterface } = program;
  const index = program.indexAt(span.start);
  const old = program.units[index]?.phrase;
  const inside = span.start + 2;
  if (!old || span.start < old.start) return look({ chain: [], scope: undefined, fits: () => true });
  const edited = applyEdits(file.text, [{ ...span, text: ` ${STAND_IN} ` }], old.start, Math.max(old.end, span.end));
  const phrases = [...parsePhrases(edited, isInterface, 0, old.fresh)].map((one) => shifted(one, old.start));
  const phrase = phrases.findLast(({ start }) => start <= inside) ?? phrases[0];
  const checker = new Checker(typing, scope);
  checker.explains = false;
  return typing.tentatively(() => {
    checkUnit(checker, scope, index, phrase, isInterface);
    const around = nodesAt(phrase.item, inside);
    const last = around[around.length - 1];
    const chain = "name" in last && last.name === STAND_IN ? around : [];
    return look({ chain, scope: scopeAt(checker, chain), fits: (type) => fitsAt(program, last, type) });
  });
}

/** The name of a type or field notes no scope, but the error about it does. */
function scopeAt({ problems }: Checker, chain: readonly Node[]): Entry | undefined {
  const unbound = problems.find(({ node }) => node === chain.at(-1));
  return unbound?.kind === "unbound" ? unbound.scope : (chain.findLast(({ at }) => at.scope)?.at.scope as Entry);
}

function fitsAt({ typing }: Program, node: Node, type: Type): boolean {
  try {
    return typing.tentatively(
      () =>
        node.at.type < 0 ||
        typing.unifier.attempt(typing.equation(node.at.type, typing.instantiate(type), node, "use")),
    );
  } catch (error) {
    if (error instanceof TypeTooLarge) return false;
    throw error;
  }
}
