// The side panel. Its page is loaded once, and each explanation is sent to it.
import { Uri, ViewColumn, type WebviewPanel, window } from "vscode";
import type { ExplainedStep, Explanation } from "../../lsp-server/protocol.js";
import { nothingToExplain, panelContent, panelPage } from "../../reports/index.js";

export interface PanelEvents {
  chosen(step: ExplainedStep): void;
  /** With the fix's place in the explanation's list. */
  applied(index: number): void;
  copied(): void;
  closed(): void;
}

/** What `media/panel.js` sends. */
interface Message {
  readonly action?: "ready" | "step" | "apply" | "copy";
  readonly index?: number;
}

export class Panel {
  private view: WebviewPanel | undefined;
  private kind: Explanation["kind"] = "error";
  private explanation: Explanation | undefined;
  /** The code has changed since it was drawn. */
  private isOutdated = false;
  private readonly media: Uri;

  constructor(
    extension: Uri,
    private readonly events: PanelEvents,
  ) {
    this.media = Uri.joinPath(extension, "media");
  }

  open(kind: Explanation["kind"]): void {
    this.kind = kind;
    this.view ??= this.create();
    this.view.title = kind === "error" ? "Why this error?" : "Why this type?";
    this.view.reveal(undefined, true);
  }

  /** Nothing is seen of it unless the panel is open. */
  show(explanation: Explanation | undefined): void {
    [this.explanation, this.isOutdated] = [explanation, false];
    this.view?.webview.postMessage({ html: explanation ? panelContent(explanation) : nothingToExplain(this.kind) });
  }

  mark(step: ExplainedStep): void {
    this.view?.webview.postMessage({ current: this.steps().indexOf(step) });
  }

  outdate(): void {
    this.isOutdated = true;
    this.view?.webview.postMessage({ outdated: true });
  }

  dispose(): void {
    this.view?.dispose();
  }

  private steps(): ExplainedStep[] {
    return this.explanation?.paths.flatMap(({ steps }) => steps) ?? [];
  }

  private receive({ action, index = -1 }: Message): void {
    if (this.isOutdated) return;
    const step = this.steps()[index];
    if (action === "ready") this.show(this.explanation);
    else if (action === "step" && step) this.events.chosen(step);
    else if (action === "apply") this.events.applied(index);
    else if (action === "copy") this.events.copied();
  }

  private create(): WebviewPanel {
    const options = { enableScripts: true, localResourceRoots: [this.media], retainContextWhenHidden: true };
    const view = window.createWebviewPanel(
      "whytype.explanation",
      "whytype",
      { viewColumn: ViewColumn.Beside, preserveFocus: true },
      options,
    );
    const { webview } = view;
    const resource = (name: string): string => webview.asWebviewUri(Uri.joinPath(this.media, name)).toString();
    view.iconPath = Uri.joinPath(this.media, "icon.png");
    webview.html = panelPage({ source: webview.cspSource, style: resource("panel.css"), script: resource("panel.js") });
    webview.onDidReceiveMessage((message: Message) => this.receive(message));
    view.onDidDispose(() => {
      this.view = undefined;
      this.events.closed();
    });
    return view;
  }
}
