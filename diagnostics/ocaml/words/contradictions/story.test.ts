import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { applied, PREDEFINED } from "../../../../inference/index.js";
import { casesIn } from "../../../../inference/testing/cases.js";
import { footnotesOf, renderDiagnostic, renderReasons } from "../../../../reports/index.js";
import { OcamlDocument, textOf } from "../../../index.js";
import { contradictionOf } from "../../contradiction/contradiction.js";
import { onlyError } from "../../testing/annotated.js";
import { checkClaims, isGiven } from "../../testing/claims.js";

/** The first error's marks and reasons, each as one line. */
function storyOf(program) {
  const document = new OcamlDocument("a.ml", program);
  const [error] = document.errors();
  const { file } = document;
  return {
    marks: [{ ...error.at, message: error.label }, ...error.marks].map((one) => `${textOf(file, one)}: ${one.message}`),
    reasons: footnotesOf(file, error).map(({ title, text }) => `${title}: ${text}`),
    message: error.message,
  };
}

const TRIP = `let trip rate legs =
  match legs with
  | [] -> failwith "no legs"
  | km :: rest ->
    let add sum k = sum + k * rate in
    let start = legs in
    List.fold_left add start rest`;

test("a clash has two marks with both whole types, and a chain of reasons for each", () => {
  expect(storyOf(TRIP)).toEqual({
    message: "`start` is a list, but here `List.fold_left` needs an int as its 2nd argument",
    marks: ["legs: this is `int list`", "start: this must be `int`"],
    reasons: [
      "why a list: `legs` is matched against `[]` (line 3)",
      expect.stringMatching(/^why an int: `List.fold_left` .*`start`.* `add` .*an int \(line 5\)$/),
    ],
  });
  expect(onlyError(TRIP).types).toEqual({ actual: "int list", expected: "int" });
});

test("what the marks say needs no reason", () => {
  expect(storyOf('let n = 1 + "a"')).toMatchObject({ marks: ['"a": this is `string`', "+: needs `int`"], reasons: [] });
});

describe("a function is told by what it does with the arguments of this call", () => {
  test.each([
    [
      'let f l = List.map (fun x -> x + 1) l @ l\nlet m = f ["a"]',
      /`List.map` passes the elements of `l` to `x`|`@` joins/,
    ],
    ["let f x (l : string list) = List.mem x l && x > 0 && x < 9 && List.mem x l", /`List.mem` looks for `x` in `l`/],
    ["let set (r : int ref) v = r := v; r := v; print_string v", /`:=` stores `v` in `r`/],
    [
      'let first (a, _) = a\nlet n = first ("a", 1)\nlet m = n + 1\nlet k = n ^ n',
      /`first` returns the same type as `"a"`/,
    ],
  ])("%s", (program, deed) => expect(storyOf(program).reasons.join()).toMatch(deed));
});

test("a long chain is shortened, but keeps the line that makes the demand, and the steps keep all", () => {
  const program = `let f0 x = x + 1\n${[1, 2, 3, 4, 5, 6].map((i) => `let f${i} y${i} = f${i - 1} y${i}`).join("\n")}\nlet n = f6 "a"`;
  expect(storyOf(program).reasons).toEqual([
    expect.stringMatching(/; behind that, .*`x \+ 1` needs `x` to be an int \(line 1\)$/),
  ]);
  const { steps } = new OcamlDocument("a.ml", program).errors()[0];
  expect(steps.filter(({ message }) => message.includes(" becomes "))).toHaveLength(7);
});

test("an infinite type is two facts with types", () => {
  const { message, marks, reasons } = storyOf(
    "let invite guest party =\n  if List.mem guest party then party else guest @ party",
  );
  expect(message).toBe("`guest` is used both as an element of `party` and as a list like `party`");
  expect([marks.join().includes("guest: this is `'a`"), marks.join().includes("`'a list`")]).toEqual([true, true]);
  expect(reasons).toEqual([
    expect.stringMatching(/^why an element of `party`: `List.mem` looks for `guest` in `party`/),
    "why a list like `party`: `@` joins `guest` and `party`",
  ]);
});

test("code is called an element of a list only if the program makes it one", () => {
  const { message } = storyOf("let f sep l = match l with h :: t -> if t = sep then sep else h | [] -> raise Exit");
  expect(message).not.toContain("as an element of `sep`");
  expect(message).toContain("`h`");
});

