// Writes the embedded table of the standard library's types from the installed compiler. Usage: npm run library
//
// Each entry is what `ocamlc -i` prints for a unit's interface: declarations only, with no comments.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const TABLE = "inference/ocaml/library/interfaces.generated.json";
/** Parts of the toplevel and the linker, not of the library. */
const SKIPPED = new Set(["topdirs", "std_exit"]);
const ocamlc = (...args: string[]): string => execFileSync("ocamlc", args, { encoding: "utf8" }).trim();
const root = ocamlc("-where");

function signatureOf(folder: string, unit: string): string {
  // The installed bigarray.mli belongs to an old library that only re-exports the standard one.
  const file = [...(unit === "bigarray" ? [] : [".mli"]), ".ml"]
    .map((extension) => join(folder, unit + extension))
    .find(existsSync);
  if (!file) throw new Error(`${folder} has no source of ${unit}`);
  const flags = unit === "stdlib" ? ["-nopervasives"] : [];
  return ocamlc("-w", "-a", "-I", "+threads", "-no-alias-deps", ...flags, "-i", file)
    .replace(/\bStdlib(?:__|\.)(?=[A-Z])/g, "")
    .replace(/\bexternal\b([^"]*?)=(?:\s*"[^"]*")+/g, "val$1")
    .replace(/\[@@?[^\]]*\]/g, "")
    .replace(/\s+/g, " ")
    .replace(/\btype (\w+) = \1 =/g, "type $1 = Stdlib.$1 ="); // ocamlc leaves out the module, even where that misleads.
}

const table: Record<string, string> = {};
for (const folder of [root, join(root, "threads")]) {
  const units = readdirSync(folder).flatMap((file) => /^(\w+)\.mli?$/.exec(file)?.[1] ?? []);
  for (const unit of new Set(units.filter((name) => !SKIPPED.has(name)).sort())) {
    table[unit[0].toUpperCase() + unit.slice(1)] = signatureOf(folder, unit);
  }
}
writeFileSync(TABLE, `${JSON.stringify(table, null, 1)}\n`);
