// The tests share one window and run in order. Screenshots go to .cache/screenshots/.
import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { eventually, openVsCode } from "./testing/vscode.js";

let vscode;
let page;
beforeAll(async () => {
  vscode = await openVsCode({
    "marks.ml": readFileSync("fixtures/mistakes/commas-in-list/bad.ml", "utf8"),
    "shout.js": "// @whytype\nconst shout = (text) => text.toUpperCase();\nshout(5);\n",
  });
  page = vscode.page;
}, 180_000);
afterAll(() => vscode?.close());

const squiggles = () => page.locator(".squiggly-error").count();
const selection = () => page.locator("#status\\.editor\\.selection").innerText();
const code = async () => (await page.locator(".view-lines").first().innerText()).replaceAll("\u00a0", " ");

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
      numbers:
        elements
          .map((element) => getComputedStyle(element, "::before").content)
          .join("")
          .match(/[①-⑳]/g)
          ?.sort()
          .join("") ?? "",
    };
  });

test("the error gets a squiggle", async () => {
  await page.locator(".squiggly-error").first().waitFor({ timeout: 90_000 });
  await vscode.command("View: Toggle Primary Side Bar Visibility");
  expect(await squiggles()).toBe(1);
});

test("with the cursor in the error, its slice is shaded, its ends outlined and its steps numbered", async () => {
  await vscode.goTo("1:17");
  await eventually(marks).toMatchObject({ outlines: ["dashed", "solid"], numbers: expect.stringMatching(/^①②③④/) });
  expect((await marks()).shaded).toBeGreaterThan(6);
});

test("the panel draws the path, and a click or a key goes to a step", async () => {
  await vscode.command("whytype: Explain This Error");
  await eventually(() => vscode.panel.locator("li.start mark").innerText()).toBe("70, 85, 92");
  expect(await vscode.panel.locator(".reason b").allInnerTexts()).toEqual(["why an int:", "fix:"]);
  expect(await vscode.panel.locator("#slice").innerText()).toContain("let mean = sum scores / □");
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    await vscode.panel.locator(`body.vscode-${colorScheme}`).waitFor();
    await page.waitForTimeout(500);
    await page.screenshot({ path: `.cache/screenshots/error-${colorScheme}.png` });
  }
  await vscode.panel.locator("li.end button").click();
  await eventually(selection).toBe("Ln 2, Col 39 (5 selected)");
  await page.keyboard.press("Alt+n");
  await eventually(selection).toBe("Ln 1, Col 25 (10 selected)");
  await eventually(() => vscode.panel.locator("[aria-current=step] .badge").innerText()).toBe("1");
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
});

test("the same panel says why something has its type", async () => {
  await vscode.goTo("3:5");
  await vscode.command("whytype: Why This Type?");
  await eventually(() => vscode.panel.locator("h1").innerText()).toBe("mean has the type int");
  await page.screenshot({ path: ".cache/screenshots/type.png" });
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

test("a JavaScript file that asks for it is checked too", async () => {
  await vscode.command("View: Close Editors in Other Groups");
  await vscode.open("shout.js");
  await eventually(code).toContain("toUpperCase");
  await page.locator(".view-lines").first().click();
  await vscode.goTo("3:7");
  await eventually(squiggles).toBe(1);
  await vscode.command("whytype: Explain This Error");
  await eventually(() => vscode.panel.locator("h1").innerText()).toContain("has no method toUpperCase");
  await page.screenshot({ path: ".cache/screenshots/javascript.png" });
});