test("a function that only shares a type with its argument is not said to keep it", () => {
  const program = `let rec last = function [] -> ([], 0) | _ :: r as l -> if r = [] then (l, 1) else last r
    let f s g = match s with [] -> 0 | _ -> let (r, _) = last s in g 1 + g r`;
  expect(storyOf(program).reasons.join()).not.toContain("in its result");
});

test("two calls that disagree are both marked", () => {
  expect(storyOf("let both f (n : int) (s : string) =\n  f n;\n  f s").marks.toSorted()).toEqual([
    "n: this is `int`",
    "s: this is `string`",
  ]);
});

test.each([
  ["let pipe fs = List.fold_left (fun a x l x -> x a) Fun.id fs", "two parameters named `x`"],
  ["let area (w : float) h = w h", "an operator or `,` between them"],
  ["let between n = 1 < n < 3", "`&&` joins two comparisons"],
])("a note says what is easily overlooked: %s", (program, note) => {
  expect(storyOf(program).reasons.join()).toContain(note);
});

test("a long way through other definitions is left out, but not its end", () => {
  const program = `let sum l = let all = List.rev l in let add a x = a + x in List.fold_left add 0 all
    let n = sum [[1]]`;
  expect(storyOf(program).reasons.at(-1)).toMatch(
    / in `sum`; behind that, `a \+ x` needs `x` to be an int \(line 1\)$/,
  );
});

test("a parameter that is handed on under its own name is followed to the function that uses it", () => {
  const { reasons } = storyOf('let inner n = n + 1\nlet outer n = inner n\nlet m = outer "a"');
  expect(reasons.join()).toContain("in `outer` and goes on to `inner`");
});

test("what only hands its argument on is not said to need a type", () => {
  expect(storyOf("let r = ref 0.\nlet a () = r := 0\nlet b () = r := 1\nlet c () = incr r").message).not.toContain(
    "`ref`",
  );
});

test("a parameter that is used in two ways is marked at both uses", () => {
  const { marks } = storyOf("let f buff len =\n  if buff - len < 0 then 0\n  else Bytes.length buff");
  expect(marks.map((mark) => mark.replace(/`\w+`/, "T")).toSorted()).toEqual([
    "buff: here it is used as T",
    "buff: here it must be T",
  ]);
});

test("a function with a parameter to spare is said to return something for the arguments that it gets", () => {
  const { reasons } = storyOf("let pipe fs = let f a x d = a in List.fold_left f (fun p -> p) fs");
  expect(reasons.join()).toContain("what `f` returns for 2 arguments");
});

test("of two infinite types through the same code, the first is told", () => {
  const tangled = "let rec split = function [] -> ([], []) | (x, y) :: l -> let (a, b) = y l in (x :: a, y :: b)";
  const count = (program) => new OcamlDocument("a.ml", program).errors().length;
  expect([count(tangled), count("let f a b = (a a, b b)")]).toEqual([1, 2]);
});

test("in a large type only what differs is shown, and a program gets all of it", () => {
  const program = `let f (t : (int * string * (bool -> bool) * float list) list) = t
    let g (u : (int * string * (bool -> bool) * char list) list) = f u`;
  const [mark] = storyOf(program).marks;
  expect(mark).toMatch(/`\(_ \* _ \* _ \* (char|float) list\) list`|`(char|float)`/);
  expect(Object.values(onlyError(program).types).join()).toContain("(bool -> bool)");
});

test("the slice is written as a program with holes", () => {
  const document = new OcamlDocument("a.ml", `let unrelated = 1\n${TRIP}`);
  const holed = document.holed(document.errors()[0].slice).map(({ line, text }) => `${line + 1} ${text.trim()}`);
  expect(holed).toEqual(expect.arrayContaining(["2 let trip □ legs =", "4 | [] -> □", "8 List.fold_left add start □"]));
  expect(holed.join()).not.toMatch(/unrelated|rate|failwith/);
});

