// Asks the server for explanations, and VS Code for the errors that it has on show.
import { type Diagnostic, languages, type Position, Range, type TextDocument } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { EXPLAIN_ERROR, EXPLAIN_TYPE, type Explanation } from "../../lsp-server/protocol.js";

export const LANGUAGES = ["ocaml", "ocaml.interface", "javascript", "javascriptreact", "typescript", "typescriptreact"];

/** An explanation holds for one version of a document. */
export interface Answer {
  readonly explanation: Explanation;
  readonly document: TextDocument;
  readonly version: number;
}

export function rangeOf({ start, end }: Explanation["range"]): Range {
  return new Range(start.line, start.character, end.line, end.character);
}

export function errorsIn({ uri }: TextDocument): Diagnostic[] {
  return languages.getDiagnostics(uri).filter(({ source }) => source === "whytype");
}

export async function ask(
  client: LanguageClient,
  kind: Explanation["kind"],
  document: TextDocument,
  position: Position,
): Promise<Answer | undefined> {
  if (!LANGUAGES.includes(document.languageId) || !client.isRunning()) return undefined;
  const { version } = document;
  const params = client.code2ProtocolConverter.asTextDocumentPositionParams(document, position);
  // The server turns a request down if the text changes meanwhile, which is no reason to bother the user.
  const explanation = await client
    .sendRequest<Explanation | null>(kind === "error" ? EXPLAIN_ERROR : EXPLAIN_TYPE, params)
    .catch(() => null);
  return explanation && document.version === version ? { explanation, document, version } : undefined;
}

/** The server also explains an error that waits for a pause. This gives only one that has its squiggle. */
export async function askShown(
  client: LanguageClient,
  document: TextDocument,
  position: Position,
): Promise<Answer | undefined> {
  const answer = errorsIn(document).length > 0 ? await ask(client, "error", document, position) : undefined;
  const isIts = ({ range, message }: Diagnostic): boolean =>
    answer !== undefined &&
    range.contains(rangeOf(answer.explanation.range)) &&
    message.startsWith(answer.explanation.message);
  return errorsIn(document).some(isIts) ? answer : undefined;
}

/** Errors go before warnings. */
export async function askNearest(
  client: LanguageClient,
  document: TextDocument,
  line: number,
): Promise<Answer | undefined> {
  const distance = ({ range }: Diagnostic): number => Math.abs(range.start.line - line);
  const [nearest] = errorsIn(document).sort((a, b) => a.severity - b.severity || distance(a) - distance(b));
  return nearest && askShown(client, document, nearest.range.start);
}
