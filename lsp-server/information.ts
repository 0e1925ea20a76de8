// Hover, completion, signature help and hints.
import {
  type CompletionItem,
  CompletionItemKind,
  InlayHintKind,
  type MarkupContent,
  type SignatureHelp,
} from "vscode-languageserver";
import { OcamlDocument } from "../diagnostics/index.js";
import type { Entity } from "../inference/index.js";
import { codeBlock, commentAsMarkdown, commentAsText, markdown } from "../reports/index.js";
import { completionsAt, hintsIn, hoverAt, remarksAt, signatureAt } from "../workspace/index.js";
import { DIAGNOSTICS_IN_HOVER } from "./protocol.js";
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

/** An entity's doc comment, in the best of the formats that a client takes. A brief one is its first paragraph. */
function documentation(
  { workspace }: Session,
  entity: Entity | undefined,
  formats: readonly string[] = [],
  isBrief = false,
): MarkupContent | string | undefined {
  const whole = entity && workspace.sources.commentOn(entity);
  const comment = isBrief ? whole?.trim().split(/\n\s*\n|\{\[|\{v\s/)[0] : whole;
  if (!comment?.trim()) return undefined;
  return formats.includes("markdown")
    ? { kind: "markdown", value: commentAsMarkdown(comment) }
    : commentAsText(comment);
}

function hoverContents(session: Session, hover: ReturnType<typeof hoverAt>, remarks: readonly string[]): MarkupContent {
  const formats = session.client.textDocument?.hover?.contentFormat;
  const comment = documentation(session, hover?.entity, formats);
  const comments = comment === undefined ? [] : [typeof comment === "string" ? comment : comment.value];
  const types = hover ? [hover.code] : [];
  return formats?.includes("markdown")
    ? {
        kind: "markdown",
        value: [...types.map((type) => codeBlock(type)), ...remarks.map(markdown), ...comments].join("\n\n"),
      }
    : { kind: "plaintext", value: [...types, ...remarks, ...comments].join("\n\n") };
}

function completionItems(session: Session, { program, lines }: OcamlDocument, offset: number): CompletionItem[] {
  const formats = session.client.textDocument?.completion?.completionItem?.documentationFormat;
  return completionsAt(program, offset).map(({ name, kind, detail, entity, edit }, i) => ({
    label: name,
    kind: COMPLETION_KINDS[kind],
    detail,
    sortText: String(i).padStart(4, "0"),
    documentation: documentation(session, entity, formats),
    ...(edit && { filterText: edit.matches, textEdit: { range: lines.range(edit), newText: edit.text } }),
  }));
}

function signatureHelp(session: Session, { program }: OcamlDocument, offset: number): SignatureHelp | undefined {
  const signature = signatureAt(program, offset);
  if (!signature) return undefined;
  const { text, parameters, active, entity } = signature;
  const able = session.client.textDocument?.signatureHelp?.signatureInformation;
  const information = {
    label: text,
    // It covers the code above while one types.
    documentation: documentation(session, entity, able?.documentationFormat, true),
    parameters: parameters.map(({ start, end }) => ({
      label: able?.parameterInformation?.labelOffsetSupport
        ? ([start, end] as [number, number])
        : text.slice(start, end),
    })),
  };
  return { signatures: [information], activeSignature: 0, activeParameter: active };
}

export function serveInformation(session: Session): void {
  const { connection } = session;
  connection.onHover(
    session.atAnyPosition((document, offset, { textDocument }) => {
      const hover = document instanceof OcamlDocument ? hoverAt(document.program, offset) : undefined;
      const isMessageShown = session.client.experimental?.[DIAGNOSTICS_IN_HOVER] === true;
      const remarks = remarksAt(document, session.diagnosticsOf(textDocument.uri, document), offset, isMessageShown);
      if (!hover && remarks.length === 0) return undefined;
      return { range: hover && document.lines.range(hover.at), contents: hoverContents(session, hover, remarks) };
    }),
  );
  connection.onCompletion(session.atPosition((document, offset) => completionItems(session, document, offset)));
  connection.onSignatureHelp(session.atPosition((document, offset) => signatureHelp(session, document, offset)));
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
}
