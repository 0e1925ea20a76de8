// The small programs in fixtures/language/, with what is expected of each.
import { readFileSync } from "node:fs";

export function casesIn(name) {
  const blocks = readFileSync(`fixtures/language/${name}.txt`, "utf8").trim().split("\n\n").slice(1);
  return blocks.map((block) => block.split("\n=> "));
}

/** Types compare equal up to layout and the names of variables. */
export function canonical(type) {
  const names = new Map();
  const rename = (name) => names.get(name) ?? names.set(name, `'${name[1] === "_" ? "_" : ""}${names.size}`).get(name);
  return type.replace(/'\w+/g, rename).replace(/\s+/g, " ").trim();
}
