import { expect, test } from "vitest";
import { CAPABLE, startServer } from "./testing/client.js";

const BUG = "const o = { total: 1 };\no.¦totla * 2;\n";

test("JavaScript is checked once it begins with the comment", async () => {
  const file = await (await startServer()).open(BUG, "file:///project/a.js");
  expect(await file.diagnostics()).toEqual([]);
  await file.replace("const", "// @whytype\nconst");
  const [{ range, relatedInformation }] = await file.diagnostics();
  expect([file.text.getText(range), file.text.getText(relatedInformation[0].location.range)]).toEqual([
    "totla",
    "{ total: 1 }",
  ]);
});

test("with the setting it always is, with fixes and explanations, and other features are left to the editor", async () => {
  const file = await (await startServer(CAPABLE, { javascript: true })).open(BUG, "file:///project/a.ts");
  expect(await file.diagnostics()).toHaveLength(1);
  const [fix] = await file.request("codeAction", { context: { diagnostics: [] } });
  expect(file.after(fix.edit)).toContain("o.total * 2");
  expect((await file.request("whytype/explainError")).slice.length).toBeGreaterThan(1);
  expect((await file.request("hover")).contents.value).toContain("Part of an error");
  expect([await file.request("definition"), await file.request("completion")]).toEqual([null, null]);
});
