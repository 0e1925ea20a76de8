import { expect, test } from "vitest";
import { panelContent, panelPage } from "./panel.js";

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
  const story = {
    marks: [step("file:///a.ml")],
    reasons: [{ title: hostile, text: hostile }],
    fixes: [
      {
        kind: "guess",
        title: hostile,
        lines: [{ number: 1, sign: "+", text: hostile }],
        replaced: [{ number: 1, sign: "-", text: hostile }],
        more: 0,
      },
    ],
    types: { actual: hostile, expected: hostile },
    holed: [{ uri: `file:///${encodeURIComponent(hostile)}`, line: 0, text: hostile }],
  };
  const page = panelContent({ kind: "error", message: hostile, range, notes: [hostile], slice: [], paths, ...story });
  expect(page).not.toContain("<img");
  expect(page.match(/&#60;img/g)).toHaveLength(28);
  expect(panelPage({ source: "own:", style: "s", script: "j" })).toContain(
    `content="default-src 'none'; style-src own:; script-src own:"`,
  );
});
