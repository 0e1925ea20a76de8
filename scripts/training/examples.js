// The cases to learn from: each is the suspects of a first error, with which of them was really at fault.
import { readFileSync } from "node:fs";
import { internals } from "../internals.js";
import { librarySources, withSlip } from "../slips.js";

const {
  contradictionOf,
  embeddedLibrary,
  gatherEvidence,
  generator,
  isError,
  TrialRunner,
  outerSpan,
  parentOf,
  Program,
} = internals;

function firstError(program) {
  const unit = program.units.find((one) => one.phrase.problem || program.problemsOf(one).some(isError));
  const problem = unit && !unit.phrase.problem ? program.problemsOf(unit).find(isError) : undefined;
  if (problem?.kind !== "contradiction")
    return {
      problem,
      suspects: problem ? [{ node: problem.node, features: new Map(), prior: 0, place: problem.node }] : [],
    };
  return { problem, ...gatherEvidence(contradictionOf(program, unit, problem), new TrialRunner(program)) };
}

function caseOf(group, source, { problem, suspects }, isHit) {
  const rows = suspects.map(({ node, features, prior, place }) => ({
    features,
    prior,
    place: `${place.kind} ${place.at.start} ${place.at.end}`,
    hit: Number(isHit(node)),
  }));
  return { group, source, isContradiction: problem?.kind === "contradiction", rows };
}

/** A span without the blanks and parentheses around it. */
function bare(text, [start, end]) {
  const inner = text
    .slice(start, end)
    .replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)'/g, (literal) => "x".repeat(literal.length));
  const [suspect, body] = /^(\s*)([\s\S]*?)\s*$/.exec(inner).slice(1);
  let depth = 0;
  const closes = [...body].findIndex((character) => {
    depth += Number(character === "(") - Number(character === ")");
    return depth === 0;
  });
  const [from, to] = [start + suspect.length, start + suspect.length + body.length];
  return closes > 1 && closes === body.length - 1 ? bare(text, [from + 1, to - 1]) : [from, to];
}

/** As in the corpus's own measure, a node counts as the smallest expression around it. */
export function studentCases(path) {
  return readFileSync(path, "utf8")
    .trim()
    .split("\n")
    .map((line) => {
      const { program: text, spans, changed } = JSON.parse(line);
      const expressions = spans.map((span) => bare(text, span)).sort((a, b) => a[1] - a[0] - (b[1] - b[0]));
      const wanted = new Set(changed.map((span) => bare(text, span).join()));
      const isHit = ({ at }) => {
        const [start, end] = bare(text, [at.start, at.end]);
        return wanted.has(expressions.find(([from, to]) => from <= start && end <= to)?.join());
      };
      const program = new Program("case.ml", text, embeddedLibrary());
      // The homework problem is the function that the program builds up to.
      const problem = program.units.flatMap(({ bound }) => bound).findLast(({ kind }) => kind === "value")?.name;
      return caseOf(problem, "students", firstError(program), isHit);
    });
}

const SLIPS_PER_LINE = 0.25;
const MOST_SLIPS = 70;

/** The changed node is at fault, and so are its own operands and arguments where it is a call or an operation. */
export function slipCases() {
  const random = generator(130);
  return librarySources().flatMap(({ name, text }) => {
    const [clean, edited] = [0, 1].map(() => new Program("case.ml", text, embeddedLibrary()));
    const units = clean.units.filter(
      ({ phrase, problems, size }) => phrase.item.kind === "letItem" && problems.length === 0 && size < 600,
    );
    const count = Math.min(MOST_SLIPS, Math.floor(units.length * 6 * SLIPS_PER_LINE));
    return Array.from({ length: count }).flatMap(() => {
      const slip = withSlip(clean, units, random);
      if (slip) edited.update(slip.text);
      const error = slip && firstError(edited);
      const isChanged = (node) =>
        node !== undefined &&
        node.at.start >= slip.start &&
        node.at.end <= slip.end &&
        outerSpan(node).start < slip.start;
      const isHit = (node) => isChanged(node) || isChanged(parentOf(edited.file, node));
      return error?.problem?.kind === "contradiction" ? [caseOf(name, "slips", error, isHit)] : [];
    });
  });
}
