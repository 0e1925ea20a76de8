// Going to definitions and uses, between a module's two files, and renaming.
import {
  type CancellationToken,
  DocumentHighlightKind,
  type Location,
  type TextDocumentIdentifier,
} from "vscode-languageserver";
import type { OcamlDocument } from "../diagnostics/index.js";
import { isInterface, isOcaml, type Program } from "../inference/index.js";
import {
  checkRenameable,
  declarationAt,
  definitionAt,
  inferredInterface,
  nameAt,
  nameSpan,
  otherPath,
  Refusal,
  referencesTo,
  rename,
  typeDefinitionAt,
} from "../workspace/index.js";
import { workspaceEdit } from "./actions.js";
import { OTHER_FILE, type OtherFile } from "./protocol.js";
import type { Session } from "./session.js";

function otherFile(session: Session, uri: string, document: OcamlDocument): OtherFile | undefined {
  if (!uri.startsWith("file:") || !isOcaml(document.file.path)) return undefined;
  const path = otherPath(document.file.path);
  const { workspace } = session;
  const exists = workspace.textOf(path) !== undefined;
  const recheck = (text: string): Program => workspace.recheck([document.program], [text])[0];
  const inferred = !exists && isInterface(path) ? inferredInterface(document, recheck) : undefined;
  return { uri: session.uriOf({ path }), exists, inferred };
}

export function serveNavigation(session: Session): void {
  const { connection } = session;
  const goingTo = (find: typeof definitionAt) =>
    session.atPosition(({ program }, offset): Location | undefined => {
      const found = find(session.workspace.sources, program, offset);
      return found && session.location(found.file, found.at);
    });
  connection.onDefinition(goingTo(definitionAt));
  connection.onDeclaration(goingTo(declarationAt));
  connection.onTypeDefinition(goingTo(typeDefinitionAt));
  connection.onRequest(
    OTHER_FILE,
    ({ textDocument: { uri } }: { textDocument: TextDocumentIdentifier }, token: CancellationToken) =>
      session.answer(uri, token, (document) => otherFile(session, uri, document)),
  );
  connection.onDocumentHighlight(
    session.atPosition(({ program, lines, file }, offset) => {
      const entity = nameAt(program, offset)?.entity;
      return (entity ? referencesTo([program], entity) : []).map(({ node }) => ({
        range: lines.range(nameSpan(file, node)),
        kind:
          node.kind === "binder" || node === entity?.place?.node
            ? DocumentHighlightKind.Write
            : DocumentHighlightKind.Read,
      }));
    }),
  );
  connection.onReferences(
    session.atPosition((document, offset, { context }) => {
      const entity = nameAt(document.program, offset)?.entity;
      const places = entity ? referencesTo(session.workspace.around(document, entity.name), entity) : [];
      const wanted = places.filter(({ node }) => context.includeDeclaration || node !== entity?.place?.node);
      return wanted.map(({ file, node }) => session.location(file, nameSpan(file, node)));
    }),
  );
  connection.onPrepareRename(
    session.atPosition(({ program, lines, file }, offset) => {
      const named = nameAt(program, offset);
      if (named) checkRenameable(named.entity);
      return named && lines.range(nameSpan(file, named.node));
    }),
  );
  connection.onRenameRequest(
    session.atPosition((document, offset, { newName }) => {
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
