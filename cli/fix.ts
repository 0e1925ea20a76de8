// `whytype check --fix`
import { normalize } from "node:path";
import { type Document, type Fix, OcamlDocument } from "../diagnostics/index.js";
import { applyEdits, isError, moduleName, type Program } from "../inference/index.js";
import type { Workspace } from "../workspace/index.js";
import { readSource, STANDARD_INPUT, writeAtomically } from "./files.js";
import { complain, UsageError } from "./terminal.js";

const MOST_FIXES = 200;

const errorCount = (program: Program): number =>
  program.units.reduce((sum, unit) => sum + program.problemsOf(unit).filter(isError).length, 0);

/** A fix was only tried on its own file. This finds another that uses it, and would have more errors with `text`. */
function fileBrokenBy(workspace: Workspace, document: Document, text: string): string | undefined {
  if (!(document instanceof OcamlDocument)) return undefined;
  const { path } = document.file;
  const users = workspace.around(document, moduleName(path)).filter(({ file }) => file.path !== path);
  if (users.length === 0) return undefined;
  const after = workspace.recheck([...users, document.program], [...users.map(({ file }) => file.text), text]);
  return users.find((user, i) => errorCount(after[i]) > errorCount(user))?.file.path;
}

/** One fix at a time, each on the result of the last, since a fix was only checked on its own. */
export function fixFile(workspace: Workspace, path: string): void {
  if (path === STANDARD_INPUT) throw new UsageError("--fix changes files, so it cannot be used with standard input");
  const source = readSource(path);
  const name = normalize(path);
  let document = workspace.document(name, source.text, true);
  const told: string[] = [];
  let { text } = source;
  for (let refused = 0; told.length < MOST_FIXES; ) {
    const fix = sureFix(document, refused);
    if (!fix) break;
    const place = `${path}:${document.lines.position(fix.edits[0].start).line + 1}`;
    const fixed = applyEdits(text, fix.edits);
    const broken = fileBrokenBy(workspace, document, fixed);
    told.push(broken ? `${place}: not fixed: it would cause an error in ${broken}` : `${place}: fixed: ${fix.title}`);
    if (broken) refused++;
    else [text, document] = [fixed, workspace.document(name, fixed)];
  }
  if (text !== source.text) {
    workspace.setText(name, undefined);
    if (readSource(path).text !== source.text)
      throw new UsageError(`${path} changed while it was being fixed, and is left as it is`);
    writeAtomically(path, source.encode(text));
  }
  for (const line of told) complain(line);
}

/** The first after `skipped` others. The fixes of later errors are not worked out. */
function sureFix(document: Document, skipped: number): Fix | undefined {
  let left = skipped;
  return document
    .errors()
    .find((error) => error.fixes()[0]?.sure && left-- === 0)
    ?.fixes()[0];
}
