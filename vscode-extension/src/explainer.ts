// Keeps track of the explanation on show, in the editor's marks and in the panel. It follows the cursor and the edits.
import {
  commands,
  Disposable,
  env,
  languages,
  Position,
  type Range,
  Selection,
  type TextEditor,
  Uri,
  ViewColumn,
  window,
  workspace,
} from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import type { ExplainedStep, Explanation } from "../../lsp-server/protocol.js";
import { numberedSteps } from "../../reports/index.js";
import { type Answer, ask, askNearest, askShown, errorsIn, LANGUAGES, rangeOf } from "./asking.js";
import { Highlights } from "./highlights.js";
import { applyFix, changeOf, type Target } from "./offers.js";
import { Panel } from "./panel.js";

/** Marks that came back between two keys would blink. In milliseconds. */
const SETTLING_TIME = 300;

const placesOf = ({ explanation, document }: Answer): { uri: string; range: Explanation["range"] }[] => [
  { uri: document.uri.toString(), range: explanation.range },
  ...explanation.paths.flatMap(({ steps }) => steps),
];

async function goTo(uri: string, { start, end }: Pick<Range, "start" | "end">): Promise<TextEditor> {
  const viewColumn =
    window.visibleTextEditors.find(({ document }) => document.uri.toString() === uri)?.viewColumn ?? ViewColumn.One;
  return window.showTextDocument(Uri.parse(uri), { viewColumn, selection: new Selection(start, end) });
}

export class Explainer {
  private readonly highlights = new Highlights();
  private readonly panel: Panel;
  private readonly listeners: Disposable;
  /** What the panel is about, while it is open. */
  private topic: Explanation["kind"] | undefined;
  private shown: Answer | undefined;
  /** What was on show until an edit. */
  private outdated: Answer | undefined;
  /** The number of the selected step, less one. */
  private current = -1;
  /** The last editor with code that had the focus, which the panel may have taken since. */
  private editor = window.activeTextEditor;
  /** Counts questions, so that only the answer to the latest is shown. */
  private asked = 0;
  private settling: NodeJS.Timeout | undefined;

