// Asks the real compiler.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export function ocamlc(program, flags = ["-w", "-a", "-i"]) {
  const folder = mkdtempSync(join(tmpdir(), "whytype-"));
  writeFileSync(join(folder, "judged.ml"), program);
  const run = spawnSync("ocamlc", [...flags, "judged.ml"], {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    timeout: 30_000,
  });
  rmSync(folder, { recursive: true });
  if (run.error?.code === "ENOENT") throw new Error("these tests need ocamlc (Debian: ocaml-nox)");
  return { accepted: run.status === 0, output: run.stdout, messages: run.stderr };
}

/** The names and types of the top-level values in the output of `ocamlc -i`. */
export function valuesIn(signature) {
  const declarations = signature.split(/\n(?=\S)/).map((text) => /^val (\S+|\( \S+ \)) :\s(.*)$/s.exec(text));
  return declarations.filter(Boolean).map(([, name, type]) => ({ name, type }));
}
