// `check` on whole packages, against `tsc --checkJs --noEmit`.
import { resolve } from "node:path";
import { PACKAGES, withCopyOf } from "../scripts/javascript/packages.js";
import { FLAGS } from "../scripts/javascript/tsc.js";
import { compare, race, whytype } from "./measure.js";

export function run(): void {
  for (const name of Object.keys(PACKAGES)) {
    withCopyOf(name, (paths) => {
      const tsc = [process.execPath, resolve("node_modules/typescript/bin/tsc"), ...FLAGS, ...paths];
      const [ours, theirs] = race([whytype("check", ...paths), tsc], 9, [0, 1, 2]);
      compare(name, ours, "tsc", theirs);
    });
  }
}
