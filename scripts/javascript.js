// Measures the JavaScript front end on packages that work: its errors there, and the injected slips that it finds, beside tsc.
// Usage: npm run javascript [-- COUNT [SEED]]
//
// COUNT is the number of slips of each kind in each package. It exits with 1 if a figure is short.
import { readFileSync } from "node:fs";
import { internals } from "./internals.js";
import { PACKAGES, withCopyOf } from "./javascript/packages.js";
import { SLIPS } from "./javascript/slips.js";
import { Tsc } from "./javascript/tsc.js";

const { applyEdits, DISK, generator, Workspace } = internals;
const [count = 100, seed = 1] = process.argv.slice(2).map(Number);
const LINES_FOR_EACH_ERROR = 5000;

function measure(name, paths) {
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

/** A tool finds a slip if the changed file gets more errors than it had. */
function injected(name, documents) {
  const [random, tsc, workspace] = [generator(seed), new Tsc(), new Workspace({ host: DISK })];
  return Object.entries(SLIPS).flatMap(([kind, editsAt]) => {
    const places = documents.flatMap(({ file, typed }) =>
      typed.script.survey.bindings.nodes.flatMap(([node]) =>
        editsAt(node, file.text, random) ? [{ file, node }] : [],
      ),
    );
    const found = Array.from({ length: Math.min(count, places.length) }, () => {
      const [{ file, node }] = places.splice(random.below(places.length), 1);
      const texts = [applyEdits(file.text, editsAt(node, file.text, random)), file.text];
      const [ours, theirs] = [
        (text) => workspace.document(file.path, text).errors().length,
        (text) => tsc.errorsIn(file.path, text),
      ].map((errorsIn) => {
        const [after, before] = texts.map(errorsIn);
        return after > before;
      });
      const { line } = node.loc.start;
      if (process.env.VERBOSE && ours !== theirs)
        console.error(
          `only ${ours ? "whytype" : "tsc"}: ${file.path}:${line}: ${texts[0].split("\n")[line - 1].trim()}`,
        );
      return { ours, theirs };
    });
    if (found.length > 0) console.log(`  ${name}, ${kind}: ${shares(found)}`);
    return found;
  });
}

const share = (found, tool) => (100 * found.filter((one) => one[tool]).length) / found.length;
const shares = (found) =>
  `${found.length} slips, whytype ${share(found, "ours").toFixed(1)}%, tsc ${share(found, "theirs").toFixed(1)}%`;

const results = Object.keys(PACKAGES).map((name) => withCopyOf(name, (paths) => measure(name, paths)));
const all = results.flatMap(({ found }) => found);
if (all.length > 0) console.log(`in all: ${shares(all)}`);
process.exitCode = results.every(({ holds }) => holds) && !(share(all, "ours") <= share(all, "theirs")) ? 0 : 1;
