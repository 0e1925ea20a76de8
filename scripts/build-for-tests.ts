// Some tests run the built program, which must never be older than the source.
import { execFileSync } from "node:child_process";

export default function setup(): void {
  // .ci/run has just built it.
  if (process.env.WHYTYPE_BUILT) return;
  execFileSync(process.execPath, ["scripts/run.js", "scripts/build.ts"], { stdio: "inherit" });
}