describe("each type that a sentence gives to code is one that the path gives it", () => {
  const fixtures = readdirSync("fixtures/mistakes").map((name) =>
    readFileSync(`fixtures/mistakes/${name}/bad.ml`, "utf8"),
  );

  test("in the fixtures", () => {
    const results = [TRIP, ...fixtures, ...casesIn("rejected").map(([program]) => program)].map(checkClaims);
    expect(results.flatMap(({ unfounded }) => unfounded)).toEqual([]);
    expect(results.reduce((sum, { claims }) => sum + claims, 0)).toBeGreaterThan(150);
  });

  test("and another type, or other code, would be found out", () => {
    const { program } = new OcamlDocument("a.ml", 'let n = (true, 1 + "a")');
    const [unit] = program.units;
    const { trace, problem } = contradictionOf(program, unit, unit.problems[0]);
    const says = (node, head) => isGiven({ file: program.file, node, type: applied(head) }, trace);
    const other = unit.phrase.item.bindings[0].value.elements[0];
    const { string, float } = PREDEFINED;
    expect([says(problem.node, string), says(problem.node, float), says(other, string)]).toEqual([true, false, false]);
  });
});

test("no line of our own words is over 100 columns, however long the names are", () => {
  const name = (start) => start + "_and_so_on".repeat(3);
  const program = `let ${name("f")} ${name("x")} = ${name("x")} + 1
    let ${name("g")} = let ${name("y")} = [("a", 1.5, 'c')] in ${" ".repeat(40)}${name("f")} ${name("y")}`;
  const document = new OcamlDocument("a.ml", program);
  const rows = renderDiagnostic(document.file, document.errors()[0]).split("\n");
  expect(rows.filter((row) => row.length > 100)).toEqual([]);
});

describe("why this type?", () => {
  const why = (marked) => {
    const document = new OcamlDocument("a.ml", marked.replace("¦", ""));
    return renderReasons(document.file, document.why(marked.indexOf("¦")));
  };

  test("is one short account, which says why two parts are the same type", () => {
    const text = why("let twice f x = f (f x)\nlet n = ¦twice succ 3");
    expect(text).toMatch(/why all `'a` are the same: `f x` is passed to `f`/);
    expect(text.match(/`succ`/g)).toHaveLength(1);
    expect(text.trim().split("\n").length).toBeLessThanOrEqual(12);
  });

  test("names the parameters", () => {
    const text = why("let rec ¦sum l = match l with [] -> 0 | h :: t -> h + sum t");
    expect(text).toContain("why `l` is an `int list`: `l` is matched against `[]`");
    expect(text).toContain("why the result is an int: `sum` can return `0`");
  });
});

test("a polymorphic function is not said to need what only the use of its result does", () => {
  const { message } = storyOf("let last l = let base = 0 in let (_, r) = List.fold_left (fun a _ -> a) base l in r");
  expect(message).toBe("`base` is an int, but the result of `List.fold_left` must be a pair");
});

test("a parameter is called one where the call has a value of the same name", () => {
  const { reasons } = storyOf("let run (f, b) = f b\nlet go f = run ((f 1, true), 2)");
  expect(reasons.join()).toContain("becomes the parameter `f` of `run`");
});

test("the reason for too many arguments is the parameters that were written", () => {
  const { reasons } = storyOf("let area (w, h) = w * h\nlet f size = area size (1, 2)");
  expect(reasons).toEqual(["why 1 argument: `area` is defined with `(w, h)` (line 1)"]);
});

test("an infinite tuple is told in words", () => {
  const { message } = storyOf("let step f b = let (next, go) = f b in if go then f next else next");
  expect(message).toMatch(/is used both as a tuple and as one part of such a tuple$/);
});

test("the missing argument is not named where the given one could be either", () => {
  const { message } = storyOf("let blanks n = print_string (String.make n)");
  expect(message).toBe("`String.make` takes 2 arguments, but is given 1");
});

test("a fold is not said to pass its result to a later parameter", () => {
  const { reasons } = storyOf("let pipe fs = let f a x g y = g (y a) in List.fold_left f (fun z -> z) fs");
  expect(reasons.join()).toContain("`List.fold_left` passes what `f` returns for 2 arguments back");
  expect(reasons.join()).not.toMatch(/back as `[gy]`/);
});

test("a functor's type is not called by a name that it does not have", () => {
  const program = `module Ages = Map.Make (String)
type town = { ages : int Ages.t }
let flip town = Ages.fold (fun name age all -> Ages.add age name all) town.ages Ages.empty`;
  expect(storyOf(program).reasons.join()).toMatch(/the field `ages` has an int inside it/);
});
