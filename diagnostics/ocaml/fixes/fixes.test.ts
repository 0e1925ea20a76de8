import { describe, expect, test } from "vitest";
import { applyEdits } from "../../../inference/index.js";
import { OcamlDocument } from "../../index.js";
import { conversionBetween } from "./kinds/conversions.js";

/** `«old¦new»` marks what the fix changes. */
const version = (marked, side) => marked.replace(/«([^¦»]*)¦([^»]*)»/g, (...groups) => groups[side]);

function fixesOf(marked) {
  const document = new OcamlDocument("a.ml", version(marked, 1));
  const [error] = document.errors();
  const results = error.fixes().map((fix) => applyEdits(document.file.text, fix.edits));
  return { document, error, results };
}

/** The fix is among the first three, and its result has no error. */
function expectFix(marked) {
  expect(fixesOf(marked).results.slice(0, 3)).toContain(version(marked, 2));
  expect(new OcamlDocument("a.ml", version(marked, 2)).errors()).toEqual([]);
}

describe.each(
  Object.entries({
    "order and currying": [
      "let n = List.map «[1; 2]¦succ» «succ¦[1; 2]»",
      'let s = String.sub «1¦"abc"» (* from *) «"abc"¦1» 2',
      'let f (a, b) = a ^ string_of_int b let s = f («1¦"x"», «"x"¦1»)',
      "let add (a, b) = a + b let n = add «1 2¦(1, 2)»",
      'let c = String.get «(0, "abc")¦"abc" 0»',
      "let area «(w, h)¦w h» = w * h let a = area 1 2 let b = area 3 4",
      "let f l = «List.rev¦List.length» («List.length¦List.rev» l)",
    ],
    conversions: [
      "type p = { name : string; age : int } let show p = string_of_int p.age ^ p«¦.name»",
      'let f n = "n: " ^ «¦string_of_int »(n + 1)',
      'let f l = String.concat "," «¦(List.map string_of_int »(List.map succ l)«¦)»',
      "let f l = sqrt «¦(float_of_int »(List.length l)«¦)»",
    ],
    "look-alikes": [
      'let s = "a" «+¦^» "b" «+¦^» "c"',
      "let l = [1] «^¦@» [2]",
      "let f x l = (x + 1) «@¦::» l",
      "let f l = (1 :: l) «:: 2¦@ [2]»",
      "let f () = let r = ref 0 in r «=¦:=» 1; incr r",
      "let r = ref 0 let () = r «<-¦:=» 1",
      "let x = 1.5 *. «2¦2.0»",
      "let x = 1. +. «2¦2.»",
      "let mean a b = sqrt ((a «+¦+.» b) «/ 2¦/. 2.0»)",
      `let s = "a" ^ «'b'¦"b"»`,
      `let l = String.split_on_char «","¦','» "a"`,
      "let () = «print_string¦print_int» (1 + 2)",
      'let n = «List.length¦String.length» "abc"',
      "let f (s : string) = s.«(0)¦[0]»",
      "let f (name : string) count = name ^ string_of_int «name¦count»",
      "let f a = if «!(a > 1)¦not (a > 1)» then 1 else 2",
    ],
    "missing or spare": [
      "let () = print_newline«¦ ()»",
      "let f x l = if List.mem x«¦ l» then 1 else 0",
      "let r = ref 1 let n = «¦!»r + 1",
      "let f () = let n = «¦ref »0 in n := 1; incr n",
      "let f n = if n > 0 then «¦Some »(n + 1) else None",
      "let f l = List.rev «¦[»1«¦]» @ l",
      "let r = ref succ let n = «¦!»r 1",
      "let f x = if x > 0 then [x]«¦ else []»",
      "let f l = (if l = [] then «¦ignore (»List.length l«¦)»); l",
      "let rec sum = function [] -> «[]¦0» | x :: r -> x + sum r",
      "let twice (f, x) = f (f x) let n = twice (succ« 1¦», 2)",
      "let g (a, b, c) = a + b + c let f x y z = g (x«¦,» y«¦,» z) + x + y + z",
      "let f n = if n > 0 then n + 1«¦ else n»",
      "let n = succ 1« 2¦»",
      "let n = 1 + «[2]¦2»",
      'let f x = "a"«¦ ^» string_of_int x',
      'let () = print_string "a"«¦;» print_string "b"',
      "let«¦ rec» count n = if n = 0 then 0 else count (n - 1)",
      "let total = 1 let n = «totl¦total»",
      "type t = P of int * int let f (P «x¦(x, _)») = x",
      "type t = { «¦mutable »n : int } let f r = r.n <- 1",
    ],
    grouping: [
      "let n = abs «¦(»-1«¦)»",
      "let rec f n = if n = 0 then [] else n :: f «¦(»n - 1«¦)»",
      "let f l = List.length «¦(»0 :: l«¦)»",
      "let f (g, x) = g x + 1 let n = f («¦(»fun y -> y«¦)», 2)",
      "let n = max «(1 2)¦1 2» + 1",
      "let rec fact n acc = if n = 0 then acc else fact «¦(»n - 1«¦)» (n * acc)",
      "let f l = print_int «¦(»List.length «¦(»List.rev l«¦))»",
      "let f a b = List.combine «¦(»List.rev a«¦)» «¦(»List.rev b«¦)»",
    ],
  }),
)("%s", (_, cases) => test.each(cases)("%s", expectFix));

