// The cases to learn from: each is the suspects of a first error, with which of them was really at fault.
import { readFileSync } from "node:fs";
import { contradictionOf } from "../../diagnostics/ocaml/contradiction/contradiction.js";
import { gatherEvidence } from "../../diagnostics/ocaml/investigate.js";
import { parentOf } from "../../diagnostics/ocaml/queries/ancestors.js";
import { outerSpan } from "../../diagnostics/ocaml/queries/tokens.js";
import type { Evidence } from "../../diagnostics/ocaml/ranking/suspects.js";
import { TrialRunner } from "../../diagnostics/ocaml/trials/runner.js";
import { embeddedLibrary, isError, type Node, Program } from "../../inference/index.js";
import { generator } from "../../inference/testing/random.js";
import { librarySources, withSlip } from "../slips.js";

export interface Case {
  /** Cases of one group are too alike to be split between training and testing. */
  readonly group: string | undefined;
  readonly source: "students" | "slips";
  /** Any other error has one suspect, and so nothing to teach. */
  readonly isContradiction: boolean;
  readonly suspects: readonly (Evidence & { readonly hit: boolean })[];
}

interface FirstError {
  readonly isContradiction: boolean;
  readonly suspects: readonly (Evidence & { readonly node: Node })[];
}

type Extent = readonly [from: number, to: number];

/** A line of the corpus. */
interface Student {
  readonly program: string;
  readonly spans: readonly Extent[];
  readonly changed: readonly Extent[];
}

function firstError(program: Program): FirstError {
  const unit = program.units.find((one) => one.phrase.problem || program.problemsOf(one).some(isError));
  const problem = unit && !unit.phrase.problem ? program.problemsOf(unit).find(isError) : undefined;
  if (!unit || !problem) return { isContradiction: false, suspects: [] };
  if (problem.kind !== "contradiction")
    return {
      isContradiction: false,
      suspects: [{ node: problem.node, features: new Map(), prior: 0, key: problem.node }],
    };
  const { suspects } = gatherEvidence(contradictionOf(program, unit, problem), new TrialRunner(program));
  return { isContradiction: true, suspects };
}

/** A case holds no node, so that the programs need not stay in memory. */
function caseOf(group: Case["group"], source: Case["source"], error: FirstError, isHit: (node: Node) => boolean): Case {
  const keys = error.suspects.map(({ key }) => key);
  const suspects = error.suspects.map(({ node, features, prior, key }) => ({
    features,
    prior,
    key: keys.indexOf(key),
    hit: isHit(node),
  }));
  return { group, source, isContradiction: error.isContradiction, suspects };
}

/** A span without the blanks and parentheses around it. */
function bare(text: string, [start, end]: Extent): Extent {
  const inner = text
    .slice(start, end)
    .replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)'/g, (literal) => "x".repeat(literal.length));
  const body = inner.trim();
  let depth = 0;
  const closes = [...body].findIndex((character) => {
    depth += Number(character === "(") - Number(character === ")");
    return depth === 0;
  });
  const from = start + inner.length - inner.trimStart().length;
  const to = from + body.length;
  return closes > 1 && closes === body.length - 1 ? bare(text, [from + 1, to - 1]) : [from, to];
}

/** As in the corpus's own measure, a node counts as the smallest expression around it. */
function studentCase({ program: text, spans, changed }: Student): Case {
  const expressions = spans.map((span) => bare(text, span)).sort((a, b) => a[1] - a[0] - (b[1] - b[0]));
  const wanted = new Set<string | undefined>(changed.map((span) => bare(text, span).join()));
  const isHit = ({ at }: Node): boolean => {
    const [start, end] = bare(text, [at.start, at.end]);
    return wanted.has(expressions.find(([from, to]) => from <= start && end <= to)?.join());
  };
  const program = new Program("case.ml", text, embeddedLibrary());
  // The homework problem is the function that the program builds up to.
  const homework = program.units.flatMap(({ bound }) => bound).findLast((entity) => entity.kind === "value")?.name;
  return caseOf(homework, "students", firstError(program), isHit);
}

export function studentCases(path: string): Case[] {
  const lines = readFileSync(path, "utf8").trim().split("\n");
  return lines.map((line) => studentCase(JSON.parse(line)));
}

const SLIPS_PER_LINE = 0.25;
const MOST_SLIPS = 70;

/** The changed node is at fault, and so are its own operands and arguments where it is a call or an operation. */
export function slipCases(): Case[] {
  const random = generator(130);
  return librarySources().flatMap(({ name, text }) => {
    const [clean, edited] = [0, 1].map(() => new Program("case.ml", text, embeddedLibrary()));
    const units = clean.units.filter(
      ({ phrase, problems, size }) => phrase.item.kind === "letItem" && problems.length === 0 && size < 600,
    );
    const count = Math.min(MOST_SLIPS, Math.floor(units.length * 6 * SLIPS_PER_LINE));
    return Array.from({ length: count }).flatMap(() => {
      const slip = withSlip(clean, units, random);
      if (!slip) return [];
      edited.update(slip.text);
      const error = firstError(edited);
      const isChanged = (node: Node | undefined): boolean =>
        node !== undefined &&
        node.at.start >= slip.start &&
        node.at.end <= slip.end &&
        outerSpan(node).start < slip.start;
      const isHit = (node: Node): boolean => isChanged(node) || isChanged(parentOf(edited.file, node));
      return error.isContradiction ? [caseOf(name, "slips", error, isHit)] : [];
    });
  });
}
