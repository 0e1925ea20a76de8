// Asks the real compiler.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export interface Verdict {
  readonly accepted: boolean;
  readonly output: string;
  readonly messages: string;
}

export function ocamlc(program: string, flags: readonly string[] = ["-w", "-a", "-i"]): Verdict {
  const folder = mkdtempSync(join(tmpdir(), "whytype-"));
  writeFileSync(join(folder, "judged.ml"), program);
  const run = spawnSync("ocamlc", [...flags, "judged.ml"], {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    timeout: 30_000,
  });
  rmSync(folder, { recursive: true });
  if ((run.error as NodeJS.ErrnoException | undefined)?.code === "ENOENT")
    throw new Error("these tests need ocamlc (Debian: ocaml-nox)");
  return { accepted: run.status === 0, output: run.stdout, messages: run.stderr };
}

/** The names and types of the top-level values in the output of `ocamlc -i`. */
export function valuesIn(signature: string): { name: string; type: string }[] {
  const declarations = signature.split(/\n(?=\S)/).map((text) => /^val (\S+|\( \S+ \)) :\s(.*)$/s.exec(text));
  return declarations.filter((match) => match !== null).map(([, name, type]) => ({ name, type }));
}
