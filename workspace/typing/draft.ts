// Which of a document's errors are shown while someone types, and after they pause.
import { chainAt, contains, type Diagnostic, type Document, OcamlDocument } from "../../diagnostics/index.js";
import type { Node, Program, Span, TextEdit } from "../../inference/index.js";
import { editorDiagnostics } from "../service/errors.js";
import { grown, isKeystroke, moved, type Run, runAfter } from "./run.js";
import { blamingUnfinished, brokenAt, type Shown } from "./unfinished.js";

/** An error stays on show though its words change. */
const keyOf = ({ code, start, end }: Shown): string => `${code} ${start} ${end}`;
const asShown = ({ code, message, label, at }: Diagnostic): Shown => ({
  code,
  message,
  label,
  start: at.start,
  end: at.end,
});

/** The state of typing in one open document. It has no clock: the caller says when there is a pause. */
export class Draft {
  private run: Run | undefined;
  /** The errors on show, moved along with the text. Undefined until some could have been shown. */
  private shown: Shown[] | undefined;
  /** The phrases with a syntax error at the last look. */
  private broken: Span[] = [];

  /** Says whether the edit is a keystroke. */
  edit(edit: TextEdit, removed: string): boolean {
    const isTyped = isKeystroke(this.run, edit, removed);
    const broken = this.broken.find((span) => span.start < edit.end && edit.start <= span.end);
    this.run = isTyped ? runAfter(this.run, edit, removed, broken) : undefined;
    this.shown = this.shown?.flatMap((one) => moved(one, edit) ?? []);
    this.broken = this.broken.map((span) =>
      span === broken ? grown(span, edit) : (moved(span, edit) ?? grown(span, edit)),
    );
    return isTyped;
  }

  /** All the errors, as they are shown after a pause. */
  diagnostics(document: Document): readonly Diagnostic[] {
    const all = editorDiagnostics(document);
    return this.run && document instanceof OcamlDocument
      ? blamingUnfinished(document.program, this.run, all, this.shown ?? [])
      : all;
  }

  /**
   * Those to show now, which it then takes to be on show. During typing, here or in another file, an error may go but
   * none comes, unless the last key has completed it.
   */
  show(
    document: Document,
    typing: "here" | "elsewhere" | undefined,
  ): { shown: readonly Diagnostic[]; holdsSome: boolean } {
    const all = this.diagnostics(document);
    const program = document instanceof OcamlDocument ? document.program : undefined;
    this.broken =
      program?.units.flatMap(({ phrase }) => (phrase.problem ? [{ start: phrase.start, end: phrase.end }] : [])) ?? [];
    if (!typing || !this.shown) {
      this.shown = all.map(asShown);
      return { shown: all, holdsSome: false };
    }
    const run = typing === "here" ? this.run : undefined;
    const unfinished = run && program && brokenAt(program, run.cursor);
    // What a syntax error hides stays away until the pause, or it would blink with every other key.
    if (unfinished) this.shown = this.shown.filter((one) => !contains(unfinished, one));
    const isShown = this.isShown();
    const fresh = run && !unfinished ? all.filter((one) => !isShown(one) && isCompleted(program, run, one)) : [];
    this.shown.push(...fresh.map(asShown));
    const shown = all.filter(this.isShown());
    return { shown, holdsSome: shown.length < all.length };
  }

  private isShown(): (diagnostic: Diagnostic) => boolean {
    const keys = new Set(this.shown?.map(keyOf));
    return (diagnostic) => keys.has(keyOf(asShown(diagnostic)));
  }
}

/** Whether a type error is there to stay, however the typing goes on. */
function isCompleted(program: Program | undefined, run: Run, { code, slice }: Diagnostic): boolean {
  if (code !== "type-clash" && code !== "infinite-type") return false;
  if (run.mayBeWhole) return true;
  const settled = program ? settledOperands(program, run.cursor) : [];
  return slice.some(({ node }) => settled.includes(node as Node));
}

/**
 * A closing quote ends a constant, and a dot makes a number or an operator a float's for good. Gives the operands that
 * clash right there. One of `&&` or `||` may still become the left side of a comparison.
 */
function settledOperands(program: Program, cursor: number): Node[] {
  if (!/["'.]/.test(program.file.text[cursor - 1] ?? "")) return [];
  const [node, call] = chainAt(program, cursor - 1).toReversed();
  if (call?.kind !== "apply" || node.at.outerEnd !== cursor) return [];
  const isLoose = call.callee.kind === "variable" && /^(&&|\|\||:=|@@)$/.test(call.callee.name);
  const operands: readonly Node[] =
    node.kind === "constant" && !isLoose ? [node] : node === call.callee ? call.args : [];
  const { problems } = program.units[program.indexAt(cursor - 1)];
  return operands.filter((operand) => problems.some((problem) => problem.node === operand));
}
