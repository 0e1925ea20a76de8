// Packages the extension once for all the editor tests.
import { execFileSync } from "node:child_process";

export default function setup() {
  execFileSync("npm", ["run", "-s", "package"], { timeout: 90_000 });
}
