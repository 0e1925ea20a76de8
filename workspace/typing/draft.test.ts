import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { typist } from "../testing/typist.js";

const places = (shown) => shown.map(({ on, line }) => `${line}: ${on}`);

describe.each([false, true])("with brackets closed by the editor: %s", (closes) => {
  test("correct programs are typed without an error showing", () => {
    const folders = readdirSync("fixtures/mistakes", { withFileTypes: true }).filter((entry) => entry.isDirectory());
    const programs = folders.map(({ name }) => readFileSync(`fixtures/mistakes/${name}/good.ml`, "utf8"));
    const noisy = programs.flatMap((program) => {
      const editor = typist("¦", closes);
      const first = editor.type(program).findIndex((shown) => shown.length > 0);
      expect(editor.text()).toBe(program);
      return first < 0 ? [] : [program.slice(0, first + 1)];
    });
    expect(programs.length).toBeGreaterThan(8);
    expect(noisy).toEqual([]);
  });

  test.each([
    ["let total = 1\n¦", "let half = total / 2"],
    ["let twice x = x + x\n¦\nlet four = twice 2\n", "type t = A | B of int list"],
    ["let l = [1] let t = Some 1\n¦\nlet n = List.length l\n", "let m = match t with None -> 0 | Some k -> k"],
    ['let a = 1\n¦\nlet b = "x"\nlet c = "y"\n', 'let s = (String.concat "," ["p"; "q"])'],
    ["let f x =\n  let y = x + 1 in\n¦\n  y * 2\nlet z = f 1\n", '  let w = if y > 0 then "a" else "b" in'],
    ["let f = function\n  | 0 -> 1\n¦\n  | _ -> 2\nlet z = f 1\n", "  | n when n < 0 -> 3"],
    ["module M = struct\n  let a = 1\n¦\n  let b = a\nend\nlet c = M.b\n", "  let d k = k + a"],
  ])("a pause anywhere in a line that is added to %j blames only that line", (marked, line) => {
    const editor = typist(marked, closes);
    const own = marked.slice(0, marked.indexOf("¦")).split("\n").length;
    const blamed = [...line].flatMap((key) => {
      editor.type(key);
      return editor.pause().map((one) => ({ ...one, after: editor.text().split("\n")[own - 1] }));
    });
    expect(blamed.filter(({ line: other }) => other !== own)).toEqual([]);
    expect(blamed.length).toBeGreaterThan(3);
    expect(editor.pause()).toEqual([]);
  });
});

describe("after a pause", () => {
  test.each([
    ["let x = 1\n¦", "le", "2: le", "there is no name `le`"],
    ["let l = 1\n¦", "l", "2: l", "`l` is no keyword"],
    ["let x = Some 1\n¦", "le", "2: le", "`le` is no keyword"],
    ["let x = None\n¦", "ty", "2: ty", "there is no name `ty`"],
    ["let () =\n¦\n  print_newline ()", "  print_int", "2: print_int", "the next is read as part of it"],
    ["let f r =\n¦\n  print_newline (); !r + 1", "  r :=", "2: :=", "the next is read as part of it"],
    ["let f b =\n¦\n  print_int 1", "  print_string b.", "2: b.", "the next is read as part of it"],
    [
      "let get d = function\n¦\n  | Some x -> x\nlet n = get (fun () -> 0) (Some 1) + 1",
      "  | None -> d ",
      "2: d",
      "lack an argument",
    ],
    ["let f r =\n¦\n  print_newline ()", "  r.", "2: r.", "the next is read as part of it"],
    ["let f x =\n¦\n  let y = x in y\nlet z = 2", "  match x", "2: x", "not finished"],
    ['let () = print_string "a"\n¦', 'print_string "b"', '1: "a"', ""],
  ])("%j with %j", (marked, keys, place, words) => {
    const editor = typist(marked);
    editor.type(keys);
    expect(editor.pause()).toMatchObject([{ message: expect.stringContaining(words) }]);
    expect(places(editor.pause())).toEqual([place]);
  });

  test("a finished change shows what it breaks elsewhere", () => {
    const editor = typist("let size = 1¦\nlet twice = size * 2\nlet more = size + 1");
    expect(editor.type(" = 2").flat()).toEqual([]);
    expect(editor.pause().length).toBeGreaterThan(0);
  });

  test("a syntax error that was there before stays where it is", () => {
    const editor = typist("let f x =\n  let y = x¦ in\n  y + ) 1");
    editor.type(" + 1");
    expect(places(editor.pause())).toEqual(["3: )"]);
  });

  test("the error of the unfinished code goes with the next key", () => {
    const editor = typist("¦");
    editor.type("let x =");
    expect(editor.pause()).toHaveLength(1);
    expect(editor.type(" 1 +").flat()).toEqual([]);
  });
});

describe("at once", () => {
  test("an error goes when it is mended", () => {
    const editor = typist("let x = 1.5 +¦ 2.5");
    expect(editor.pause()).toHaveLength(1);
    expect(editor.type(".")).toEqual([[]]);
  });

  test("an error elsewhere stays on show, also on the line above", () => {
    const editor = typist('let a = print_int "x"\nlet b = 1 + "a"\n¦');
    const before = editor.pause();
    expect(before).toHaveLength(2);
    for (const shown of editor.type("let d = 2")) expect(shown.toSorted((a, b) => a.line - b.line)).toEqual(before);
  });

  test.each([
    ["let n = 1 + 2", "2", '"two"'],
    ["let n = 1 + 2", "+", "^"],
    ["let r = ref 1 let n = !r + 1", "!", ""],
    ["let s = true let n = 1 + 2", "2", "s"],
  ])("the type error of a whole edit shows: in %s, %s becomes %s", (text, old, inserted) => {
    expect(typist(`${text}¦`).replace(old, inserted)).toHaveLength(1);
  });

  test.each([
    ["let n = ¦", '1 + "a"'],
    ["let n = ¦", "succ 2."],
    ["let n = 1 +¦ 2", "."],
  ])("so does one that a key completes: %s with %s", (marked, keys) => {
    expect(
      typist(marked)
        .type(keys)
        .map((shown) => shown.length)
        .join(""),
    ).toMatch(/^0*1$/);
  });
});
