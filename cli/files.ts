// Finds, reads and writes the files that the user names.
import {
  accessSync,
  chmodSync,
  constants,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { Document } from "../diagnostics/index.js";
import { type Decoded, decode } from "./encodings.js";
import { UsageError } from "./terminal.js";

export const STANDARD_INPUT = "-";
const SKIPPED_FOLDERS = new Set(["_build", "_opam", "node_modules"]);
const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission denied",
  EISDIR: "it is a folder",
  ENOTDIR: "part of its path is not a folder",
  ELOOP: "its links form a loop",
};

function refusal(action: "read" | "write", path: string, error: unknown): UsageError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new UsageError(`cannot ${action} ${path}: ${CAUSES[code] ?? message}`);
}

export function readSource(path: string): Decoded {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path === STANDARD_INPUT ? 0 : path);
  } catch (error) {
    throw refusal("read", path, error);
  }
  const decoded = decode(bytes);
  if (!decoded) throw new UsageError(`cannot read ${path}: it is not a text file`);
  return decoded;
}

export const readText = (path: string): string => readSource(path).text;

/** A reader sees the old file or the new one, never a part. A link stays a link, and the mode stays as it is. */
export function writeAtomically(path: string, bytes: Buffer): void {
  let temporary: string | undefined;
  try {
    const real = realpathSync(path);
    accessSync(real, constants.W_OK);
    temporary = join(dirname(real), `.whytype-${process.pid}.tmp`);
    writeFileSync(temporary, bytes, { flag: "wx", flush: true });
    chmodSync(temporary, statSync(real).mode);
    renameSync(temporary, real);
  } catch (error) {
    if (temporary) rmSync(temporary, { force: true });
    throw refusal("write", path, error);
  }
}

export function openDocument(path: string, once = true): Document {
  return new Document(path === STANDARD_INPUT ? "<stdin>" : path, readText(path), { once });
}

/** The path itself, or if it is a folder the OCaml files under it, in order. Links to folders are not followed. */
export function* sourceFiles(path: string): Generator<string | UsageError> {
  try {
    if (path === STANDARD_INPUT || !statSync(path).isDirectory()) return yield path;
    const entries = readdirSync(path, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    for (const entry of entries.filter(({ name }) => !name.startsWith("."))) {
      if (entry.isDirectory() && !SKIPPED_FOLDERS.has(entry.name)) yield* sourceFiles(join(path, entry.name));
      else if (!entry.isDirectory() && /\.mli?$/i.test(entry.name)) yield join(path, entry.name);
    }
  } catch (error) {
    yield refusal("read", path, error);
  }
}
