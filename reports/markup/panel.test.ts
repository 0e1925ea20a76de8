import { expect, test } from "vitest";
import { panelPage } from "./panel.js";

test("program text in the panel stays text, under a strict policy", () => {
  const hostile = '<img src=x onerror="alert(1)">';
  const range = { start: { line: 0, character: 0 }, end: { line: 0, character: 1 } };
  const step = (uri) => ({
    uri,
    range,
    message: `\`${hostile}\` ${hostile}`,
    role: "way",
    folded: false,
    excerpt: { before: hostile, code: hostile, after: hostile },
  });
  const paths = [{ title: hostile, steps: [step("file:///a.ml"), step(`file:///${encodeURIComponent(hostile)}`)] }];
  const page = panelPage(
    { kind: "error", message: hostile, range, notes: [hostile], slice: [], paths },
    { source: "own:", style: "s", script: "j" },
  );
  expect(page).not.toContain("<img");
  expect(page.match(/&#60;img/g)).toHaveLength(14);
  expect(page).toContain(`content="default-src 'none'; style-src own:; script-src own:"`);
});