describe("a well-known mistake is reported on its own line, in its variations", () => {
  test.each([
    'let names = ["a"«,¦;» "b"]\nlet all =\n  String.concat "" names',
    "let row = [|1.«,¦;» 2.«,¦;» 3.|]\nlet first = row.(0) +. 1.",
    "let rec rev = function\n  | [] -> []\n  | h :: t -> rev t «::¦@» [h]\nlet l = rev [1]",
    "let rec upto n =\n  if n < 0 then [] else\n  upto (n - 1) «:: n¦@ [n]»",
    'let sign n =\n  if n > 0 then "+"\n  else «if n <= 0 then ¦»"-"\nlet s = sign 1 ^ "!"',
    "let area r =\n  let square = r «*¦*.» r in\n  3.14 *. square\nlet a = area 2.0",
    "let mid a b =\n  (a «+¦+.» b) /. 2.0\nlet m = mid 1.0 2.0",
    "let f l =\n  print_int «¦(»List.length l«¦)»",
    "let g x y = x + y\nlet s =\n  string_of_int «¦(»g 1 2«¦)»",
    "let«¦ rec» max l =\n  match l with\n  | [x] -> x + 0\n  | _ -> 1 + max (List.tl l)",
    "let size = 3\nlet«¦ rec» size = function\n  | [] -> 0\n  | _ :: r -> 1 + size r",
    "let f a b = match a with\n  | Some x -> «¦(»match b with\n    | [] -> x\n    | y :: _ -> y«¦)»\n  | None -> 0",
    'let f = function\n  | [] -> «¦(»try int_of_string "" with Failure _ -> 0«¦)»\n  | _ :: _ -> 1',
    "let rec id «x =¦: 'a. 'a -> 'a = fun x ->» x\nand use () = (id 1, id \"a\")",
    'let greeting = «¦format_of_string »"hi %s"\nlet s =\n  Printf.sprintf greeting "x"',
    "«type 'a list = [] | (::) of 'a * 'a list\n¦»let rec sum = function x :: r -> x + sum r | _ -> 0\nlet n = sum (List.init 3 succ)",
    "«type ('a, 'b) result = Ok of 'a | Error of 'b\n¦»let get = function Ok x -> x | Error _ -> 0\nlet n = get (Result.ok 1)",
    'let repeat n s = String.make n s.[0]\nlet line =\n  repeat «(3, "-")¦3 "-"»\nlet () = print_string line',
    'let pairs«¦ items» = List.map (fun x -> (x, x))«¦ items»\nlet a = pairs [1]\nlet b = pairs ["b"]',
    "type a = { x : int; y : int } type b = { x : float }\nlet f «¦(»r«¦ : a)» =\n  r.x + r.y",
  ])("%s", (marked) => {
    expectFix(marked);
    const { document, error } = fixesOf(marked);
    const touched = marked.split("\n").flatMap((line, i) => (/[«»]/.test(line) ? [i] : []));
    expect(touched).toContain(document.lines.position(error.at.start).line);
    expect(document.errors()).toHaveLength(1);
  });
});

