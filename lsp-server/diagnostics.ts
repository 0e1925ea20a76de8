// Diagnostics, pushed or pulled, and the code actions that go with them.
import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  DiagnosticSeverity,
  type Diagnostic as LspDiagnostic,
  type WorkspaceEdit,
} from "vscode-languageserver";
import {
  type Diagnostic,
  type Document,
  type Fix,
  linesOf,
  OcamlDocument,
  type Remark,
  SEVERITIES,
} from "../diagnostics/index.js";
import type { SourceFile, TextEdit } from "../inference/index.js";
import { footnotesOf, placeName } from "../reports/index.js";
import { annotationAt } from "../workspace/index.js";
import { catchUp, type Session, TURNS } from "./session.js";

export const wantsPull = ({ client }: Session): boolean => client.textDocument?.diagnostic !== undefined;

/** The second mark and each clause of the reasons, so that each can be clicked. */
function relatedRemarks({ marks, chains }: Diagnostic): Remark[] {
  const clauses = chains.flatMap(({ title, clauses: own }) =>
    own.map((clause, i) => ({ ...clause, message: `${i === 0 ? `${title}:` : "and"} ${clause.message}` })),
  );
  return [...marks, ...clauses];
}

function toLsp(session: Session, { file, lines }: Document, diagnostic: Diagnostic): LspDiagnostic {
  const { diagnostic: pull, publishDiagnostics: push } = session.client.textDocument ?? {};
  const takesRelated = pull?.relatedInformation ?? push?.relatedInformation;
  const related = relatedRemarks(diagnostic).map((remark) => ({
    location: session.location(remark.file, remark),
    message: remark.message,
  }));
  // A client that cannot list places gets the same story as a terminal does.
  const rest = takesRelated
    ? diagnostic.notes.map((note) => `note: ${note}`)
    : [
        ...diagnostic.marks.map((mark) => `${placeName(file, mark)}: ${mark.message}`),
        ...footnotesOf(file, diagnostic).map(({ title, text }) => `${title}: ${text}`),
      ];
  return {
    range: lines.range(
      diagnostic.at.start < diagnostic.at.end
        ? diagnostic.at
        : { start: Math.max(0, diagnostic.at.start - 1), end: Math.min(file.text.length, diagnostic.at.start + 1) },
    ),
    severity: SEVERITIES[diagnostic.code] === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code: diagnostic.code,
    source: "whytype",
    message: [diagnostic.message, diagnostic.label, ...rest].filter(Boolean).join("\n"),
    ...(takesRelated && related.length > 0 && { relatedInformation: related }),
  };
}

/** A fault while checking one file is shown in that file, and leaves the others alone. */
function diagnosticsOf(session: Session, uri: string): LspDiagnostic[] {
  try {
    const document = session.document(uri);
    return document?.diagnostics().map((diagnostic) => toLsp(session, document, diagnostic)) ?? [];
  } catch (error) {
    session.connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error));
    const start = { line: 0, character: 0 };
    const message = "whytype failed while checking this file; its log has the details";
    return [{ range: { start, end: start }, severity: DiagnosticSeverity.Warning, source: "whytype", message }];
  }
}

export function serveDiagnostics(session: Session): void {
  const { connection, texts } = session;
  const publisher = new Publisher(session);
  // Any open file may depend on the one that changed. Checking one that does not costs next to nothing.
  const changed = (first: string[]): void => {
    if (!wantsPull(session)) for (const uri of [...first, ...texts.keys()]) publisher.schedule(uri);
  };
  texts.onDidChangeContent(({ document }) => changed([document.uri]));
  texts.onDidClose(({ document }) => {
    if (!wantsPull(session)) connection.sendDiagnostics({ uri: document.uri, diagnostics: [] });
    changed([]);
  });
  connection.onDidChangeWatchedFiles(() => {
    session.workspace.refresh();
    changed([]);
    if (wantsPull(session) && session.client.workspace?.diagnostics?.refreshSupport)
      connection.languages.diagnostics.refresh();
  });
  connection.languages.diagnostics.on(async ({ textDocument: { uri } }, token) => {
    if (!wantsPull(session)) return { kind: "full", items: [] };
    const items = await session.whenCurrent(uri, token, TURNS.diagnostics, () => diagnosticsOf(session, uri));
    return { kind: "full", items };
  });
  connection.onCodeAction((params, token) =>
    session.answerForAny(params.textDocument.uri, token, (document) => actionsAt(session, document, params)),
  );
}

/** There is no delay: edits that arrive while one check runs are simply taken together by the next. */
class Publisher {
  private readonly waiting = new Set<string>();

  constructor(private readonly session: Session) {}

  schedule(uri: string): void {
    if (this.waiting.has(uri)) return;
    this.waiting.add(uri);
    this.publish(uri).catch((error) => this.session.connection.console.error(String(error)));
  }

  private async publish(uri: string): Promise<void> {
    const { session } = this;
    await catchUp();
    this.waiting.delete(uri);
    const version = session.version(uri);
    const diagnostics = diagnosticsOf(session, uri);
    await catchUp();
    if (version === undefined || version !== session.version(uri) || this.waiting.has(uri)) return;
    const takesVersion = session.client.textDocument?.publishDiagnostics?.versionSupport;
    await session.connection.sendDiagnostics({ uri, diagnostics, ...(takesVersion && { version }) });
  }
}

export function workspaceEdit(session: Session, edits: ReadonlyMap<SourceFile, readonly TextEdit[]>): WorkspaceEdit {
  const files = [...edits].map(([file, own]) => ({
    uri: session.uriOf(file),
    edits: own.map((edit) => ({ range: linesOf(file).range(edit), newText: edit.text })),
  }));
  if (!session.client.workspace?.workspaceEdit?.documentChanges)
    return { changes: Object.fromEntries(files.map((file) => [file.uri, file.edits])) };
  return {
    documentChanges: files.map(({ uri, edits: own }) => ({
      textDocument: { uri, version: session.version(uri) ?? null },
      edits: own,
    })),
  };
}

function actionsAt(session: Session, document: Document, { range, context }: CodeActionParams): CodeAction[] {
  const [start, end] = [document.lines.offset(range.start), document.lines.offset(range.end)];
  const action = (kind: string, { title, edits }: Fix): CodeAction => ({
    title: title[0].toUpperCase() + title.slice(1),
    kind,
    edit: workspaceEdit(session, new Map([[document.file, edits]])),
  });
  const isWanted = (kind: string): boolean => context.only?.some((only) => `${kind}.`.startsWith(`${only}.`)) ?? true;
  const diagnostics = isWanted(CodeActionKind.QuickFix)
    ? document.diagnostics().filter(({ at }) => at.start <= end && start <= at.end)
    : [];
  const fixes = diagnostics.flatMap((diagnostic) =>
    diagnostic.fixes().map((fix) => ({
      ...action(CodeActionKind.QuickFix, fix.sure ? fix : { ...fix, title: `guess: ${fix.title}` }),
      diagnostics: [toLsp(session, document, diagnostic)],
      isPreferred: fix.sure,
    })),
  );
  const annotation =
    document instanceof OcamlDocument && isWanted(CodeActionKind.RefactorRewrite)
      ? annotationAt(document.program, start)
      : undefined;
  return annotation ? [...fixes, action(CodeActionKind.RefactorRewrite, annotation)] : fixes;
}
