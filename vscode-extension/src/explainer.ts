// Keeps track of the explanation on show. It follows the cursor, unless the panel has pinned one.
import {
  commands,
  Disposable,
  languages,
  Selection,
  type TextEditor,
  Uri,
  ViewColumn,
  window,
  workspace,
} from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { EXPLAIN_ERROR, EXPLAIN_TYPE, type ExplainedStep, type Explanation } from "../../lsp-server/protocol.js";
import { numberedSteps } from "../../reports/index.js";
import { Highlights, rangeOf } from "./highlights.js";
import { Panel } from "./panel.js";

export const LANGUAGES = ["ocaml", "ocaml.interface", "javascript", "javascriptreact", "typescript", "typescriptreact"];

export class Explainer {
  private readonly highlights = new Highlights();
  private readonly panel: Panel;
  private readonly listeners: Disposable;
  private shown: Explanation | undefined;
  /** The number of the selected step, less one. */
  private current = -1;
  /** Counts questions, so that only the answer to the latest is shown. */
  private asked = 0;

  constructor(
    private readonly client: LanguageClient,
    extension: Uri,
  ) {
    this.panel = new Panel(extension, { chosen: (step) => this.select(step), closed: () => this.followCursor() });
    this.listeners = Disposable.from(
      window.onDidChangeTextEditorSelection(() => this.followCursor()),
      window.onDidChangeVisibleTextEditors(() => this.highlight()),
      languages.onDidChangeDiagnostics(() => this.followCursor()),
      workspace.onDidChangeConfiguration(() => this.highlight()),
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0 && LANGUAGES.includes(document.languageId)) this.outdate();
      }),
    );
  }

  async explain(kind: Explanation["kind"]): Promise<void> {
    const explanation = await this.ask(kind === "error" ? EXPLAIN_ERROR : EXPLAIN_TYPE, window.activeTextEditor);
    if (!explanation)
      return void window.showInformationMessage(
        `There is no ${kind === "error" ? "error" : "expression"} at the cursor.`,
      );
    this.show(explanation);
    this.panel.show(explanation);
  }

  async step(direction: 1 | -1): Promise<void> {
    const steps = this.shown ? numberedSteps(this.shown) : [];
    const from = this.current < 0 && direction < 0 ? 0 : this.current;
    if (steps.length > 0) await this.select(steps[(from + direction + steps.length) % steps.length]);
  }

  dispose(): void {
    Disposable.from(this.listeners, this.highlights, this.panel).dispose();
  }

  private async select(step: ExplainedStep): Promise<void> {
    this.current = this.shown ? numberedSteps(this.shown).indexOf(step) : -1;
    this.panel.mark(step);
    const { start, end } = rangeOf(step.range);
    const viewColumn =
      window.visibleTextEditors.find(({ document }) => document.uri.toString() === step.uri)?.viewColumn ??
      ViewColumn.One;
    await window.showTextDocument(Uri.parse(step.uri), { viewColumn, selection: new Selection(start, end) });
  }

  private async followCursor(): Promise<void> {
    const editor = window.activeTextEditor;
    const step = this.shown && numberedSteps(this.shown)[this.current];
    const isOnStep = step && editor?.selection.isEqual(rangeOf(step.range));
    if (this.panel.isCurrent || !editor || isOnStep) return;
    const asked = ++this.asked;
    const hasDiagnostics = languages.getDiagnostics(editor.document.uri).some(({ source }) => source === "whytype");
    const explanation = hasDiagnostics ? await this.ask(EXPLAIN_ERROR, editor) : undefined;
    if (asked === this.asked) this.show(explanation);
  }

  /** Ranges do not survive an edit. The marks come back with the next diagnostics. */
  private outdate(): void {
    this.show(undefined);
    this.panel.outdate();
  }

  private async ask(method: string, editor: TextEditor | undefined): Promise<Explanation | undefined> {
    if (!editor || !LANGUAGES.includes(editor.document.languageId) || !this.client.isRunning()) return undefined;
    const { document, selection } = editor;
    const { version } = document;
    const params = this.client.code2ProtocolConverter.asTextDocumentPositionParams(document, selection.start);
    // The server turns a request down if the text changes meanwhile, which is no reason to bother the user.
    const answer = await this.client.sendRequest<Explanation | null>(method, params).catch(() => null);
    return (document.version === version && answer) || undefined;
  }

  private show(explanation: Explanation | undefined): void {
    this.asked++;
    [this.shown, this.current] = [explanation, -1];
    commands.executeCommand("setContext", "whytype.hasSteps", explanation !== undefined);
    this.highlight();
  }

  private highlight(): void {
    this.highlights.show(workspace.getConfiguration("whytype").get("highlightSlices") ? this.shown : undefined);
  }
}
