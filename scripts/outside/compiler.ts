// The compiler itself, as a large project that is known to build: no errors.
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import type { Report } from "../../index.js";
import type { Measured } from "./measure.js";
import { withSources } from "./sources.js";

const CHECKED = "utils parsing typing file_formats lambda bytecomp driver middle_end lex".split(" ");
const USED = "middle_end/flambda middle_end/flambda/base_types middle_end/closure asmcomp asmcomp/amd64".split(" ");

export function compiler(): Measured {
  const include = [...CHECKED.filter((folder) => folder !== "lex"), ...USED].flatMap((folder) => ["-I", folder]);
  const args = [resolve("dist/cli.js"), "check", "--format", "json", ...include, ...CHECKED];
  const run = withSources((cwd) => spawnSync(process.execPath, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 28 }));
  const { files }: Report = JSON.parse(run.stdout);
  const errors = files.flatMap(({ path, diagnostics }) =>
    diagnostics.flatMap(({ severity, range, message }) =>
      severity === "error" ? [`${path}:${range.start.line + 1}: ${message}`] : [],
    ),
  );
  for (const error of errors) console.error(error);
  return { figures: { files: files.length, errors: errors.length }, holds: run.status === 0 };
}
