// The settings, as a client gives them at the start and when they change.
import { resolve } from "node:path";
import type { InitializeParams } from "vscode-languageserver";
import { pathOf } from "./addresses.js";
import type { Settings } from "./protocol.js";

/** Paths are absolute. */
export type Resolved = Required<Settings>;

const NAMES: readonly (keyof Settings)[] = ["include", "stdlib", "allow", "javascript", "typingPause"];
const PAUSE = { usual: 700, longest: 60_000 };

const strings = (list: unknown): string[] =>
  Array.isArray(list) ? list.filter((item) => typeof item === "string") : [];

/** Some clients send the section `whytype`, and others only what is in it. Undefined if there is no setting of ours. */
export function settingsIn(sent: unknown): Settings | undefined {
  if (typeof sent !== "object" || sent === null) return undefined;
  if ("whytype" in sent) return settingsIn(sent.whytype) ?? {};
  return NAMES.some((name) => name in sent) ? sent : undefined;
}

export function rootsOf({ workspaceFolders, rootUri, rootPath }: InitializeParams): string[] {
  const uris = workspaceFolders?.length ? workspaceFolders.map(({ uri }) => uri) : rootUri ? [rootUri] : [];
  const roots = uris.filter((uri) => uri.startsWith("file:")).map(pathOf);
  return roots.length === 0 && rootPath ? [rootPath] : roots;
}

/** A relative folder is looked for under each root. A value of the wrong type counts as absent. */
export function resolved(
  { include, stdlib, allow, javascript, typingPause }: Settings,
  roots: readonly string[],
): Resolved {
  const bases = roots.length > 0 ? roots : ["."];
  return {
    include: [...new Set(strings(include).flatMap((folder) => bases.map((base) => resolve(base, folder))))],
    stdlib: stdlib ? resolve(bases[0], String(stdlib)) : "",
    allow: strings(allow),
    javascript: javascript === true,
    typingPause:
      typeof typingPause === "number" && typingPause >= 0 ? Math.min(typingPause, PAUSE.longest) : PAUSE.usual,
  };
}
