// Fixes, each of which was checked on the edited program: the error is gone, and none is new.
import type { Problem, Program, TextEdit } from "../../inference/index.js";
import type { Conflict } from "../conflicts/conflict.js";
import { Allowance, type Laboratory } from "../conflicts/laboratory.js";
import type { Fix } from "../finding.js";
import { suggestionsFor } from "../problems/unbound.js";
import { nameSpan } from "../service/names.js";
import { parentOf } from "../tree.js";
import { quoted } from "../words/english.js";

function checked(laboratory: Laboratory, problem: Problem, fixes: readonly Fix[]): Fix[] {
  const allowance = new Allowance();
  return fixes.filter(({ edits }) => {
    const effect = laboratory.edit(edits, allowance);
    return effect?.complete && effect.caused === 0 && effect.cured.has(problem);
  });
}

export function fixesForProblem(program: Program, laboratory: Laboratory, problem: Problem): Fix[] {
  const { node } = problem;
  if (problem.kind !== "unbound" || !("name" in node) || node.name !== problem.name || node.kind !== "variable")
    return [];
  const respell = (text: string): Fix => ({
    title: `write ${quoted(text)}`,
    edits: [{ ...nameSpan(program.file, node), text }],
    sure: false,
  });
  return checked(laboratory, problem, suggestionsFor(program, problem).map(respell));
}

export function fixesForConflict({ slice, program, problem }: Conflict, laboratory: Laboratory): Fix[] {
  const fixes = slice.flatMap(({ file, node }): Fix[] => {
    if (file !== program.file || node.kind !== "tuple" || parentOf(file, node)?.kind !== "list") return [];
    const edits = node.elements.slice(1).map((element, i): TextEdit => {
      const comma = file.text.indexOf(",", node.elements[i].at.outerEnd);
      return { start: comma, end: Math.min(comma + 1, element.at.outerStart), text: ";" };
    });
    return [{ title: "separate the elements with semicolons", edits, sure: true }];
  });
  return checked(laboratory, problem, fixes);
}
