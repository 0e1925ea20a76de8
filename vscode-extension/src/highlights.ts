// Marks a slice in the editor: shading for what takes part, outlines for the two ends, and numbers for the steps.
import {
  type DecorationOptions,
  DecorationRangeBehavior,
  type DecorationRenderOptions,
  Disposable,
  type Range,
  type TextEditor,
  ThemeColor,
  window,
} from "vscode";
import type { ExplainedStep, Explanation } from "../../lsp-server/protocol.js";
import { numberedSteps } from "../../reports/index.js";
import { rangeOf } from "./asking.js";

const colour = (name: string): ThemeColor => new ThemeColor(`whytype.${name}`);

function decoration(options: DecorationRenderOptions) {
  return window.createTextEditorDecorationType({
    borderRadius: "2px",
    rangeBehavior: DecorationRangeBehavior.ClosedClosed,
    ...options,
  });
}

/** The ends differ in the style of their outline too, for those who cannot tell the colours apart. */
const outline = (role: string, borderStyle: string): DecorationRenderOptions => {
  return { borderStyle, borderWidth: "1px", borderColor: colour(role), overviewRulerColor: colour(role) };
};

/**
 * Plain digits, out of the line's flow, so that they move no text and need no special font. They stand over the
 * character before, which is mostly a blank. The API has no field for that, but takes CSS after a `textDecoration`.
 */
function badge(number: number, { role, range }: ExplainedStep, isLower: boolean): DecorationOptions {
  const { start } = range;
  const shift = `translate(${start.character > 0 ? "-95%" : "0"}, ${isLower ? "90%" : start.line > 0 ? "-15%" : "0"})`;
  const before = {
    contentText: String(number),
    color: new ThemeColor("editor.background"),
    backgroundColor: colour(role),
    fontWeight: "bold",
    textDecoration: `none; position: absolute; z-index: 1; transform: ${shift}; padding: 0 1.5px; border-radius: 3px; font-size: 0.68em; line-height: 1.1; pointer-events: none`,
  };
  return { range: rangeOf({ start, end: start }), renderOptions: { before } };
}

/** Of the steps that start in one place, the first has the upper badge and the last the lower. More would hide the code. */
function badgesOf(steps: readonly ExplainedStep[], all: readonly ExplainedStep[]): DecorationOptions[] {
  const starts = new Map<string, ExplainedStep[]>();
  for (const step of steps) {
    const key = JSON.stringify(step.range.start);
    starts.set(key, [...(starts.get(key) ?? []), step]);
  }
  const numberOf = (step: ExplainedStep): number => all.indexOf(step) + 1;
  return [...starts.values()].flatMap(([first, ...rest]) => [
    badge(numberOf(first), first, false),
    ...rest.slice(-1).map((last) => badge(numberOf(last), last, true)),
  ]);
}

export class Highlights {
  private readonly slice = decoration({ backgroundColor: colour("slice") });
  private readonly start = decoration(outline("start", "solid"));
  private readonly end = decoration(outline("end", "dashed"));
  private readonly numbers = decoration({});

  show(explanation: Explanation | undefined): void {
    for (const editor of window.visibleTextEditors) this.mark(editor, explanation);
  }

  dispose(): void {
    Disposable.from(this.slice, this.start, this.end, this.numbers).dispose();
  }

  private mark(editor: TextEditor, explanation: Explanation | undefined): void {
    const isHere = ({ uri }: { uri: string }): boolean => uri === editor.document.uri.toString();
    const all = explanation ? numberedSteps(explanation) : [];
    const steps = all.filter(isHere);
    const ranges = (role: ExplainedStep["role"]): Range[] =>
      steps.filter((step) => step.role === role).map(({ range }) => rangeOf(range));
    editor.setDecorations(this.slice, explanation?.slice.filter(isHere).map(({ range }) => rangeOf(range)) ?? []);
    editor.setDecorations(this.start, ranges("start"));
    editor.setDecorations(this.end, ranges("end"));
    editor.setDecorations(this.numbers, all.length > 1 ? badgesOf(steps, all) : []);
  }
}
