// Offers "Explain" and fixes where an error is met: in its hover and under the lightbulb.
import {
  CodeAction,
  CodeActionKind,
  type Command,
  Hover,
  MarkdownString,
  type Position,
  type Range,
  type TextDocument,
  WorkspaceEdit,
  window,
  workspace,
} from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import type { ExplainedFix } from "../../lsp-server/protocol.js";
import { markdown } from "../../reports/index.js";
import { type Answer, askShown, errorsIn, rangeOf } from "./asking.js";

/** These travel in links, as JSON. */
export interface Target {
  readonly uri: string;
  readonly line: number;
  readonly character: number;
}

export interface Change {
  readonly uri: string;
  readonly version: number;
  readonly edits: ExplainedFix["edits"];
}

const [EXPLAIN, APPLY] = ["whytype.explainError", "whytype.applyFix"];

const targetAt = ({ uri }: TextDocument, { line, character }: Position): Target => ({
  uri: uri.toString(),
  line,
  character,
});

export const changeOf = ({ document, version }: Answer, { edits }: ExplainedFix): Change => ({
  uri: document.uri.toString(),
  version,
  edits,
});

/** Edits that were made for another version of the text would land in the wrong place. */
export async function applyFix({ uri, version, edits }: Change): Promise<void> {
  const document = workspace.textDocuments.find((one) => one.uri.toString() === uri);
  if (document?.version !== version)
    return void window.showInformationMessage("The code has changed since this fix was offered.");
  const change = new WorkspaceEdit();
  for (const { range, newText } of edits) change.replace(document.uri, rangeOf(range), newText);
  await workspace.applyEdit(change);
}

function link(text: string, command: string, argument: Target | Change, tip: string): string {
  const query = encodeURIComponent(JSON.stringify([argument]))
    .replaceAll("(", "%28")
    .replaceAll(")", "%29");
  return `[${text}](command:${command}?${query} "${tip}")`;
}

/** VS Code puts the error's message above these. */
export async function withLinks(
  client: LanguageClient,
  document: TextDocument,
  position: Position,
  hover: Hover | null | undefined,
): Promise<Hover | null | undefined> {
  const error = errorsIn(document).find(({ range }) => range.contains(position));
  const answer = error && (await askShown(client, document, position));
  if (!answer) return hover;
  const fixes = (answer.explanation.fixes ?? []).slice(0, 1);
  const links = new MarkdownString(
    [
      link("Explain", EXPLAIN, targetAt(document, position), "Show the whole reason in a panel"),
      ...fixes.map((fix) =>
        link(
          `${fix.kind === "fix" ? "Fix" : "Guess"}: ${markdown(fix.title)}`,
          APPLY,
          changeOf(answer, fix),
          "Make this change",
        ),
      ),
    ].join(" &nbsp;·&nbsp; "),
  );
  links.isTrusted = { enabledCommands: [EXPLAIN, APPLY] };
  return new Hover([links, ...(hover?.contents ?? [])], hover?.range ?? error.range);
}

/** It comes after the fixes, so that the first choice is still the best fix. */
export function withExplainAction(
  document: TextDocument,
  { start }: Range,
  actions: (Command | CodeAction)[],
): (Command | CodeAction)[] {
  if (!errorsIn(document).some(({ range }) => range.start.line <= start.line && start.line <= range.end.line))
    return actions;
  const explain = new CodeAction("Explain this error", CodeActionKind.QuickFix);
  explain.command = { title: explain.title, command: EXPLAIN, arguments: [targetAt(document, start)] };
  return [...actions, explain];
}
