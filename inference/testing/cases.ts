// The small programs in fixtures/language/, with what is expected of each.
import { readFileSync } from "node:fs";

export function casesIn(name: "accepted" | "rejected"): string[][] {
  const blocks = readFileSync(`fixtures/language/${name}.txt`, "utf8").trim().split("\n\n").slice(1);
  return blocks.map((block) => block.split("\n=> "));
}

/** Types compare equal up to layout and the names of variables. */
export function canonical(type: string): string {
  const names = new Map<string, string>();
  const rename = (name: string): string => {
    const renamed = names.get(name) ?? `'${name[1] === "_" ? "_" : ""}${names.size}`;
    names.set(name, renamed);
    return renamed;
  };
  return type.replace(/'\w+/g, rename).replace(/\s+/g, " ").trim();
}
