// Puts the blame for an unfinished word or phrase on the code that is being typed, and takes it off finished code.
import {
  chainAt,
  completed,
  contains,
  type Diagnostic,
  insertion,
  linesOf,
  quoted,
  sameSpan,
  stepAt,
  textOf,
} from "../../diagnostics/index.js";
import { KEYWORDS, type Node, type Program, type Span } from "../../inference/index.js";
import { isHarmless } from "../service/harmless.js";
import { type Run, touches } from "./run.js";

/** An error that is on show, moved along with the text. */
export type Shown = Span & Pick<Diagnostic, "code" | "message" | "label">;

interface Typing {
  readonly program: Program;
  readonly run: Run;
  readonly shown: readonly Shown[];
  /** Whether an error was shown before, and so is not the typing's doing. */
  readonly isOld: (diagnostic: Diagnostic) => boolean;
  /** The cursor's line. */
  readonly line: Span;
  readonly last: Span | undefined;
}

const keyOf = ({ code, message }: Pick<Shown, "code" | "message">, { start, end }: Span): string =>
  `${code} ${start} ${end} ${message}`;

export function blamingUnfinished(
  program: Program,
  run: Run,
  all: readonly Diagnostic[],
  shown: readonly Shown[],
): readonly Diagnostic[] {
  const old = new Set(shown.map((one) => keyOf(one, one)));
  const isOld = (one: Diagnostic): boolean => old.has(keyOf(one, one.at));
  const typing = { program, run, shown, isOld, line: lineAt(program, run.cursor), last: lastTyped(program, run) };
  const word = wordBefore(program, run.cursor);
  const broken = brokenAt(program, run.cursor);
  if (!broken) {
    const told = word ? withUnfinishedWord(typing, word, all) : all;
    return withUnfinishedCall(typing, withUnfinishedLine(typing, told));
  }
  const { problem } = program.units[program.indexAt(broken.start)].phrase;
  if (word && problem && sameSpan(problem.at, word) && beginsKeyword(program, word))
    return all.map((one) => (contains(broken, one.at) ? stray(program, word) : one));
  return run.wasBroken ? all : withUnfinishedPhrase(typing, broken, all);
}

/** The phrase that is being typed at an offset, if it has a syntax error. */
export function brokenAt(program: Program, offset: number): Span | undefined {
  const phrase = program.units[program.indexAt(offset - 1)]?.phrase;
  return phrase?.problem && { start: phrase.start, end: phrase.end };
}

