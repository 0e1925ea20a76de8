// Syntax errors.
import {
  KEYWORDS,
  type LexicalFault,
  NESTING_LIMIT,
  type SourceFile,
  SPARE_IN,
  type Span,
  type SyntaxProblem,
} from "../../../../inference/index.js";
import type { PartialDiagnostic } from "../../../core/diagnostic.js";
import { quoted } from "../../../core/english.js";
import { codePointOf, pastedMessage } from "../../../core/pasted.js";
import { textOf } from "../../../core/spans.js";
import { stepAt } from "../../../core/story.js";

type Expected = Extract<SyntaxProblem, { kind: "expected" }>;

const LEXICAL: Record<Exclude<LexicalFault, "character">, [string, string?]> = {
  "open-comment": ["this comment is never closed", "to name the operator `*`, write it with spaces: `( * )`"],
  "open-string": ["this string is never closed"],
  "open-string-in-comment": [
    "this quote starts a string inside a comment, and it is never closed",
    "quotes must come in pairs even in comments",
  ],
  "open-attribute": ["this attribute is never closed"],
  escape: ["this is not a valid escape", "a backslash is written `\\\\`"],
  "character-literal": ["single quotes hold exactly one ASCII character", "text goes in double quotes"],
  number: ["this is not a valid number", "a name cannot start with a digit"],
};

export function syntaxError(file: SourceFile, problem: SyntaxProblem): PartialDiagnostic {
  const { at } = problem;
  if (problem.kind === "nesting")
    return { code: "limit", at, message: `the code is nested more than ${NESTING_LIMIT} levels deep here` };
  if (problem.kind === "expected") return { code: "syntax-error", at, ...unexpected(file, problem) };
  const [message, note] = problem.fault === "character" ? [strayCharacter(textOf(file, at))] : LEXICAL[problem.fault];
  const curly =
    problem.fault === "open-string"
      ? /^[^\n]*?([\u201c\u201d])/.exec(file.text.slice(at.end, at.end + 1000))?.[1]
      : undefined;
  if (curly)
    return {
      code: "syntax-error",
      at,
      message,
      notes: [`the curly quote (${codePointOf(curly)}) on this line does not close it; write \`"\``],
    };
  const applies = problem.fault !== "open-comment" || file.text[at.end] === ")";
  return { code: "syntax-error", at, message, notes: note && applies ? [note] : [] };
}

function strayCharacter(character: string): string {
  if (character === "\r") return "a carriage return without a line feed is not allowed here";
  const pasted = pastedMessage(character);
  if (pasted) return pasted;
  const code = codePointOf(character);
  const shown = /[\p{L}\p{N}\p{P}\p{S}]/u.test(character) ? `${quoted(character)} (${code})` : code;
  return `the character ${shown} can stand only in a string or a comment`;
}

function tokenName(file: SourceFile, span: Span): string {
  const text = textOf(file, span);
  return text.length > 24 || /[\r\n]/.test(text) ? "a long constant" : quoted(text);
}

const BRACKETS = new Set(["(", "[", "[|", "{", "begin", "struct", "sig", "object", "do"]);
/** What is found there is mostly finished code, so the error is shown where the unfinished code stops. */
const ENDS_DEFINITION = new Set([";;", "let", "type", "module", "exception", "open", "end", "val", "include"]);

function unexpected(file: SourceFile, problem: Expected): Omit<PartialDiagnostic, "code"> {
  const { at, expected, after, opener, nextDefinition } = problem;
  const [found, previous] = [textOf(file, at), textOf(file, after)];
  const special = knownMistake(problem, found, previous);
  if (special) return special;
  const steps = nextDefinition
    ? [stepAt(file, nextDefinition, "this `let` has no `in`, so it starts a new definition")]
    : [];
  const open = opener && textOf(file, opener);
  if (opener && open && BRACKETS.has(open) && (!found || [";;", "let", "in"].includes(found))) {
    return {
      at: opener,
      message: `this ${quoted(open)} is never closed`,
      steps: [stepAt(file, found ? at : after, `expected ${expected} ${found ? "before" : "after"} this`), ...steps],
    };
  }
  if (opener && open) steps.unshift(stepAt(file, opener, `this ${quoted(open)} needs its ${expected}`));
  const isNextDefinition = ENDS_DEFINITION.has(found) && file.text[at.start - 1] === "\n";
  const lacksCase =
    expected === "a pattern" && /^(with|function|\|)$/.test(previous) && /^(in|end|and|done|\))$/.test(found);
  const stopsShort =
    expected === "`in`" ? ENDS_DEFINITION.has(found) : isNextDefinition && !/definition$/.test(expected);
  if (!found || lacksCase || stopsShort)
    return { at: after, message: `expected ${expected} after ${tokenName(file, after)}`, steps };
  const isNameWanted =
    /name|pattern|parameter|`=`/.test(expected) && KEYWORDS.includes(found) && !["let", "in", "then"].includes(found);
  const notes = isNameWanted ? [`${quoted(found)} is a keyword, so it cannot be used as a name`] : [];
  if (/definition$/.test(expected)) return { message: `${tokenName(file, at)} is not expected here`, steps };
  return { message: `expected ${expected}, but found ${tokenName(file, at)}`, steps, notes };
}

function knownMistake(
  { expected, after, nextDefinition }: Expected,
  found: string,
  previous: string,
): Omit<PartialDiagnostic, "code"> | undefined {
  if (found === "else") {
    const cause =
      previous === ";"
        ? "the `;` before it ends the `if`"
        : "a `;` in a `then` branch ends the `if`; several statements need `begin` and `end` around them";
    return { message: "this `else` has no `if`", notes: [cause] };
  }
  if (nextDefinition && previous === ";") {
    return {
      at: after,
      message: "this `;` joins the next definition to this one",
      notes: ["a definition ends with `;;`, or with nothing"],
    };
  }
  if (expected === "one argument for the constructor") {
    return {
      message: "a constructor takes only one argument",
      notes: ["write several values as `C (a, b)`, and a call as `C (f x)`"],
    };
  }
  if (expected === SPARE_IN) {
    return {
      message: "a top-level definition has no `in`",
      notes: ["if this is an expression, end the definition before it with `;;`"],
    };
  }
  return undefined;
}