test("conversions are composed, and go under lists and options", () => {
  expect(conversionBetween("list(int)", "list(string)")).toEqual(["List.map string_of_int"]);
  expect(conversionBetween("option(list(char))", "option(list(int))")).toEqual(["Option.map (List.map Char.code)"]);
  expect(conversionBetween("char", "float")).toEqual(["Char.code", "float_of_int"]);
  expect(conversionBetween("int", "list(bool)")).toEqual([]);
});

test("no value is invented: the type that it needs is named instead", () => {
  const [error] = new OcamlDocument("a.ml", 'let f b = if b then "yes"').errors();
  expect(error.message).toContain("cannot give a string");
  expect(error.notes).toContainEqual(expect.stringContaining("needs an `else`"));
  expect(error.fixes()).toEqual([]);
});

test("a fix that would cause another error is not offered, and a guess is not sure", () => {
  expect(fixesOf("let f x = x + 1 let a = f 1 let b = f 2 let c = f 2.5").results.join()).not.toContain("+.");
  expect(
    fixesOf("let f a b = a + b + String.length a")
      .error.fixes()
      .some(({ sure }) => sure),
  ).toBe(false);
});

test("the first error of a definition offers to mend its like", () => {
  expectFix("let f x = (x *. «2¦2.0», x /. «3¦3.0»)");
});

describe("the same slip throughout a definition is one error, with one fix", () => {
  test.each([
    "let rec power (x, n) = if n = 0 then 1 else if n = 1 then power «x 0¦(x, 0)» else x * power «x (n - 1)¦(x, n - 1)»",
    "let rec f = function [] -> 1.0 | [x] -> sin (x «*¦*.» f []) | x :: r -> cos (x «+¦+.» f r)",
  ])("%s", (marked) => {
    const { document, results } = fixesOf(marked);
    expect([document.errors().length, results[0]]).toEqual([1, version(marked, 2)]);
  });
});

test.each([
  "let area w h = w * h let floor = area 4 let rug = 2 let bare = floor - rug",
  "let best scores = let start = 0 in let (_, b) = List.fold_left (fun (n, b) s -> (n + 1, max b s)) start scores in b",
  "let area r = 3.14 * r * r",
  "let f path buffer = print_string path; Buffer.clear buffer; String.length buffer + Buffer.length buffer",
  "let rec simmer (step, pot) = let (next, go) = step pot in if go then simmer (step, next) else next\nlet r l = simmer ((l / 2, l > 1), l)",
])("no fix throws a name or a constant away without evidence: %s", (program) => {
  const errors = new OcamlDocument("a.ml", program).errors();
  const count = (text, word) => text.match(/\w+/g).filter((other) => other === word).length;
  const results = errors.flatMap((error) => error.fixes().map(({ edits }) => applyEdits(program, edits)));
  expect(errors).not.toEqual([]);
  for (const result of results)
    expect(
      program.match(/\w+/g).filter((word) => count(result, word) < count(program, word)),
      result,
    ).toEqual([]);
});

describe("a fix is sure", () => {
  const sureness = (program) =>
    fixesOf(program)
      .error.fixes()
      .map(({ sure }) => sure);

  test("if there is no other reading, and then nothing follows it", () => {
    expect(sureness("let f x = 3.14 *. x *. 2")).toEqual([true]);
    expect(sureness("let half = 1.0 /. 2")).toEqual([true]);
  });

  test("not if a second reading is as good", () => {
    expect(sureness("let next x = x +. 1")).toEqual([false, false]);
  });

  test("not while its definition has another error, which it may change", () => {
    expect(sureness("let pi = 3.14 type e = E let f (a : e) = sin (pi * a)")).not.toContain(true);
  });
});
