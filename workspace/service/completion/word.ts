// The word that is being typed.
import { Lexer, type Program, type Span } from "../../../inference/index.js";

/** Its span takes in the modules or the label's sign before it, and the rest of the word after the cursor. */
export interface Word extends Span {
  /** `List` and `fol` in `List.fol`. */
  readonly modules: readonly string[];
  readonly prefix: string;
  /** The `~` or `?` before it, if there is one. */
  readonly sign: string;
  /** It follows a record's dot. */
  readonly isField: boolean;
}

const BEFORE = /(?<![\w'])((?:[A-Z][\w']*\.)*)([\w']*)$/;
const LONGEST = 200;

/** Undefined where no name can stand. */
export function wordAt(program: Program, offset: number): Word | undefined {
  const { text } = program.file;
  const phrase = program.units[program.indexAt(offset)]?.phrase;
  const [written, path, prefix] = BEFORE.exec(text.slice(Math.max(0, offset - LONGEST), offset)) ?? ["", "", ""];
  const start = offset - written.length;
  if (/^\d/.test(prefix) || !isCode(text, Math.min(phrase?.start ?? 0, start), start)) return undefined;
  const mark = text[start - 1];
  // Tags and methods are not known.
  if (mark === "`" || mark === "#") return undefined;
  const followsOperator = /^[.~?]$/.test(mark) && endsOperator(text, start);
  // Editors ask at each of these marks, but one that ends an operator is no request for a name.
  if (followsOperator && !written) return undefined;
  const sign = !followsOperator && (mark === "~" || mark === "?") ? mark : "";
  return {
    start: start - sign.length,
    end: offset + (/^[\w']*/.exec(text.slice(offset, offset + LONGEST))?.[0].length ?? 0),
    modules: path.split(".").slice(0, -1),
    prefix,
    sign,
    isField: mark === "." && !followsOperator,
  };
}

/** The dot of `+.` or `..` is not a record's. */
const endsOperator = (text: string, at: number): boolean => /[-!$%&*+./:<=>?@^|~]/.test(text[at - 2] ?? "");

/** False inside a comment, a string or a number. */
function isCode(text: string, from: number, at: number): boolean {
  const lexer = new Lexer(`${text.slice(from, at)}x`);
  let [kind, start] = ["", 0];
  for (lexer.next(); lexer.kind !== "END"; lexer.next()) [kind, start] = [lexer.kind, lexer.start];
  return kind === "LOWER" && start === at - from;
}
