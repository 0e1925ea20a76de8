// What a new `.mli` file could say.
import type { OcamlDocument } from "../../diagnostics/index.js";
import { type Entity, isError, type Program } from "../../inference/index.js";

/** A module of the library would be written out with members that the user's compiler may lack. */
function isFullyKnown(entity: Entity): boolean {
  if (!entity.place || (entity.kind === "value" && entity.unsure)) return false;
  if (entity.kind !== "module") return entity.kind !== "moduleType";
  return (
    entity.module.kind === "structure" &&
    !entity.module.contents.incomplete &&
    entity.module.visible().every(isFullyKnown)
  );
}

const isSound = ({ units }: Program): boolean =>
  units.every(
    ({ phrase, problems }) => !phrase.problem && problems.every((one) => !isError(one) && one.kind !== "unsupported"),
  );

/** Undefined unless the file is sure to fit it. `recheck` gives the program that the file would be with another text. */
export function inferredInterface(document: OcamlDocument, recheck: (text: string) => Program): string | undefined {
  const { program, file } = document;
  if (!isSound(program) || !program.exported().visible().every(isFullyKnown)) return undefined;
  const signature = document.signature();
  return isSound(recheck(`module Checked : sig\n${signature}end = struct\n${file.text}\nend`)) ? signature : undefined;
}
