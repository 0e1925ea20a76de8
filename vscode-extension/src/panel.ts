// The side panel that draws a path.
import { Uri, ViewColumn, type WebviewPanel, window } from "vscode";
import type { ExplainedStep, Explanation } from "../../lsp-server/protocol.js";
import { panelPage } from "../../reports/index.js";

export interface PanelEvents {
  chosen(step: ExplainedStep): void;
  closed(): void;
}

export class Panel {
  /** It is open, and the code has not changed since it was drawn. */
  isCurrent = false;
  private view: WebviewPanel | undefined;
  private steps: ExplainedStep[] = [];
  private readonly media: Uri;

  constructor(
    extension: Uri,
    private readonly events: PanelEvents,
  ) {
    this.media = Uri.joinPath(extension, "media");
  }

  show(explanation: Explanation): void {
    const view = this.view ?? this.open();
    const { webview } = view;
    const resource = (name: string): string => webview.asWebviewUri(Uri.joinPath(this.media, name)).toString();
    view.title = explanation.kind === "error" ? "Why this error?" : "Why this type?";
    // VS Code ignores a page that equals the last, which may since have been marked as outdated.
    webview.html = "";
    webview.html = panelPage(explanation, {
      source: webview.cspSource,
      style: resource("panel.css"),
      script: resource("panel.js"),
    });
    view.reveal(undefined, true);
    this.steps = explanation.paths.flatMap(({ steps }) => steps);
    this.isCurrent = true;
  }

  mark(step: ExplainedStep): void {
    if (this.isCurrent) this.view?.webview.postMessage({ current: this.steps.indexOf(step) });
  }

  outdate(): void {
    this.isCurrent = false;
    this.view?.webview.postMessage({ outdated: true });
  }

  dispose(): void {
    this.view?.dispose();
  }

  private open(): WebviewPanel {
    const options = { enableScripts: true, localResourceRoots: [this.media], retainContextWhenHidden: true };
    const view = window.createWebviewPanel(
      "whytype.explanation",
      "whytype",
      { viewColumn: ViewColumn.Beside, preserveFocus: true },
      options,
    );
    view.webview.onDidReceiveMessage((index: unknown) => {
      const step = typeof index === "number" && this.isCurrent ? this.steps[index] : undefined;
      if (step) this.events.chosen(step);
    });
    view.onDidDispose(() => {
      [this.view, this.isCurrent] = [undefined, false];
      this.events.closed();
    });
    this.view = view;
    return view;
  }
}
