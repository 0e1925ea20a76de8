// When a file is saved, checks the closed files that depend on it, and reports them.
import type { Diagnostic as LspDiagnostic } from "vscode-languageserver";
import { isInstalled } from "../disk/index.js";
import { isOcaml } from "../inference/index.js";
import { pathOfText } from "./addresses.js";
import { faultNotice, toLsp } from "./diagnostics.js";
import { wantsPull } from "./publishing.js";
import { catchUp, type Session, TURNS } from "./session.js";

/** These say what whytype cannot do, and nothing of the change. */
const LEFT_OUT = new Set(["unsupported", "unknown-library"]);

export function serveDependents(session: Session): void {
  const { texts } = session;
  const checker = new Background(session);
  texts.onDidSave(({ document }) => checker.changed([pathOfText(document)]));
  texts.onDidOpen(({ document }) => checker.opened(pathOfText(document)));
  texts.onDidClose(({ document }) => {
    const path = pathOfText(document);
    const isDiscarded = session.workspace.textOf(path) !== document.getText();
    checker.changed(isDiscarded ? [path] : []);
  });
  session.onOutsideChange((paths) => checker.changed(paths));
}

/** It checks one file at a time, only when no request waits and nobody types. */
class Background {
  private readonly changes = new Set<string>();
  /** The files that may be affected, each with the changes that may affect it. */
  private readonly queue = new Map<string, string[]>();
  /** Dependents that had something to report, or were open, when they were last due. They are due after any change. */
  private readonly followed = new Set<string>();
  /** For each file that has a report of ours on show, its address. */
  private readonly reported = new Map<string, string>();
  private isRunning = false;

  constructor(private readonly session: Session) {}

  changed(paths: readonly string[]): void {
    for (const path of paths.filter(isOcaml)) this.changes.add(path);
    for (const path of this.followed) this.queue.set(path, this.queue.get(path) ?? []);
    if (!this.isRunning) this.run().catch((error) => this.session.connection.console.error(String(error)));
  }

  /** An open document has its own diagnostics. Pushed ones replace this report, but pulled ones would stand beside it. */
  opened(path: string): void {
    const uri = this.reported.get(path);
    this.reported.delete(path);
    if (uri && (wantsPull(this.session) || uri !== this.session.uriOf({ path })))
      this.session.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  private async run(): Promise<void> {
    this.isRunning = true;
    try {
      while (this.changes.size + this.queue.size > 0) {
        await this.session.typing.paused();
        await catchUp(2 * TURNS.request);
        if (this.changes.size > 0) this.queueUsers();
        else this.checkNext();
      }
    } finally {
      this.isRunning = false;
    }
  }

  private queueUsers(): void {
    const changes = [...this.changes];
    this.changes.clear();
    for (const path of this.session.workspace.mayUse(changes))
      this.queue.set(path, [...(this.queue.get(path) ?? []), ...changes]);
  }

  private checkNext(): void {
    const [[path, causes]] = this.queue;
    this.queue.delete(path);
    const { session } = this;
    const { workspace } = session;
    const isOpen = session.openAt(path) !== undefined;
    const diagnostics = isOpen || isInstalled(path) ? [] : this.diagnosticsOf(path);
    // A name in its text may be a mere namesake. What is gone can no longer be used, so there the name has to do.
    const depends =
      this.followed.has(path) ||
      causes.some(
        (cause) => cause !== path && (workspace.textOf(cause) === undefined || workspace.dependents([cause]).has(path)),
      );
    if (!depends) return;
    if (isOpen || diagnostics.length > 0) this.followed.add(path);
    else this.followed.delete(path);
    if (isOpen || (diagnostics.length === 0 && !this.reported.has(path))) return;
    const uri = session.uriOf({ path });
    if (diagnostics.length > 0) this.reported.set(path, uri);
    else this.reported.delete(path);
    session.connection.sendDiagnostics({ uri, diagnostics });
  }

  private diagnosticsOf(path: string): LspDiagnostic[] {
    const { session } = this;
    try {
      const text = session.workspace.textOf(path);
      const document = text === undefined ? undefined : session.workspace.document(path, text, true);
      return (
        document?.diagnostics().flatMap((one) => (LEFT_OUT.has(one.code) ? [] : [toLsp(session, document, one)])) ?? []
      );
    } catch (error) {
      return [faultNotice(session, error)];
    }
  }
}