  constructor(
    private readonly client: LanguageClient,
    extension: Uri,
  ) {
    this.panel = new Panel(extension, {
      chosen: (step) => this.select(step),
      applied: (index) => this.apply(index),
      copied: () => env.clipboard.writeText(this.shown?.explanation.text ?? ""),
      closed: () => {
        this.topic = undefined;
        this.follow();
      },
    });
    this.listeners = Disposable.from(
      window.onDidChangeTextEditorSelection(() => this.follow()),
      window.onDidChangeActiveTextEditor(() => this.follow()),
      window.onDidChangeVisibleTextEditors(() => this.highlight()),
      languages.onDidChangeDiagnostics(() => this.follow(true)),
      workspace.onDidChangeConfiguration(() => this.highlight()),
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0 && LANGUAGES.includes(document.languageId)) this.outdate();
      }),
    );
  }

  /** Away from any error, it takes the nearest in the file. */
  async explain(kind: Explanation["kind"], target?: Target): Promise<void> {
    const at = target && new Position(target.line, target.character);
    const editor = at ? await goTo(target.uri, { start: at, end: at }) : (window.activeTextEditor ?? this.editor);
    if (!editor) return;
    const { document, selection } = editor;
    const answer =
      (await ask(this.client, kind, document, at ?? selection.start)) ??
      (kind === "error" ? await askNearest(this.client, document, selection.start.line) : undefined);
    if (!answer)
      return void window.showInformationMessage(
        kind === "error" ? "There is no error in this file." : "There is no expression at the cursor.",
      );
    // A hover whose link was clicked would stay, and cover the panel.
    if (target) commands.executeCommand("editor.action.hideHover");
    this.topic = kind;
    this.panel.open(kind);
    this.show(answer);
  }

  async step(direction: 1 | -1): Promise<void> {
    const steps = this.steps();
    const from = this.current < 0 && direction < 0 ? 0 : this.current;
    if (steps.length > 0) await this.select(steps[(from + direction + steps.length) % steps.length]);
  }

  dispose(): void {
    clearTimeout(this.settling);
    Disposable.from(this.listeners, this.highlights, this.panel).dispose();
  }

  private steps(): ExplainedStep[] {
    return this.shown ? numberedSteps(this.shown.explanation) : [];
  }

  private async select(step: ExplainedStep): Promise<void> {
    this.current = this.steps().indexOf(step);
    this.panel.mark(step);
    await goTo(step.uri, rangeOf(step.range));
  }

  private async apply(index: number): Promise<void> {
    const { shown } = this;
    const fix = shown?.explanation.fixes?.[index];
    if (!shown || !fix) return;
    const { start } = rangeOf(fix.edits[0].range);
    // The editor gets the focus, so that the change is in view and one key undoes it.
    await goTo(shown.document.uri.toString(), { start, end: start });
    await applyFix(changeOf(shown, fix));
  }

  /** With `errorsChanged`, what is on show may be gone, though its own text is as it was. */
  private async follow(errorsChanged = false): Promise<void> {
    if (LANGUAGES.includes(window.activeTextEditor?.document.languageId ?? "")) this.editor = window.activeTextEditor;
    const { editor, shown } = this;
    if (!editor) return;
    commands.executeCommand("setContext", "whytype.hasErrors", errorsIn(editor.document).length > 0);
    const isOnStep =
      shown &&
      placesOf(shown)
        .slice(1)
        .some(({ range }) => !editor.selection.isEmpty && editor.selection.isEqual(rangeOf(range)));
    if (this.settling || (isOnStep && !errorsChanged)) return;
    const asked = ++this.asked;
    const answer = await (this.topic ? this.forPanel(editor, errorsChanged) : this.forMarks(editor));
    if (asked === this.asked) this.show(answer);
  }

  /** Only with the cursor in the error itself, or in one of its steps. */
  private async forMarks({ document, selection }: TextEditor): Promise<Answer | undefined> {
    const answer = await askShown(this.client, document, selection.start);
    const places = answer ? placesOf(answer) : [];
    return places.some(({ uri, range }) => uri === document.uri.toString() && rangeOf(range).contains(selection.start))
      ? answer
      : undefined;
  }

  /** Where there is nothing at the cursor, the panel stays with what it had, or goes on to the nearest error. */
  private async forPanel(
    { document, selection: { start } }: TextEditor,
    errorsChanged: boolean,
  ): Promise<Answer | undefined> {
    const { client, shown } = this;
    if (this.topic === "type") return (await ask(client, "type", document, start)) ?? shown;
    const here = await askShown(client, document, start);
    if (here) return here;
    const last = shown ?? this.outdated;
    const isInvolved = last && placesOf(last).some(({ uri }) => uri === document.uri.toString());
    if (isInvolved && shown && !errorsChanged) return shown;
    const again = isInvolved ? await askNearest(client, last.document, last.explanation.range.start.line) : undefined;
    return again ?? askNearest(client, document, start.line);
  }

  /** Ranges do not survive an edit. */
  private outdate(): void {
    this.asked++;
    this.outdated = this.shown ?? this.outdated;
    this.mark(undefined);
    this.panel.outdate();
    clearTimeout(this.settling);
    this.settling = setTimeout(() => {
      this.settling = undefined;
      this.follow();
    }, SETTLING_TIME);
  }

  private show(answer: Answer | undefined): void {
    this.asked++;
    this.outdated = undefined;
    const isSame = answer && JSON.stringify(answer.explanation) === JSON.stringify(this.shown?.explanation);
    if (!isSame) this.mark(answer);
    this.panel.show(this.shown?.explanation);
  }

  private mark(answer: Answer | undefined): void {
    [this.shown, this.current] = [answer, -1];
    commands.executeCommand("setContext", "whytype.hasSteps", answer !== undefined);
    this.highlight();
  }

  private highlight(): void {
    this.highlights.show(
      workspace.getConfiguration("whytype").get("highlightSlices") ? this.shown?.explanation : undefined,
    );
  }
}
