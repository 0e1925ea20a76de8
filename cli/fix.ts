// `whytype check --fix`
import { normalize } from "node:path";
import { applyEdits } from "../inference/index.js";
import type { Workspace } from "../workspace/index.js";
import { readSource, STANDARD_INPUT, writeAtomically } from "./files.js";
import { complain, UsageError } from "./terminal.js";

const MOST_FIXES = 200;

/** One fix at a time, each on the result of the last, since a fix was only checked on its own. */
export function fixFile(workspace: Workspace, path: string): void {
  if (path === STANDARD_INPUT) throw new UsageError("--fix changes files, so it cannot be used with standard input");
  const source = readSource(path);
  const name = normalize(path);
  let document = workspace.document(name, source.text, true);
  const applied: string[] = [];
  let { text } = source;
  while (applied.length < MOST_FIXES) {
    const fix = document
      .errors()
      .find((error) => error.fixes()[0]?.sure)
      ?.fixes()[0];
    if (!fix) break;
    applied.push(`${path}:${document.lines.position(fix.edits[0].start).line + 1}: fixed: ${fix.title}`);
    text = applyEdits(text, fix.edits);
    document = workspace.document(name, text);
  }
  if (applied.length === 0) return;
  workspace.setText(name, undefined);
  if (readSource(path).text !== source.text)
    throw new UsageError(`${path} changed while it was being fixed, and is left as it is`);
  writeAtomically(path, source.encode(text));
  for (const line of applied) complain(line);
}
