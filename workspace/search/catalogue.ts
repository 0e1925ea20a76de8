// The library's values, ready to be searched. Decoding all its modules would take longer than the search itself.
import type { Library } from "../../inference/index.js";
import stored from "./catalogue.generated.json" with { type: "json" };
import { type Listed, listValues } from "./shapes.js";

/** Internals, obsolete modules, and copies of other modules with labels. */
const UNLISTED = /^(Pervasives|Stream|Genlex|Oo|Ephemeron|Bigarray)$|Labels$/;

/** Each value as JSON text, so that it costs nothing at start-up. A test keeps the stored copy up to date. */
export function catalogueOf(library: Library): string[] {
  const entities = library.stdlib.visible().filter(({ kind, name }) => kind !== "module" || !UNLISTED.test(name));
  return listValues(entities).map((value) => JSON.stringify(value));
}

export function libraryValues(): Listed[] {
  return JSON.parse(`[${stored.values.join()}]`);
}
