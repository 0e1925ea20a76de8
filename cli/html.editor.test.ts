// The HTML report, in a real browser.
import { readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../vscode-extension/testing/browser.js";
import { folderWith, whytype } from "./testing/run.js";

const HOSTILE = {
  name: `<img src=x onerror="document.title='run'">.ml`,
  code: 'let x = 1 + "</mark><script>document.title=`run`</script>"',
};

test("the report shows slices, reasons, fixes and a summary, keeps text as text, and loads nothing", async () => {
  const [commas, plus] = ["commas-in-list", "int-plus-on-floats"].map((name) =>
    readFileSync(`fixtures/mistakes/${name}/bad.ml`),
  );
  const folder = folderWith({
    [HOSTILE.name]: HOSTILE.code,
    "ada.ml": commas,
    "bob.ml": commas,
    "cy.ml": plus,
    "fine.ml": "",
  });
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1200, height: 900 } });
  const requests = [];
  await page.route("**", (route) => requests.push(route.request().url()) && route.abort());
  await page.setContent(whytype(folder, "check --format html .").stdout);

  expect([await page.title(), await page.locator("img, script").count(), requests]).toEqual([
    "whytype: 4 errors in 5 files",
    0,
    [],
  ]);
  expect([
    await page.locator("h2").first().innerText(),
    (await page.locator(".code").first().innerText()).split("\n")[0],
  ]).toEqual([HOSTILE.name, HOSTILE.code]);
  const row = page.locator("tr").nth(1);
  expect(await row.innerText()).toMatch(/the wrong separator\s+2\s+2/);
  await row.locator("summary").click();
  const section = page.locator(`[id="${(await row.locator("a").last().getAttribute("href")).slice(1)}"]`);
  expect(await section.locator("h2").innerText()).toBe("bob.ml");
  expect(await section.locator(".code p").allInnerTexts()).toEqual([
    expect.stringMatching(/^this is int \* int/),
    "this must be int list",
  ]);
  expect(await section.locator(".reason b").allInnerTexts()).toEqual(["why an int:", "fix:"]);
  expect(await section.locator("ins").innerText()).toBe("let scores = [70; 85; 92]");
  const shade = await section
    .locator("mark.slice")
    .first()
    .evaluate((mark) => getComputedStyle(mark).backgroundColor);
  expect(shade).not.toBe("rgba(0, 0, 0, 0)");
  await page.emulateMedia({ colorScheme: "dark" });
  await page.screenshot({ path: ".cache/screenshots/report.png" });
});
