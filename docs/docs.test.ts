// An example in the docs is an `ocaml` or `js` block followed by the `text` block that whytype prints for it.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { SEVERITIES } from "../diagnostics/index.js";
import { DISK } from "../disk/index.js";
import { renderDiagnostic } from "../reports/index.js";
import { Workspace } from "../workspace/index.js";

const EXAMPLE = /(```(ocaml|js)\n((?:(?!```)[\s\S])*)```\n\n```text\n)(?:(?!```)[\s\S])*```/g;
const pages = [
  "README.md",
  ...readdirSync("docs", { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

function shown(language, program) {
  const document = new Workspace({ host: DISK }).document(language === "js" ? "example.js" : "example.ml", program);
  return document
    .diagnostics()
    .map((diagnostic) => renderDiagnostic(document.file, diagnostic))
    .join("\n");
}

test.each(pages)("the examples in %s show what is printed", (page) => {
  const written = readFileSync(page, "utf8");
  const current = written.replace(
    EXAMPLE,
    (_, start, language, program) => `${start}${shown(language, program)}\`\`\``,
  );
  if (process.env.UPDATE_DOCS) writeFileSync(page, current);
  expect(readFileSync(page, "utf8")).toBe(current);
});

test("each code has a section with an example of it, and there are no others", () => {
  const sections = readFileSync("docs/errors.md", "utf8").split("\n## ").slice(1);
  expect(sections.map((section) => section.split("\n")[0]).sort()).toEqual(Object.keys(SEVERITIES).sort());
  for (const section of sections) {
    const code = section.split("\n")[0];
    expect(section).toContain(`${SEVERITIES[code]}[${code}]`);
  }
});

test.each(pages)("the links in %s lead somewhere", (page) => {
  for (const [, target] of readFileSync(page, "utf8").matchAll(/\]\((?!https?:|#)([^)#]+)/g)) {
    expect(() => readFileSync(new URL(target, `file://${process.cwd()}/${page}`)), target).not.toThrow();
  }
});