function wordBefore({ file }: Program, cursor: number): Span | undefined {
  const length = /[A-Za-z_][\w']*$/.exec(file.text.slice(Math.max(0, cursor - 200), cursor))?.[0].length;
  return length && !/[\w']/.test(file.text[cursor] ?? "") ? { start: cursor - length, end: cursor } : undefined;
}

const lineAt = ({ file }: Program, offset: number): Span => linesOf(file).lineAt(offset);

const indentAt = (program: Program, offset: number): number =>
  textOf(program.file, lineAt(program, offset)).search(/\S/);

/** Whether a word is alone on its line, and on its way to a keyword. */
function beginsKeyword(program: Program, word: Span): boolean {
  const text = textOf(program.file, word);
  const isAlone = textOf(program.file, lineAt(program, word.start)).trim() === text;
  return isAlone && !KEYWORDS.includes(text) && KEYWORDS.some((keyword) => keyword.startsWith(text));
}

function stray({ file }: Program, at: Span): Diagnostic {
  const message = `${quoted(textOf(file, at))} is no keyword, so it is read as part of the code above it`;
  return completed({ code: "syntax-error", message, at });
}

/** A word that follows an expression is read as one more argument for it, which makes that expression look wrong. */
function withUnfinishedWord(
  { program, shown, isOld }: Typing,
  word: Span,
  all: readonly Diagnostic[],
): readonly Diagnostic[] {
  const [node, taker]: (Node | undefined)[] = chainAt(program, word.end - 1).toReversed();
  const isTaken =
    taker?.kind === "construct" || (taker?.kind === "apply" && taker.form === "call" && taker.callee !== node);
  if (!taker || !isTaken || node?.kind !== "variable") return all;
  const unbound = all.find(({ code, at }) => code === "unbound-name" && at.end === word.end);
  const isStray = beginsKeyword(program, word) && indentAt(program, word.start) <= indentAt(program, taker.at.start);
  if (!unbound && !isStray) return all;
  const follows = (one: Diagnostic): boolean =>
    one !== unbound && !isOld(one) && one.slice.some((place) => place.node === taker || place.node === node);
  const rest = all.filter((one) => !follows(one));
  if (rest.length === all.length) return all;
  // The finished code is as wrong as it was, though the word now hides that.
  const hidden = shown.filter(
    (one) => contains(taker.at, one) && one.end < word.start && !rest.some(({ at }) => sameSpan(at, one)),
  );
  const kept = hidden.map(({ start, end, ...words }) => completed({ ...words, at: { start, end } }));
  return [...kept, ...rest, ...(unbound ? [] : [stray(program, word)])];
}

/** The last thing that was typed, without any blanks after it. */
function lastTyped({ file }: Program, { typed, cursor }: Run): Span | undefined {
  const last = /(\S{1,40})\s*$/.exec(file.text.slice(Math.max(typed.start, cursor - 1000), cursor));
  return last ? { start: cursor - last[0].length, end: cursor - last[0].length + last[1].length } : undefined;
}

/** Forms whose parts stand side by side, so that the start of one takes in whatever comes next. */
const takesNext = (node: Node): boolean =>
  node.kind === "apply" ? node.form === "call" : /^(construct|getField|or)$/.test(node.kind);

/** A new line without its end, such as `print_int` or `| Some n`, may parse together with the finished line below. */
function withUnfinishedLine(
  { program, run, isOld, line, last }: Typing,
  all: readonly Diagnostic[],
): readonly Diagnostic[] {
  if (!last || run.typed.end < line.start + textOf(program.file, line).trimEnd().length) return all;
  const joint = chainAt(program, last.end - 1).findLast(({ at }) => at.end > line.end);
  const endsInOperator =
    /^(apply|assign|cons)$/.test(joint?.kind ?? "") && /[-&*+./:<=>@^|]$/.test(textOf(program.file, last));
  if (!joint || !(takesNext(joint) || endsInOperator)) return all;
  const echoes = all.filter((one) => one.at.end > line.end && !isOld(one));
  const rest = all.filter((one) => !echoes.includes(one));
  if (echoes.length === 0 || rest.some(({ at }) => contains(line, at))) return rest;
  return [...rest, relocated(program, echoes[0], last, "this line is not finished, so the next is read as part of it")];
}

/** How many more arguments are tried. */
const MOST_MISSING = 3;

/** A call that has not got all its arguments yet gives a function, which may clash only far away. */
function withUnfinishedCall(
  { program, run, isOld, line, last }: Typing,
  all: readonly Diagnostic[],
): readonly Diagnostic[] {
  const echoes = all.filter(
    (one) => /^(type-clash|infinite-type)$/.test(one.code) && !touches(one.at, line) && !isOld(one),
  );
  const mayGoOn = /^[\s)\]}]*$/.test(program.file.text.slice(run.cursor, line.end));
  if (!last || !mayGoOn || echoes.length === 0) return all;
  const isCuredBy = (count: number): boolean =>
    isHarmless(program, [insertion(last.end, " (assert false)".repeat(count))], echoes.length);
  if (!Array.from({ length: MOST_MISSING }, (_, i) => i + 1).some(isCuredBy)) return all;
  return [
    ...all.filter((one) => !echoes.includes(one)),
    relocated(program, echoes[0], last, "the code here seems to lack an argument"),
  ];
}

/** The parser may stumble only in the finished code below, and an open quote turns all of that inside out. */
function withUnfinishedPhrase(
  { program, run: { typed }, isOld, last }: Typing,
  phrase: Span,
  all: readonly Diagnostic[],
): readonly Diagnostic[] {
  if (!last) return all;
  const lines = {
    start: lineAt(program, Math.max(typed.start, phrase.start)).start,
    end: lineAt(program, typed.end).end,
  };
  const own = all.find(({ code, at }) => code === "syntax-error" && at.start >= phrase.start && at.start <= phrase.end);
  return all.flatMap((one) => {
    if (one !== own) return one.at.start >= phrase.end && !isOld(one) ? [] : [one];
    return touches(one.at, lines) ? [one] : [relocated(program, one, last, "the code here is not finished")];
  });
}

/** What was said of the finished code stays as a mark there. */
function relocated({ file }: Program, error: Diagnostic, at: Span, message: string): Diagnostic {
  const steps = [stepAt(file, error.at, error.message)];
  return {
    ...completed({ code: "syntax-error", message, at, steps }),
    fixes: error.code === "syntax-error" ? error.fixes : () => [],
  };
}
