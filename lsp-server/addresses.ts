// What a document's address and language say about it.
import { fileURLToPath } from "node:url";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { isOcaml, javascript } from "../inference/index.js";

/** A document that is not a file, such as an untitled one, goes by its address. */
export function pathOf(uri: string): string {
  try {
    return fileURLToPath(uri);
  } catch {
    return uri;
  }
}

const ENDINGS: Readonly<Record<string, string>> = {
  javascript: ".js",
  javascriptreact: ".jsx",
  typescript: ".ts",
  typescriptreact: ".tsx",
  // As VS Code, Helix and Neovim call an interface.
  "ocaml.interface": ".mli",
  "ocaml-interface": ".mli",
  ocamlinterface: ".mli",
};

/** The language goes by the ending, so a document that has none is given one. */
export function pathOfText({ uri, languageId }: TextDocument): string {
  const path = pathOf(uri);
  if (javascript.isScript(path) || isOcaml(path)) return path;
  return path + (/\.mli[?#]/i.test(path) ? ".mli" : (ENDINGS[languageId] ?? ""));
}

/** An old version in a diff view belongs with other files as they were then, which cannot be seen. */
export const isHistory = (uri: string): boolean =>
  /^(git|git-graph|gitlens|hg|svn|pr|review|diffview|fugitive|vscode-local-history):/i.test(uri);
