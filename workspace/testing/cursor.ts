// A program with a cursor in it, among other files.
import { NO_FILES } from "../project/host.js";
import { Workspace } from "../workspace.js";

/** `¦` marks the cursor. The other files are in the same folder, and those in `lib/` are the installed library's. */
export function at(marked, others = {}, name = "a.ml") {
  const host = {
    ...NO_FILES,
    read: (path) => others[path.slice(2)],
    list: (folder) =>
      folder === "." ? [name, ...Object.keys(others)].map((one) => ({ name: one, isFolder: false })) : [],
    parent: (path) => (path === "." ? undefined : "."),
  };
  const workspace = new Workspace({
    host,
    libraryFile: (file) => (`lib/${file}` in others ? `./lib/${file}` : undefined),
  });
  const document = workspace.ocamlDocument(`./${name}`, marked.replace("¦", ""));
  return { workspace, document, program: document.program, offset: marked.indexOf("¦"), text: document.file.text };
}
