// The library that whytype ships, so that a user needs no OCaml. `npm run library` generates its table.
import interfaces from "./interfaces.generated.json" with { type: "json" };
import { Library } from "./library.js";

let library: Library | undefined;

export function embeddedLibrary(): Library {
  library ??= new Library(interfaces);
  return library;
}
