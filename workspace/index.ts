// The workspace: projects of many files, open documents, and the language service with search. No protocol, and no I/O.

export { OversizedDocument, sizeLimitOf } from "./oversized.js";
export { type Host, SKIPPED_FOLDERS } from "./project/host.js";
export { BadQuery, searchByType } from "./search/search.js";
export { annotationAt, hintsIn } from "./service/annotations.js";
export { type Completion, completionsAt } from "./service/completion/completion.js";
export { diagnosticAt, remarksAt } from "./service/errors.js";
export { hoverAt } from "./service/hover.js";
export { inferredInterface } from "./service/interface.js";
export { nameAt, nameSpan, referencesTo } from "./service/names.js";
export { declarationAt, definitionAt, typeDefinitionAt } from "./service/navigation.js";
export { checkRenameable, Refusal, rename } from "./service/rename.js";
export { signatureAt } from "./service/signature.js";
export { type OutlineEntry, outlineOf, projectSymbols } from "./service/symbols.js";
export { type Located, otherPath } from "./sources/sources.js";
export { Draft } from "./typing/draft.js";
export { difference } from "./typing/run.js";
export { Workspace } from "./workspace.js";
