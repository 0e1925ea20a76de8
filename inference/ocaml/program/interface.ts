// Checks an `.ml` file against its `.mli`, as one more phrase after its last.
import type { Site } from "../../core/site.js";
import { checkInclusion } from "../modules/inclusion.js";
import { contentsOf } from "../modules/items.js";
import { type ModuleTypeBinding, namespaceOf } from "../names/entities.js";
import { Signature } from "../names/signature.js";
import type { Phrase } from "../syntax/phrases.js";
import type { Conformance } from "../syntax/tree.js";
import type { Checker } from "../typing/checker.js";
import type { FileScope } from "./file-scope.js";
import type { Program } from "./program.js";

/** A file's surroundings give its interface as the module type of this name, which no program can write. */
export const INTERFACE = "(interface)";

export function declaredInterface({ units, top }: Program, signature: Signature): ModuleTypeBinding {
  const owned = [signature, ...units.flatMap((unit) => unit.owned)];
  return { kind: "moduleType", name: INTERFACE, place: top, type: { module: signature, owned } };
}

export function conformancePhrase(at: Site): Phrase {
  const extent = { start: 0, end: 0, reach: 0, fresh: false, nextIsFresh: false };
  return { item: { kind: "conformance", at }, sites: [], problem: undefined, mayDefine: [], ...extent };
}

export function checkConformance(c: Checker, scope: FileScope, node: Conformance): void {
  const required = scope.find("moduleType", INTERFACE);
  if (required?.kind !== "moduleType" || required.type.module.kind !== "structure") return;
  // Looking the names up records that this phrase depends on their definitions.
  for (const entity of required.type.module.visible()) scope.find(namespaceOf(entity), entity.name);
  const contents = contentsOf(scope.allBound());
  checkInclusion(c, node, new Signature(() => contents), required.type);
}
