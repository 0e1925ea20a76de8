// The library that whytype ships, so that a user needs no OCaml. `npm run library` generates its table.
import interfaces from "./interfaces.generated.json" with { type: "json" };
import { Library } from "./library.js";
import { withRecentAdditions } from "./recent.js";

let library: Library | undefined;

export function embeddedLibrary(): Library {
  library ??= new Library(withRecentAdditions(interfaces), true);
  return library;
}
