// The state of one connection: the client's abilities, its open texts, and their checked documents.
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import {
  type CancellationToken,
  type ClientCapabilities,
  type Connection,
  type Location,
  LSPErrorCodes,
  ResponseError,
  TextDocuments,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { type Document, linesOf, OcamlDocument } from "../diagnostics/index.js";
import { DISK, installedLibrary } from "../disk/index.js";
import { javascript, type SourceFile, type Span } from "../inference/index.js";
import { BadQuery, Refusal, Workspace } from "../workspace/index.js";
import type { Settings } from "./protocol.js";

/** How long each kind of work waits. Diagnostics wait before and after their check, and still go out first. */
export const TURNS = { diagnostics: 4, request: 16 } as const;

/** Lets messages that have already arrived be handled. The connection takes one for each turn of the event loop. */
export async function catchUp(turns: number = TURNS.diagnostics): Promise<void> {
  for (let turn = 0; turn < turns; turn++) await new Promise(setImmediate);
}

/** A document that is not a file, such as an untitled one, goes by its address. */
function pathOf(uri: string): string {
  try {
    return fileURLToPath(uri);
  } catch {
    return uri;
  }
}

const SCRIPT_ENDINGS: Readonly<Record<string, string>> = {
  javascript: ".js",
  javascriptreact: ".jsx",
  typescript: ".ts",
  typescriptreact: ".tsx",
};
const OPT_IN = /^\uFEFF?(#!.*)?\s*\/\/\s*@whytype\b/;

/** The language goes by the ending, so a script that has none is given one. */
function pathOfText({ uri, languageId }: TextDocument): string {
  const path = pathOf(uri);
  return javascript.isScript(path) ? path : path + (SCRIPT_ENDINGS[languageId] ?? "");
}

export class Session {
  private checksAllScripts = false;
  client: ClientCapabilities = {};
  readonly texts = new TextDocuments(TextDocument);
  workspace = new Workspace({ host: DISK });

  constructor(readonly connection: Connection) {
    this.texts.onDidChangeContent(({ document }) => this.workspace.setText(pathOfText(document), document.getText()));
    this.texts.onDidClose(({ document }) => this.workspace.setText(pathOfText(document), undefined));
  }

  configure({ include, stdlib, allow, javascript: scripts }: Settings): void {
    this.checksAllScripts = scripts === true;
    const strings = (list: unknown): string[] =>
      Array.isArray(list) ? list.filter((item) => typeof item === "string") : [];
    const library = stdlib ? installedLibrary(String(stdlib)) : undefined;
    if (stdlib && !library) this.connection.window.showWarningMessage(`whytype: there is no stdlib.mli in ${stdlib}`);
    this.workspace = new Workspace({
      host: DISK,
      include: strings(include).map((folder) => resolve(folder)),
      allow: strings(allow),
      library,
    });
  }

  /** Undefined for JavaScript that has not asked to be checked. */
  document(uri: string): Document | undefined {
    const open = this.texts.get(uri);
    if (!open) return undefined;
    const [path, text] = [pathOfText(open), open.getText()];
    return javascript.isScript(path) && !this.checksAllScripts && !OPT_IN.test(text)
      ? undefined
      : this.workspace.document(path, text);
  }

  version(uri: string): number | undefined {
    return this.texts.get(uri)?.version;
  }

  /** Clients compare addresses as text, so an open file keeps the spelling that the client gave it. */
  uriOf({ path }: SourceFile): string {
    return this.texts.all().find((text) => pathOfText(text) === path)?.uri ?? pathToFileURL(path).href;
  }

  location(file: SourceFile, span: Span): Location {
    return { uri: this.uriOf(file), range: linesOf(file).range(span) };
  }

  /** Does some work for a request, unless that is cancelled or the text changes before its turn comes. */
  async whenCurrent<T>(uri: string, token: CancellationToken, turns: number, work: () => T): Promise<T> {
    const version = this.version(uri);
    await catchUp(turns);
    if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, "cancelled");
    if (version !== this.version(uri)) throw new ResponseError(LSPErrorCodes.ContentModified, "the text has changed");
    return work();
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
