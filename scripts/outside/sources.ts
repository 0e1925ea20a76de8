// The compiler's sources, from Debian's ocaml-source.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const ARCHIVE = process.env.OCAML_SOURCE ?? "/usr/src/ocaml-source-4.13.1.tar";

/** Unpacks them for as long as `work` runs, and gives it their folder. */
export function withSources<T>(work: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "whytype-"));
  try {
    execFileSync("tar", ["-xf", ARCHIVE, "-C", folder, "--wildcards", "*.orig.tar.gz", "--strip-components=1"]);
    execFileSync("tar", ["-xf", readdirSync(folder)[0], "--strip-components=1"], { cwd: folder });
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
