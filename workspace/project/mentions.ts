// Which files may use a module, told without checking any of them.
import { moduleName } from "../../inference/index.js";

/** Those of `files` that name the module of one of `paths` or are a file of it, and so on from each of them. Nearest first. */
export function mentioning(
  paths: readonly string[],
  files: readonly string[],
  textOf: (path: string) => string,
): string[] {
  const modules = new Set([...paths, ...files].map(moduleName));
  const mentioners = new Map<string, string[]>();
  for (const file of files) {
    for (const name of new Set([moduleName(file), ...(textOf(file).match(/\b[A-Z][\w']*/g) ?? [])]))
      if (modules.has(name) && !mentioners.get(name)?.push(file)) mentioners.set(name, [file]);
  }
  const mentionersOf = (path: string): string[] => mentioners.get(moduleName(path)) ?? [];
  const found = new Set(paths.flatMap(mentionersOf));
  for (const used of found) for (const file of mentionersOf(used)) found.add(file);
  return [...found];
}
