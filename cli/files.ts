// Finds and reads the files that the user names.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { Document } from "../diagnostics/index.js";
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

function unreadable(path: string, error: unknown): UsageError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new UsageError(`cannot read ${path}: ${CAUSES[code] ?? message}`);
}

export function readText(path: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path === STANDARD_INPUT ? 0 : path);
  } catch (error) {
    throw unreadable(path, error);
  }
  return decode(path, bytes);
}

/** UTF-16 needs its byte-order mark. What is not valid UTF-8 is Latin-1, as OCaml sources once were. */
function decode(path: string, bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  if (bytes.includes(0)) throw new UsageError(`cannot read ${path}: it is not a text file`);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return bytes.toString("latin1");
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
    yield unreadable(path, error);
  }
}
