// Types as a person does, with VS Code's own settings for suggestions, and expects to get what was typed.
import { afterAll, beforeAll, expect, test } from "vitest";
import { check } from "../index.js";
import { eventually, openVsCode } from "./testing/vscode.js";

/** Most lines end in a word that is, or is part of, some name that could be suggested. */
const PROGRAM = `type token =
  | Num of int
  | Word of string
let value = function
  | Num index -> index
  | Word text -> String.length text
let double x = let y = x in
  y + y
let sum tokens =
  let total = ref 0 in
  for i = 1 to List.length tokens do
    total := !total + value (List.nth tokens (i - 1))
  done
  ; if !total > 9 then
    double !total
  else
    match tokens with
    | [] -> 0
    | _ :: res -> List.length res
let ready = true
`;
const INTERFACE = `type token =
  | Num of int
  | Word of string
val name : token -> string
val is_word : token -> bool
`;
/** In milliseconds. The pause is long enough for suggestions to show. */
const [KEY, PAUSE] = [60, 500];

let vscode;
let page;
beforeAll(async () => {
  vscode = await openVsCode({ "wrong.ml": "let x = not 1\n", "typed.ml": "", "shape.mli": "", "chosen.ml": "" });
  page = vscode.page;
  // The squiggle shows that the server is up. Without it nothing would be suggested, and nothing could go wrong.
  await page.locator(".squiggly-error").first().waitFor({ timeout: 90_000 });
}, 180_000);
afterAll(() => vscode?.close());

const firstSuggestion = () => page.locator(".suggest-widget.visible .monaco-list-row.focused .label-name");

async function openEmpty(name) {
  await vscode.open(name);
  await page.locator(".tab.active", { hasText: name }).waitFor();
  await page.locator(".view-lines").first().click();
}

/** VS Code asks for suggestions at the first letter, and then only narrows them down. */
async function typeWord(word) {
  await page.waitForTimeout(PAUSE);
  await page.keyboard.type(word[0]);
  await firstSuggestion().waitFor();
  await page.keyboard.type(word.slice(1), { delay: KEY });
}

/** Gives the number of times that Enter was pressed with suggestions on show. */
async function typeLines(text) {
  let risks = 0;
  for (const line of text.trimEnd().split("\n")) {
    // The line replaces the indentation that the editor has put there.
    await page.keyboard.press("Shift+Home");
    await page.keyboard.type(line, { delay: KEY });
    await page.waitForTimeout(PAUSE);
    risks += await firstSuggestion().count();
    await page.keyboard.press("Enter");
  }
  return risks;
}

async function expectSaved(name, text) {
  await page.keyboard.press("Control+s");
  await eventually(() => vscode.saved(name)).toBe(text);
}

test("a correct program, typed with a pause before each Enter, comes out unchanged", async () => {
  expect(check(PROGRAM).diagnostics).toEqual([]);
  await openEmpty("typed.ml");
  const risks = await typeLines(PROGRAM);
  await expectSaved("typed.ml", PROGRAM);
  expect(risks).toBeGreaterThanOrEqual(5);
  await eventually(() => page.locator(".squiggly-error").count()).toBe(0);
});

test("so does an interface", async () => {
  await openEmpty("shape.mli");
  const risks = await typeLines(INTERFACE);
  await expectSaved("shape.mli", INTERFACE);
  expect(risks).toBeGreaterThan(0);
});

test("a keyword is the first suggestion for itself, and Tab takes a suggestion", async () => {
  await openEmpty("chosen.ml");
  await page.keyboard.type("let f x = let index = x ", { delay: KEY });
  await typeWord("in");
  await eventually(() => firstSuggestion().innerText()).toBe("in");
  await page.keyboard.type(" ");
  await typeWord("print_endl");
  await eventually(() => firstSuggestion().innerText()).toBe("print_endline");
  await page.keyboard.press("Tab");
  await expectSaved("chosen.ml", "let f x = let index = x in print_endline");
});
