// Measures the JavaScript front end on packages that work: its errors there, and the injected slips that it finds, beside tsc.
// Usage: npm run javascript [-- COUNT [SEED]]
//
// COUNT is the number of slips of each kind in each package. It exits with 1 if a figure is short.
import { readFileSync } from "node:fs";
import { type Document, lineNumber, ScriptDocument } from "../diagnostics/index.js";
import { DISK } from "../disk/index.js";
import { applyEdits, javascript as js, type SourceFile } from "../inference/index.js";
import { generator } from "../inference/testing/random.js";
import { Workspace } from "../workspace/index.js";
import { PACKAGES, withCopyOf } from "./javascript/packages.js";
import { SLIPS } from "./javascript/slips.js";
import { Tsc } from "./javascript/tsc.js";

const [count = 100, seed = 1] = process.argv.slice(2).map(Number);
const LINES_FOR_EACH_ERROR = 5000;

/** Which tools found a slip. */
interface Found {
  readonly ours: boolean;
  readonly theirs: boolean;
}

function measure(name: string, paths: readonly string[]): { holds: boolean; found: Found[] } {
  const workspace = new Workspace({ host: DISK });
  workspace.scripts.expect(paths);
  const documents = paths.map((path) => workspace.document(path, readFileSync(path, "utf8")));
  const lines = documents.reduce((sum, document) => sum + document.lines.count - 1, 0);
  const errors = documents.flatMap((document) =>
    document.errors().map(({ message }) => `${document.file.path}: ${message}`),
  );
  for (const error of errors) console.error(error);
  console.log(`${name}: ${lines} lines, ${errors.length} errors`);
  return { holds: errors.length <= lines / LINES_FOR_EACH_ERROR, found: injected(name, documents) };
}

function nodesIn(document: Document): { file: SourceFile; node: js.Syntax }[] {
  const script = document instanceof ScriptDocument ? document.typed.script : undefined;
  if (!script) throw new Error(`${document.file.path} could not be checked`);
  return script.survey.bindings.nodes.map(([node]) => ({ file: document.file, node }));
}

/** A tool finds a slip if the changed file gets more errors than it had. */
function judge(workspace: Workspace, tsc: Tsc, { path, text }: SourceFile, changed: string): Found {
  const finds = (errorsIn: (text: string) => number): boolean => errorsIn(changed) > errorsIn(text);
  return {
    ours: finds((version) => workspace.document(path, version).errors().length),
    theirs: finds((version) => tsc.errorsIn(path, version)),
  };
}

function injected(name: string, documents: readonly Document[]): Found[] {
  const [random, tsc, workspace] = [generator(seed), new Tsc(), new Workspace({ host: DISK })];
  const nodes = documents.flatMap(nodesIn);
  return Object.entries(SLIPS).flatMap(([kind, editsAt]) => {
    const places = nodes.filter(({ file, node }) => editsAt(node, file.text, random));
    const all = Array.from({ length: Math.min(count, places.length) }, () => {
      const [{ file, node }] = places.splice(random.below(places.length), 1);
      const changed = applyEdits(file.text, editsAt(node, file.text, random) ?? []);
      const found = judge(workspace, tsc, file, changed);
      if (process.env.VERBOSE && found.ours !== found.theirs) {
        const line = lineNumber(file, js.startOf(node));
        console.error(
          `only ${found.ours ? "whytype" : "tsc"}: ${file.path}:${line}: ${changed.split("\n")[line - 1].trim()}`,
        );
      }
      return found;
    });
    if (all.length > 0) console.log(`  ${name}, ${kind}: ${shares(all)}`);
    return all;
  });
}

const share = (found: readonly Found[], tool: keyof Found): number =>
  (100 * found.filter((one) => one[tool]).length) / found.length;
const shares = (found: readonly Found[]): string =>
  `${found.length} slips, whytype ${share(found, "ours").toFixed(1)}%, tsc ${share(found, "theirs").toFixed(1)}%`;

const results = Object.keys(PACKAGES).map((name) => withCopyOf(name, (paths) => measure(name, paths)));
const all = results.flatMap(({ found }) => found);
if (all.length > 0) console.log(`in all: ${shares(all)}`);
process.exitCode = results.every(({ holds }) => holds) && !(share(all, "ours") <= share(all, "theirs")) ? 0 : 1;
