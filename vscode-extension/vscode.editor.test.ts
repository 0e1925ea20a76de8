// The tests share one window and run in order. Screenshots go to .cache/screenshots/.
import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { eventually, openVsCode } from "./testing/vscode.js";

let vscode;
let page;
beforeAll(async () => {
  vscode = await openVsCode({
    "marks.ml": readFileSync("fixtures/mistakes/commas-in-list/bad.ml", "utf8"),
    "two.ml": 'let greet name = "Hello " ^ name\nlet a = greet 3\nlet total = 1\nlet b = totl + 1\n',
    "many.ml": `let wrong = not 1\nlet many a b c d e f =\n${[..."abcdef"].map((name) => `  let ${name}2 = ${name} in print_int ${name}2`).join(";\n")}\n`,
    "shape.mli": "val area : int -> int\n",
    "shape.ml": "let area n = n * n\n",
    "user.ml": "let n = Shape.area 2\n",
    "shout.js": "// @whytype\nconst shout = (text) => text.toUpperCase();\nshout(5);\n",
  });
  page = vscode.page;
}, 180_000);
afterAll(() => vscode?.close());

const squiggles = () => page.locator(".squiggly-error").count();
const selection = () => page.locator("#status\\.editor\\.selection").innerText();
const code = () => vscode.code();
const heading = () => vscode.panel.locator("h1").innerText();
const hover = () => page.locator(".monaco-hover:not(.hidden)").filter({ hasText: "Explain" });

/** How the extension's decorations look, as the browser has drawn them. */
const marks = () =>
  page.evaluate(() => {
    const elements = [...document.querySelectorAll("[class*=TextEditorDecorationType]")];
    const styles = elements.map((element) => getComputedStyle(element));
    return {
      shaded: styles.filter(({ backgroundColor }) => backgroundColor !== "rgba(0, 0, 0, 0)").length,
      outlines: [
        ...new Set(styles.filter((style) => style.borderTopStyle !== "none").map((style) => style.borderTopStyle)),
      ].sort(),
      numbers: elements
        .flatMap((element) => getComputedStyle(element, "::before").content.match(/\d+/g) ?? [])
        .sort((a, b) => a - b)
        .join(" "),
    };
  });

test("the error gets a squiggle", async () => {
  await page.locator(".squiggly-error").first().waitFor({ timeout: 90_000 });
  await vscode.command("View: Toggle Primary Side Bar Visibility");
  expect(await squiggles()).toBe(1);
});

/** Where each line's text ends. */
const widths = () =>
  page
    .locator(".view-line > span")
    .evaluateAll((lines) => lines.map((line) => Math.round(line.getBoundingClientRect().right)).sort());

test("with the cursor in the error, its slice is shaded, its ends outlined and its steps numbered, and no text moves", async () => {
  const before = await widths();
  await vscode.goTo("1:17");
  await eventually(marks).toMatchObject({ outlines: ["dashed", "solid"], numbers: expect.stringMatching(/^1 2 3 4/) });
  expect((await marks()).shaded).toBeGreaterThan(6);
  await eventually(widths).toEqual(before);
  await vscode.pictures("marks", { x: 0, y: 35, width: 520, height: 110 });
});

test("the hover has the message once, and links to the explanation and the fix", async () => {
  await vscode.command("Show or Focus Hover");
  await eventually(() => hover().locator(".rendered-markdown a").allInnerTexts()).toEqual([
    "Explain",
    "Fix: separate the elements with semicolons",
  ]);
  expect((await hover().innerText()).match(/one tuple/g)).toHaveLength(1);
  await vscode.pictures("hover", { x: 0, y: 35, width: 880, height: 300 });
  await hover().getByText("Explain").click();
  await eventually(heading).toContain("one tuple");
  await eventually(() => hover().count()).toBe(0);
});

test("the panel has both types, a legend and the path, and a click or a key goes to a step", async () => {
  await eventually(() => vscode.panel.locator("li.start mark").innerText()).toBe("70, 85, 92");
  expect(await vscode.panel.locator("#types code").allInnerTexts()).toEqual(["int * int * int", "int"]);
  expect(await vscode.panel.locator(".reason b").allInnerTexts()).toEqual(["why an int:", "fix:"]);
  expect(await vscode.panel.locator("#slice").innerText()).toContain("let mean = sum scores / □");
  expect(await vscode.panel.locator("#legend dd").count()).toBe(5);
  await vscode.pictures("panel");
  await vscode.panel.locator("li.end button").click();
  await eventually(selection).toBe("Ln 2, Col 39 (5 selected)");
  await page.keyboard.press("Alt+n");
  await eventually(selection).toBe("Ln 1, Col 25 (10 selected)");
  await eventually(() => vscode.panel.locator("[aria-current=step] .badge").innerText()).toBe("1");
});

test("the panel copies the error as text", async () => {
  await vscode.panel.getByText("Copy as text").click();
  await eventually(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^error\[type-clash\]: the commas.*\n --> marks\.ml:1:15\n/,
  );
  await page.locator(".view-lines").first().click();
});

test("a quick fix makes the error go, and its marks with it", async () => {
  await vscode.command("Go to Next Problem (Error, Warning, Info)");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Control+.");
  await page.locator(".action-widget .monaco-list-row.action", { hasText: "semicolons" }).waitFor();
  await page.keyboard.press("Enter");
  await eventually(code).toContain("[70; 85; 92]");
  await eventually(squiggles).toBe(0);
  await eventually(marks).toMatchObject({ outlines: [], numbers: "" });
  await eventually(heading).toBe("No error to explain");
});

