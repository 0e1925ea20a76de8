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
/** It is typed without its indentation, which the editor has to supply. */
const CALM = `(* Marks for a class *)
type student = { name : string; marks : float list }
let rec total = function
  | [] -> 0.
  | mark :: rest -> mark +. total rest
let mean s =
  let count = List.length s.marks in
  if count = 0 then
    None
  else Some (total s.marks /. float count)
let show s =
  match mean s with
  | None -> s.name ^ " has no marks"
  | Some m ->
    Printf.sprintf "%s: %.1f" s.name m
  |> String.trim
let () =
  let ada = { name = "Ada"; marks = [7.5; 9.] } in
  List.map show [ada; { ada with marks = [] }]
  |> List.iter print_endline
`;
/** In milliseconds. The pause is long enough for suggestions to show. */
const [KEY, PAUSE] = [60, 500];

let vscode;
let page;
beforeAll(async () => {
  vscode = await openVsCode({
    "wrong.ml": "let x = not 1\n",
    "typed.ml": "",
    "shape.mli": "",
    "chosen.ml": "",
    "calm.ml": "",
    "basics.ml": "",
  });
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

const squiggles = () => page.locator(".squiggly-error, .squiggly-warning").count();

async function clear() {
  await page.keyboard.press("Control+a");
  await page.keyboard.press("Delete");
}

test("a correct program of 20 lines, at 8 keys a second, has a squiggle after at most 5% of them", async () => {
  expect([check(CALM).diagnostics, CALM.trimEnd().split("\n").length]).toEqual([[], 20]);
  await openEmpty("calm.ml");
  // Only the end of a definition takes a key of its own, to get back to the margin.
  const keys = [...CALM.replace(/(?<=\n .*\n)(?=\S|$)/g, "\b").replace(/^ +/gm, "")];
  let noisy = 0;
  let due = Date.now();
  for (const key of keys) {
    due += 125;
    await (key === "\b" ? page.keyboard.press("Backspace") : page.keyboard.type(key));
    await new Promise((resolve) => setTimeout(resolve, due - Date.now()));
    noisy += Math.min(1, await squiggles());
  }
  console.log(`a squiggle showed after ${noisy} of ${keys.length} keys`);
  await expectSaved("calm.ml", CALM);
  expect(noisy / keys.length).toBeLessThanOrEqual(0.05);
}, 240_000);

test("after a pause, an unfinished word has the squiggle, and not the line above", async () => {
  await openEmpty("basics.ml");
  await page.keyboard.type("let a = 1\nle", { delay: KEY });
  const top = async (selector) => (await page.locator(selector).first().boundingBox())?.y;
  await eventually(async () => (await top(".squiggly-error")) - (await top(".view-line:has(:text-is('le'))"))).toBe(0);
  expect(await squiggles()).toBe(1);
  await page.keyboard.type("t b = 2");
  await eventually(squiggles).toBe(0);
});

test.each([
  ["(* hi", "(* hi*)"],
  ["(* hi *)", "(* hi *)"],
  ["(** hi", "(** hi*)"],
  ["(** a * b *) ( * )", "(** a * b *) ( * )"],
  [
    "let f =\nfun x ->\nfor i = 1 to x do\nignore i\ndone",
    "let f =\n  fun x ->\n    for i = 1 to x do\n      ignore i\n    done",
  ],
])("typing %j gives %j", async (keys, text) => {
  await clear();
  await page.keyboard.type(keys, { delay: KEY });
  await eventually(vscode.code).toBe(text);
});

test.each([
  ["let n = List.", "fol", "fold_left"],
  ["let f (note : string) (number : int) = 1 + ", "n", "number"],
  ["let f ~width () = width + 1 let n = f ~", "w", "~width"],
  ["type t = { size : int; sign : int } let r = { sign = 1; ", "s", "size"],
  ["type a = Apple type b = Ant let x : a = ", "A", "Apple"],
])("after %j, %j suggests %s", async (before, word, suggestion) => {
  await clear();
  await page.keyboard.type(before, { delay: KEY });
  await typeWord(word);
  await eventually(() => firstSuggestion().innerText()).toBe(suggestion);
});

test("a blank after a function shows its parameters", async () => {
  await clear();
  await page.keyboard.type('let s = String.sub "abc" ', { delay: KEY });
  await eventually(() => page.locator(".parameter-hints-widget.visible .parameter.active").innerText()).toBe("int");
  await page.keyboard.press("Escape");
});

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
