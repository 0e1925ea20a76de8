// The state of one connection: the client's abilities, its open texts, and their checked documents.
import { pathToFileURL } from "node:url";
import {
  type CancellationToken,
  type ClientCapabilities,
  type Connection,
  Emitter,
  type InitializeParams,
  type Location,
  LSPErrorCodes,
  ResponseError,
  type TextDocumentPositionParams,
  TextDocuments,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { type Diagnostic, type Document, linesOf, OcamlDocument } from "../diagnostics/index.js";
import { DISK, installedLibrary, isInstalled, libraryFileIn, libraryFolder } from "../disk/index.js";
import { javascript, type SourceFile, type Span } from "../inference/index.js";
import { BadQuery, Refusal, Workspace } from "../workspace/index.js";
import { isHistory, pathOfText } from "./addresses.js";
import type { Settings } from "./protocol.js";
import { type Resolved, resolved, rootsOf, settingsIn } from "./settings.js";
import { Typing } from "./typing.js";

/** How long each kind of work waits. Diagnostics wait before and after their check, and still go out first. */
export const TURNS = { diagnostics: 4, request: 16 } as const;

/** Lets messages that have already arrived be handled. The connection takes one for each turn of the event loop. */
export async function catchUp(turns: number = TURNS.diagnostics): Promise<void> {
  for (let turn = 0; turn < turns; turn++) await new Promise(setImmediate);
}

const OPT_IN = /^\uFEFF?(#!.*)?\s*\/\/\s*@whytype\b/;

type Handler<Params, T> = (params: Params, token: CancellationToken) => Promise<T | null>;

export class Session {
  client: ClientCapabilities = {};
  roots: string[] = [];
  settings: Resolved = resolved({}, []);
  private initial: Settings = {};
  workspace = new Workspace({ host: DISK });
  readonly typing = new Typing(() => this.settings.typingPause);
  readonly texts = new TextDocuments<TextDocument>({
    create: TextDocument.create,
    update: (text, changes, version) => this.typing.update(text, changes, version),
  });
  private readonly outsideChanges = new Emitter<readonly string[]>();
  /** Fires with the files that have changed on disk, or with none if the settings have. */
  readonly onOutsideChange = this.outsideChanges.event;

  constructor(readonly connection: Connection) {
    this.texts.onDidChangeContent(({ document }) => this.workspace.setText(pathOfText(document), document.getText()));
    this.texts.onDidClose(({ document }) => this.workspace.setText(pathOfText(document), undefined));
  }

  initialize(params: InitializeParams): void {
    this.client = params.capabilities ?? {};
    this.roots = rootsOf(params);
    this.initial = settingsIn(params.initializationOptions) ?? {};
    this.settings = resolved(this.initial, this.roots);
    this.workspace = this.newWorkspace();
  }

  /** What is not given stays as it was at the start. */
  configure(changed: Settings): void {
    const settings = resolved({ ...this.initial, ...changed }, this.roots);
    if (JSON.stringify(settings) === JSON.stringify(this.settings)) return;
    this.settings = settings;
    this.workspace = this.newWorkspace();
    for (const text of this.texts.all()) this.workspace.setText(pathOfText(text), text.getText());
    this.outsideChanges.fire([]);
  }

  changedOnDisk(paths: readonly string[]): void {
    this.workspace.refresh();
    this.outsideChanges.fire(paths);
  }

  private newWorkspace(): Workspace {
    const { include, stdlib, allow } = this.settings;
    const library = stdlib ? installedLibrary(stdlib) : undefined;
    if (stdlib && !library) this.connection.window.showWarningMessage(`whytype: there is no stdlib.mli in ${stdlib}`);
    // The compiler is asked only once a doc comment or a definition is wanted.
    let folder = library ? stdlib : undefined;
    const libraryFile = (name: string): string | undefined => {
      folder ??= libraryFolder(this.roots) ?? "";
      return folder ? libraryFileIn(folder, name) : undefined;
    };
    return new Workspace({ host: DISK, include, allow, library, libraryFile });
  }

  /** Old versions and the installed library are there to be read. Checked without their surroundings, they would get false errors. */
  isReported(text: TextDocument): boolean {
    return !isHistory(text.uri) && !(text.uri.startsWith("file:") && isInstalled(pathOfText(text)));
  }

  /** The errors of an open document, also those that wait for a pause. */
  diagnosticsOf(uri: string, document: Document): readonly Diagnostic[] {
    const text = this.texts.get(uri);
    return text && this.isReported(text) ? this.typing.draftOf(text).diagnostics(document) : [];
  }

  /** Undefined for JavaScript that has not asked to be checked. */
  document(uri: string): Document | undefined {
    const open = this.texts.get(uri);
    if (!open) return undefined;
    const [path, text] = [pathOfText(open), open.getText()];
    return javascript.isScript(path) && !this.settings.javascript && !OPT_IN.test(text)
      ? undefined
      : this.workspace.document(path, text);
  }

  version(uri: string): number | undefined {
    return this.texts.get(uri)?.version;
  }

  /** Clients compare addresses as text, so an open file keeps the spelling that the client gave it. */
  uriOf({ path }: Pick<SourceFile, "path">): string {
    return this.openAt(path)?.uri ?? pathToFileURL(path).href;
  }

  /** The paths of the open documents that are files. */
  openFiles(): string[] {
    return this.texts.all().flatMap((text) => (text.uri.startsWith("file:") ? [pathOfText(text)] : []));
  }

  openAt(path: string): TextDocument | undefined {
    return this.texts.all().find((text) => pathOfText(text) === path);
  }

  location(file: SourceFile, span: Span): Location {
    return { uri: this.uriOf(file), range: linesOf(file).range(span) };
  }

  /** Does some work for a request, unless that is cancelled or the text changes before its turn comes. */
  async whenCurrent<T>(
    uri: string,
    token: CancellationToken,
    turns: number,
    work: () => T,
    version = this.version(uri),
  ): Promise<T> {
    await catchUp(turns);
    if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, "cancelled");
    if (version !== this.version(uri)) throw new ResponseError(LSPErrorCodes.ContentModified, "the text has changed");
    return work();
  }

  /** Makes a handler for a request about a position. */
  atAnyPosition<Params extends TextDocumentPositionParams, T>(
    work: (document: Document, offset: number, params: Params) => T | undefined,
  ): Handler<Params, T> {
    return (params, token) =>
      this.answerForAny(params.textDocument.uri, token, (document) =>
        work(document, document.lines.offset(params.position), params),
      );
  }

  /** The same, for OCaml alone. */
  atPosition<Params extends TextDocumentPositionParams, T>(
    work: (document: OcamlDocument, offset: number, params: Params) => T | undefined,
  ): Handler<Params, T> {
    return this.atAnyPosition((document, offset, params: Params) =>
      document instanceof OcamlDocument ? work(document, offset, params) : undefined,
    );
  }

  /** For a feature that only OCaml has. An editor's own service does these for JavaScript. */
  answer<T>(
    uri: string,
    token: CancellationToken,
    work: (document: OcamlDocument) => T | undefined,
  ): Promise<T | null> {
    return this.answerForAny(uri, token, (document) =>
      document instanceof OcamlDocument ? work(document) : undefined,
    );
  }

  answerForAny<T>(
    uri: string,
    token: CancellationToken,
    work: (document: Document) => T | undefined,
  ): Promise<T | null> {
    return this.whenCurrent(uri, token, TURNS.request, () => {
      try {
        const document = this.document(uri);
        return (document && work(document)) ?? null;
      } catch (error) {
        throw error instanceof Refusal || error instanceof BadQuery
          ? new ResponseError(LSPErrorCodes.RequestFailed, error.message)
          : error;
      }
    });
  }
}
