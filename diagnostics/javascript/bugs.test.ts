// Each fixture is a bug that really shows at run time, with its corrected twin.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { DISK } from "../../disk/index.js";
import { renderDiagnostic } from "../../reports/index.js";
import { Workspace } from "../../workspace/index.js";

const NAMES = readdirSync("fixtures/javascript");
const RUNNER = `const outcomes = {};
  for (const path of process.argv.slice(1)) {
    const run = import("./fixtures/javascript/" + path);
    outcomes[path] = await run.then(({ result }) => (Number.isNaN(result) ? "NaN" : "fine"), (error) => error.name);
  }
  console.log(JSON.stringify(outcomes));`;
const paths = NAMES.flatMap((name) => [`${name}/bad.js`, `${name}/good.js`]);
const outcomes = JSON.parse(
  execFileSync(process.execPath, ["--input-type=module", "-e", RUNNER, ...paths], { encoding: "utf8" }),
);
const workspace = new Workspace({ host: DISK });
const checked = (name, file) => workspace.document(file, readFileSync(`fixtures/javascript/${name}/${file}`, "utf8"));

test.each(NAMES)("%s", async (name) => {
  expect(["TypeError", "NaN"]).toContain(outcomes[`${name}/bad.js`]);
  expect(outcomes[`${name}/good.js`]).toBe("fine");
  expect(checked(name, "good.js").diagnostics()).toEqual([]);
  const bad = checked(name, "bad.js");
  expect(bad.errors().map(({ message }) => message)).toHaveLength(1);
  const [error] = bad.errors();
  expect([error.steps[0].role, error.steps.at(-1).role]).toEqual(["start", "end"]);
  await expect(renderDiagnostic(bad.file, error)).toMatchFileSnapshot(`../../fixtures/javascript/${name}/shown.txt`);
});
