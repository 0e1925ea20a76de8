// Code actions, and edits in the form that the client takes.
import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type TextEdit as LspEdit,
  type WorkspaceEdit,
} from "vscode-languageserver";
import { type Document, type Fix, linesOf, OcamlDocument } from "../diagnostics/index.js";
import type { SourceFile, TextEdit } from "../inference/index.js";
import { annotationAt } from "../workspace/index.js";
import { toLsp } from "./diagnostics.js";
import type { Session } from "./session.js";

export function textEdits(file: SourceFile, edits: readonly TextEdit[]): LspEdit[] {
  return edits.map((edit) => ({ range: linesOf(file).range(edit), newText: edit.text }));
}

export function workspaceEdit(session: Session, edits: ReadonlyMap<SourceFile, readonly TextEdit[]>): WorkspaceEdit {
  const files = [...edits].map(([file, own]) => ({
    uri: session.uriOf(file),
    edits: textEdits(file, own),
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

function actionsAt(
  session: Session,
  document: Document,
  { textDocument, range, context }: CodeActionParams,
): CodeAction[] {
  const [start, end] = [document.lines.offset(range.start), document.lines.offset(range.end)];
  const action = (kind: string, { title, edits }: Fix): CodeAction => ({
    title: title[0].toUpperCase() + title.slice(1),
    kind,
    edit: workspaceEdit(session, new Map([[document.file, edits]])),
  });
  const isWanted = (kind: string): boolean => context.only?.some((only) => `${kind}.`.startsWith(`${only}.`)) ?? true;
  const diagnostics = isWanted(CodeActionKind.QuickFix)
    ? session.diagnosticsOf(textDocument.uri, document).filter(({ at }) => at.start <= end && start <= at.end)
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

export function serveActions(session: Session): void {
  session.connection.onCodeAction((params, token) =>
    session.answerForAny(params.textDocument.uri, token, (document) => actionsAt(session, document, params)),
  );
}
