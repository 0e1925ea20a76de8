import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { renderDiagnostic } from "../../reports/index.js";
import { OcamlDocument } from "../index.js";

const read = (name, file) => readFileSync(`fixtures/mistakes/${name}/${file}`, "utf8");

test.each(readdirSync("fixtures/mistakes"))("%s", async (name) => {
  const bad = new OcamlDocument("bad.ml", read(name, "bad.ml"));
  expect(new OcamlDocument("good.ml", read(name, "good.ml")).errors()).toEqual([]);
  expect(bad.errors().length).toBeGreaterThan(0);
  const shown = bad.errors().map((diagnostic) => renderDiagnostic(bad.file, diagnostic));
  await expect(shown.join("\n")).toMatchFileSnapshot(`../../fixtures/mistakes/${name}/shown.txt`);
});