test("the same panel says why something has its type", async () => {
  await vscode.goTo("3:5");
  await vscode.command("whytype: Why This Type?");
  await eventually(heading).toBe("mean has the type int");
  await page.screenshot({ path: ".cache/screenshots/type.png" });
  await vscode.goTo("1:6");
  await eventually(heading).toBe("scores has the type int list");
});

test("a search by type inserts the chosen value", async () => {
  await vscode.goTo("4:1");
  await page.keyboard.type("let total = ");
  await vscode.command("whytype: Search by Type");
  await page.getByText("Search by type, in any order").waitFor();
  await page.keyboard.type("int list -> int\n");
  await page.locator(".quick-input-list .monaco-list-row.focused", { hasText: "sum" }).waitFor();
  await page.keyboard.press("Enter");
  await eventually(code).toContain("let total = sum");
});

test("after a restart, the server still finds errors", async () => {
  await vscode.command("whytype: Restart the Server");
  await vscode.goTo("4:1");
  await page.keyboard.type("let wrong = not 1 ");
  await eventually(squiggles).toBe(1);
});

async function openAlone(name, text) {
  await vscode.command("View: Close Editors in Other Groups");
  await vscode.open(name);
  await eventually(code).toContain(text);
  await page.locator(".view-lines").first().click();
}

test("the title bar explains the line's error, and the panel then follows the cursor and the edits", async () => {
  await openAlone("two.ml", "greet");
  await eventually(squiggles).toBe(2);
  await vscode.goTo("4:1");
  await page.locator('.editor-actions [aria-label^="Explain This Error"]').click();
  await eventually(heading).toContain("There is no name totl");
  await vscode.goTo("2:1");
  await eventually(heading).toContain("3 is an int");
  await page.keyboard.press("End");
  await page.keyboard.type(".5");
  await eventually(heading).toContain("3.5 is a float");
});

test("the panel previews a fix and applies it, and goes on to the error that is left", async () => {
  await vscode.goTo("4:1");
  await eventually(() => vscode.panel.locator(".fix del, .fix ins").allTextContents()).toEqual([
    "let b = totl + 1",
    "let b = total + 1",
  ]);
  await vscode.panel.getByText("Apply").click();
  await eventually(code).toContain("let b = total + 1");
  await eventually(heading).toContain("3.5 is a float");
});

test("the hover's link applies the fix", async () => {
  await page.keyboard.press("Control+z");
  await eventually(squiggles).toBe(2);
  await vscode.goTo("4:10");
  await vscode.command("Show or Focus Hover");
  await hover().getByText("Fix: write").click();
  await eventually(code).toContain("let b = total + 1");
});

test("the lightbulb offers to explain, anywhere on the error's line", async () => {
  await openAlone("many.ml", "wrong");
  await eventually(squiggles).toBe(1);
  await vscode.goTo("1:2");
  await page.keyboard.press("Control+.");
  await page.locator(".action-widget .monaco-list-row.focused", { hasText: "Explain this error" }).waitFor();
  await page.keyboard.press("Enter");
  await eventually(heading).toContain("not needs a bool");
});

test("steps past ten have plain digits too", async () => {
  await vscode.goTo("2:6");
  await vscode.command("whytype: Why This Type?");
  await eventually(marks).toMatchObject({ numbers: expect.stringContaining("9 10 11 12") });
});

test("saving an interface reports the closed files that it breaks, and a key switches to its implementation", async () => {
  await openAlone("shape.mli", "val area");
  const errors = async () => Number.parseInt(await page.locator("#status\\.problems").innerText(), 10);
  const before = await errors();
  await vscode.goTo("1:9");
  await page.keyboard.type("s");
  await page.keyboard.press("Control+s");
  await eventually(errors).toBe(before + 2);
  await page.keyboard.press("Alt+o");
  await eventually(code).toContain("let area n");
  await eventually(squiggles).toBe(1);
  await eventually(errors).toBe(before + 2);
});

test("a JavaScript file that asks for it is checked too", async () => {
  await openAlone("shout.js", "toUpperCase");
  await vscode.goTo("3:7");
  await eventually(squiggles).toBe(1);
  await vscode.command("whytype: Explain This Error");
  await eventually(heading).toContain("has no method toUpperCase");
  await page.screenshot({ path: ".cache/screenshots/javascript.png" });
});

/** How many pictures have loaded. */
const loaded = (frame) =>
  frame.locator("img").evaluateAll((images) => images.filter((image) => image.naturalWidth > 0).length);

test("the walkthrough has its pictures, and opens an example with an error", async () => {
  await vscode.command("View: Close Editors in Other Groups");
  await vscode.command("Welcome: Open Walkthrough");
  await page.locator(".quick-input-list .monaco-list-row", { hasText: "Get started with whytype" }).click();
  await eventually(() => loaded(page.locator(".getting-started-media"))).toBe(1);
  await page.screenshot({ path: ".cache/screenshots/walkthrough.png" });
  await page.getByText("Open an example").click();
  await eventually(squiggles).toBe(1);
});

test("the extension's page has its icon and its pictures", async () => {
  await page.keyboard.press("Control+Shift+x");
  await page.locator(".extension-list-item", { hasText: "whytype" }).first().click();
  await eventually(() => page.locator(".extension-editor img.icon").getAttribute("src")).toContain("icon.png");
  await eventually(() => loaded(vscode.panel)).toBe(3);
  await page.screenshot({ path: ".cache/screenshots/page.png" });
});
