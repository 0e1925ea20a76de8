// Hover, hints, completion, navigation and renaming.

import {
  type CancellationToken,
  CompletionItemKind,
  type DocumentSymbol,
  InlayHintKind,
  type MarkupContent,
  type SymbolInformation,
  SymbolKind,
  type TextDocumentPositionParams,
} from "vscode-languageserver";
import { type Document, OcamlDocument } from "../diagnostics/index.js";
import { markdown } from "../reports/index.js";
import {
  checkRenameable,
  completionsAt,
  hintsIn,
  hoverAt,
  nameAt,
  nameSpan,
  type OutlineEntry,
  outlineOf,
  Refusal,
  referencesTo,
  remarksAt,
  rename,
} from "../workspace/index.js";
import { workspaceEdit } from "./diagnostics.js";
import type { Session } from "./session.js";

const COMPLETION_KINDS = {
  value: CompletionItemKind.Value,
  type: CompletionItemKind.Class,
  constructor: CompletionItemKind.Constructor,
  field: CompletionItemKind.Field,
  module: CompletionItemKind.Module,
  moduleType: CompletionItemKind.Interface,
  label: CompletionItemKind.Property,
  keyword: CompletionItemKind.Keyword,
};

/** Only kinds that the first version of the protocol had, which every client knows. */
const SYMBOL_KINDS = {
  value: SymbolKind.Variable,
  function: SymbolKind.Function,
  type: SymbolKind.Class,
  constructor: SymbolKind.Constructor,
  field: SymbolKind.Field,
  module: SymbolKind.Module,
  moduleType: SymbolKind.Interface,
};

type Handler<Params, T> = (params: Params, token: CancellationToken) => Promise<T | null>;

/** Makes a handler for a request about a position. */
export function atAnyPosition<Params extends TextDocumentPositionParams, T>(
  session: Session,
  work: (document: Document, offset: number, params: Params) => T | undefined,
): Handler<Params, T> {
  return (params, token) =>
    session.answerForAny(params.textDocument.uri, token, (document) =>
      work(document, document.lines.offset(params.position), params),
    );
}

/** The same, for OCaml alone. */
function atPosition<Params extends TextDocumentPositionParams, T>(
  session: Session,
  work: (document: OcamlDocument, offset: number, params: Params) => T | undefined,
): Handler<Params, T> {
  return atAnyPosition(session, (document, offset, params: Params) =>
    document instanceof OcamlDocument ? work(document, offset, params) : undefined,
  );
}

function hoverContents({ client }: Session, code: string | undefined, remarks: readonly string[]): MarkupContent {
  const types = code === undefined ? [] : [code];
  if (!client.textDocument?.hover?.contentFormat?.includes("markdown"))
    return { kind: "plaintext", value: [...types, ...remarks].join("\n\n") };
  return {
    kind: "markdown",
    value: [...types.map((type) => `\`\`\`ocaml\n${type}\n\`\`\``), ...remarks.map(markdown)].join("\n\n"),
  };
}

export function serveInformation(session: Session): void {
  const { connection } = session;
  connection.onHover(
    atAnyPosition(session, (document, offset) => {
      const hover = document instanceof OcamlDocument ? hoverAt(document.program, offset) : undefined;
      const remarks = remarksAt(document, offset);
      if (!hover && remarks.length === 0) return undefined;
      return { range: hover && document.lines.range(hover.at), contents: hoverContents(session, hover?.code, remarks) };
    }),
  );
  connection.onCompletion(
    atPosition(session, ({ program }, offset) =>
      completionsAt(program, offset).map(({ name, kind, detail }, i) => ({
        label: name,
        kind: COMPLETION_KINDS[kind],
        detail,
        sortText: String(i).padStart(4, "0"),
      })),
    ),
  );
  connection.languages.inlayHint.on(({ textDocument, range }, token) =>
    session.answer(textDocument.uri, token, ({ program, lines }) =>
      hintsIn(program, { start: lines.offset(range.start), end: lines.offset(range.end) }).map(({ start, text }) => {
        return {
          position: lines.position(start),
          label: text,
          kind: InlayHintKind.Type,
        };
      }),
    ),
  );
  connection.onDocumentSymbol(({ textDocument }, token) =>
    session.answer(textDocument.uri, token, (document) => symbolsOf(session, document)),
  );
}

function symbolsOf(session: Session, { program, lines, file }: OcamlDocument): DocumentSymbol[] | SymbolInformation[] {
  const nested = ({ name, kind, detail, whole, at, children }: OutlineEntry): DocumentSymbol => {
    return {
      name,
      kind: SYMBOL_KINDS[kind],
      detail,
      range: lines.range(whole),
      selectionRange: lines.range(at),
      children: children.map(nested),
    };
  };
  const flat = (entry: OutlineEntry, containerName?: string): SymbolInformation[] => [
    { name: entry.name, kind: SYMBOL_KINDS[entry.kind], location: session.location(file, entry.whole), containerName },
    ...entry.children.flatMap((child) => flat(child, entry.name)),
  ];
  const outline = outlineOf(program);
  return session.client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
    ? outline.map(nested)
    : outline.flatMap((entry) => flat(entry));
}

export function serveNavigation(session: Session): void {
  const { connection } = session;
  connection.onDefinition(
    atPosition(session, ({ program }, offset) => {
      const place = nameAt(program, offset)?.entity.place;
      return place && session.location(place.file, place.node.at);
    }),
  );
  connection.onReferences(
    atPosition(session, (document, offset, { context }) => {
      const entity = nameAt(document.program, offset)?.entity;
      const places = entity ? referencesTo(session.workspace.around(document, entity.name), entity) : [];
      const wanted = places.filter(({ node }) => context.includeDeclaration || node !== entity?.place?.node);
      return wanted.map(({ file, node }) => session.location(file, nameSpan(file, node)));
    }),
  );
  connection.onPrepareRename(
    atPosition(session, ({ program, lines, file }, offset) => {
      const named = nameAt(program, offset);
      if (named) checkRenameable(named.entity);
      return named && lines.range(nameSpan(file, named.node));
    }),
  );
  connection.onRenameRequest(
    atPosition(session, (document, offset, { newName }) => {
      const entity = nameAt(document.program, offset)?.entity;
      if (!entity) throw new Refusal("there is no name here");
      const { workspace } = session;
      const programs = workspace.around(document, entity.name);
      return workspaceEdit(
        session,
        rename(programs, entity, newName, (texts) => workspace.recheck(programs, texts)),
      );
    }),
  );
}
