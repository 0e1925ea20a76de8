// Marks a slice in the editor: shading for what takes part, outlines for the two ends, and numbers for the steps.
import {
  DecorationRangeBehavior,
  type DecorationRenderOptions,
  Disposable,
  Range,
  type TextEditor,
  ThemeColor,
  window,
} from "vscode";
import type { ExplainedStep, Explanation } from "../../lsp-server/protocol.js";
import { numberedSteps } from "../../reports/index.js";

export function rangeOf({ start, end }: Explanation["range"]): Range {
  return new Range(start.line, start.character, end.line, end.character);
}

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

const badge = (number: number): string => (number <= 20 ? String.fromCodePoint(0x245f + number) : `(${number})`);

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
    const numbered = (all.length > 1 ? steps : []).map((step) => {
      const before = {
        contentText: badge(all.indexOf(step) + 1),
        color: colour(step.role),
        margin: "0 0.25em 0 0.1em",
      };
      return { range: rangeOf({ start: step.range.start, end: step.range.start }), renderOptions: { before } };
    });
    editor.setDecorations(this.numbers, numbered);
  }
}
