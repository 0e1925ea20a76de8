// The compiler's own tests: no false error, no crash, and how many rejections we share.
//
// Most tests of the type checker are toplevel sessions in which some phrases fail. So besides each whole file, a
// session is judged phrase by phrase, each after the phrases before it that ocamlc accepted.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { check } from "../../index.js";
import { ocamlc } from "../../inference/testing/ocamlc.js";
import type { Source } from "../slips.js";
import type { Measured } from "./measure.js";
import { withSources } from "./sources.js";

type Tally = Record<"accepted" | "falseErrors" | "crashes" | "rejected" | "withinLanguage" | "caught", number>;

function testsIn(sources: string): Source[] {
  const folder = join(sources, "testsuite/tests");
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ml"));
  return names.sort().map((name) => ({ name, text: readFileSync(join(folder, name), "latin1") }));
}

const FLAGS = ["-w", "-a", "-alert", "-all", "-I", "+threads", "-i"];
const EXPECTATION = /\[%%expect\s*\{(\w*)\|[\s\S]*?\|\1\}(?:\s*,\s*Principal\s*\{\|[\s\S]*?\|\})?\s*\](?:\s*;;)?/;

/** Gives whether ocamlc accepts the text. */
function judge(tally: Tally, name: string, text: string): boolean {
  const { accepted } = ocamlc(text, FLAGS);
  tally[accepted ? "accepted" : "rejected"]++;
  try {
    const { diagnostics } = check(text);
    const error = diagnostics.find(({ severity }) => severity === "error");
    if (accepted && error) {
      tally.falseErrors++;
      console.error(`${name}: ${error.message}\n    ${text.split("\n")[error.range.start.line].trim()}`);
    }
    if (accepted || diagnostics.some(({ code }) => code === "unsupported")) return accepted;
    tally.withinLanguage++;
    if (error) tally.caught++;
    else if (process.env.VERBOSE) console.error(`missed: ${name}: ${ocamlc(text, FLAGS).messages}`);
  } catch (error) {
    tally.crashes++;
    console.error(`${name}: ${(error as Error).stack}`);
  }
  return accepted;
}

function judgeSession(tally: Tally, name: string, text: string): void {
  let before = "";
  for (const phrase of text.split(EXPECTATION).filter((part, i) => i % 2 === 0 && part.trim())) {
    if (judge(tally, name, before + phrase)) before += `${phrase}\n;;\n`;
  }
}

export function testsuite(only = ""): Measured {
  const [files, phrases] = [0, 1].map(
    (): Tally => ({
      accepted: 0,
      falseErrors: 0,
      crashes: 0,
      rejected: 0,
      withinLanguage: 0,
      caught: 0,
    }),
  );
  for (const { name, text } of withSources(testsIn).filter((test) => new RegExp(only).test(test.name))) {
    judge(files, name, text);
    if (EXPECTATION.test(text)) judgeSession(phrases, name, text);
  }
  const named = (prefix: string, tally: Tally): [string, number][] =>
    Object.entries(tally).map(([figure, value]) => [`${prefix}.${figure}`, value]);
  return {
    figures: Object.fromEntries([...named("files", files), ...named("phrases", phrases)]),
    holds: files.accepted > 0 && [files, phrases].every(({ falseErrors, crashes }) => falseErrors + crashes === 0),
  };
}
