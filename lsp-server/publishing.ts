// The diagnostics of open documents, pushed or pulled, and held back while someone types.
import type { CancellationToken, Diagnostic as LspDiagnostic } from "vscode-languageserver";
import { faultNotice, toLsp } from "./diagnostics.js";
import { catchUp, type Session, TURNS } from "./session.js";

export const wantsPull = ({ client }: Session): boolean => client.textDocument?.diagnostic !== undefined;
const canRefresh = ({ client }: Session): boolean => client.workspace?.diagnostics?.refreshSupport === true;

export function serveDiagnostics(session: Session): void {
  const { connection, texts, typing } = session;
  const publisher = new Publisher(session);
  // Any open file may depend on the one that changed. Checking one that does not costs next to nothing.
  const changed = (uris: readonly string[]): void => {
    if (!wantsPull(session)) for (const uri of uris) publisher.schedule(uri);
  };
  const changedUnasked = (uris: readonly string[]): void => {
    changed(uris);
    if (uris.length > 0 && wantsPull(session) && canRefresh(session))
      connection.languages.diagnostics.refresh().catch(() => undefined);
  };
  texts.onDidChangeContent(({ document }) => changed([document.uri, ...texts.keys()]));
  texts.onDidClose(({ document }) => {
    publisher.close(document.uri);
    changed(texts.keys());
  });
  typing.onPause(() => changedUnasked(publisher.takeHolding()));
  session.onOutsideChange(() => changedUnasked(texts.keys()));
  connection.languages.diagnostics.on(async ({ textDocument: { uri } }, token) => ({
    kind: "full",
    items: wantsPull(session) ? await publisher.pull(uri, token) : [],
  }));
}

/** There is no delay: edits that arrive while one check runs are simply taken together by the next. */
class Publisher {
  private readonly waiting = new Set<string>();
  /** The documents with errors that wait for a pause. */
  private readonly holding = new Set<string>();
  /** What was last pushed for each document, as JSON. */
  private readonly pushed = new Map<string, string>();

  constructor(private readonly session: Session) {}

  schedule(uri: string): void {
    if (this.waiting.has(uri)) return;
    this.waiting.add(uri);
    this.push(uri).catch((error) => this.session.connection.console.error(String(error)));
  }

  takeHolding(): string[] {
    const uris = [...this.holding];
    this.holding.clear();
    return uris;
  }

  close(uri: string): void {
    this.pushed.delete(uri);
    if (!wantsPull(this.session)) this.session.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  /** A client that cannot be told to ask again gets its answer once that is whole. */
  async pull(uri: string, token: CancellationToken): Promise<LspDiagnostic[]> {
    const { session } = this;
    const version = session.version(uri);
    const items = await session.whenCurrent(uri, token, TURNS.diagnostics, () => this.shown(uri));
    if (!this.holding.has(uri) || canRefresh(session)) return items;
    await session.typing.paused();
    return session.whenCurrent(uri, token, 0, () => this.shown(uri), version);
  }

  private async push(uri: string): Promise<void> {
    const { session } = this;
    await catchUp();
    this.waiting.delete(uri);
    const version = session.version(uri);
    const diagnostics = this.shown(uri);
    await catchUp();
    if (version === undefined || version !== session.version(uri) || this.waiting.has(uri)) return;
    const json = JSON.stringify(diagnostics);
    // Then the first word on this version is the whole answer, for a client that waits for just that.
    if (this.holding.has(uri) && this.pushed.get(uri) === json) return;
    this.pushed.set(uri, json);
    const takesVersion = session.client.textDocument?.publishDiagnostics?.versionSupport;
    await session.connection.sendDiagnostics({ uri, diagnostics, ...(takesVersion && { version }) });
  }

  private shown(uri: string): LspDiagnostic[] {
    const { session } = this;
    this.holding.delete(uri);
    try {
      const text = session.texts.get(uri);
      const document = text && session.isReported(text) ? session.document(uri) : undefined;
      if (!text || !document) return [];
      const { shown, holdsSome } = session.typing.draftOf(text).show(document, session.typing.seenFrom(text));
      if (holdsSome) this.holding.add(uri);
      return shown.map((diagnostic) => toLsp(session, document, diagnostic));
    } catch (error) {
      return [faultNotice(session, error)];
    }
  }
}
