// Slips in the compiler's library, in definitions that have no `unsupported` warning: the same verdict as ocamlc.
import { embeddedLibrary, isError, Program, type Unit } from "../../inference/index.js";
import { ocamlc } from "../../inference/testing/ocamlc.js";
import { generator } from "../../inference/testing/random.js";
import { librarySources, type Source, withSlip } from "../slips.js";
import type { Measured } from "./measure.js";

function sourceOf({ name, text }: Source): { name: string; clean: Program; units: Unit[] } {
  const clean = new Program("case.ml", text, embeddedLibrary());
  const isTyped = ({ phrase, problems }: Unit): boolean =>
    phrase.item.kind !== "typeItem" && !problems.some(({ kind }) => kind === "unsupported");
  return { name, clean, units: clean.units.filter(isTyped) };
}

export function slips(count = "1000"): Measured {
  const random = generator(63);
  const sources = librarySources().map(sourceOf);
  // A file is drawn in proportion to its number of definitions.
  const draws = sources.flatMap((source) => source.units.map(() => source));
  const figures = { slips: 0, rejected: 0, falseErrors: 0, missed: 0, agree: 0 };
  for (let attempt = 0; figures.slips < Number(count) && attempt < 20 * Number(count); attempt++) {
    const { name, clean, units } = random.pick(draws);
    const slip = withSlip(clean, units, random);
    if (!slip) continue;
    const edited = new Program("case.ml", slip.text, embeddedLibrary());
    const ours = edited.units.some((unit) => unit.phrase.problem || edited.problemsOf(unit).some(isError));
    const theirs = !ocamlc(slip.text).accepted;
    figures.slips++;
    figures.rejected += Number(theirs);
    if (ours === theirs) continue;
    const kind = ours ? "falseErrors" : "missed";
    figures[kind]++;
    console.error(
      `${kind}: ${name}:${slip.text.slice(0, slip.start).split("\n").length}: ${slip.text.slice(slip.start, slip.end)}`,
    );
  }
  figures.agree = 100 - (100 * (figures.falseErrors + figures.missed)) / figures.slips;
  return { figures, holds: figures.falseErrors === 0 && figures.agree >= 99 };
}
