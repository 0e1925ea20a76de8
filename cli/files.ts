// Reads and writes the files that the user names.
import {
  accessSync,
  chmodSync,
  constants,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, normalize } from "node:path";
import type { Document } from "../diagnostics/index.js";
import { type Decoded, DISK, decode, installedLibrary } from "../disk/index.js";
import { OversizedDocument, sizeLimitOf, Workspace } from "../workspace/index.js";
import { UsageError } from "./terminal.js";

export const STANDARD_INPUT = "-";
const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission denied",
  EISDIR: "it is a folder",
  ENOTDIR: "part of its path is not a folder",
  ELOOP: "its links form a loop",
};

export function refusal(action: "read" | "write", path: string, error: unknown): UsageError {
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

export interface ProjectOptions {
  readonly include?: readonly string[];
  readonly stdlib?: string;
  readonly allow?: readonly string[];
}

export function workspaceFor({ include = [], stdlib, allow }: ProjectOptions): Workspace {
  const library = stdlib === undefined ? undefined : installedLibrary(stdlib);
  if (stdlib !== undefined && !library)
    throw new UsageError(`there is no stdlib.mli in ${stdlib}; \`ocamlc -where\` prints the right folder`);
  const missing = include.find((folder) => !statSync(folder, { throwIfNoEntry: false })?.isDirectory());
  if (missing !== undefined) throw new UsageError(`cannot read ${missing}: there is no such folder`);
  return new Workspace({ host: DISK, include, library, allow });
}

function sizeOf(path: string): number {
  try {
    return statSync(path).size;
  } catch (error) {
    throw refusal("read", path, error);
  }
}

export function openDocument(workspace: Workspace, path: string, once = true): Document {
  // No encoding has more than three bytes for each character, so a file of this size need not be read.
  if (path !== STANDARD_INPUT && sizeOf(path) > 3 * sizeLimitOf(path)) return new OversizedDocument(normalize(path));
  const [name, text] = [path === STANDARD_INPUT ? "<stdin>" : normalize(path), readText(path)];
  return workspace.document(name, text, once);
}
