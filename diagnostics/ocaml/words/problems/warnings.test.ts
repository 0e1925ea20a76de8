import { expect, test } from "vitest";
import { check } from "../../../../index.js";
import { expectDiagnostics } from "../../testing/annotated.js";

test.each([
  ["Some _ -> 0", "None"],
  ["[] -> 0 | [_] -> 1", "_ :: _ :: _"],
  ["(true, _) -> 0 | (_, true) -> 1", "(false, false)"],
  ["0 | 1 -> 0", "2"],
  ["'a' .. 'z' -> 0", "'{'"],
  ["Some (Ok _) | None -> 0", "Some (Error _)"],
  ["{ contents = true } -> 0", "{ contents = false }"],
  ["None -> 0 | Some n when n > 0 -> n", "Some _"],
])("function %s misses %s", (cases, example) => {
  expectDiagnostics(`let f = «function» ${cases}`, `this \`function\` has no case for \`${example}\``);
});

test.each(["_ -> 0 | «1» -> 1", "true | false -> 0 | «_» -> 1", "None -> 0 | Some _ -> 1 | «Some 3» -> 2"])(
  "function %s has a case that is never reached",
  (cases) => {
    expectDiagnostics(
      `let f = function ${cases}`,
      "this case is never reached: the cases before it match all that it does",
    );
  },
);

test("a value that is thrown away", () => {
  expectDiagnostics("let f l = «List.iter print_int»; l", expect.stringContaining("still waits for 1 argument"));
  const [warning] = expectDiagnostics("let f r = «!r = 1»; ()", expect.stringContaining("thrown away"));
  expect(warning.notes[0]).toContain(":=");
});

test("a weak type that stays undecided", () => {
  expectDiagnostics("let «r» = ref []", "the type of `r` is left undecided: `'_weak1 list ref`");
});

test.each([
  "let r = ref [] let () = r := [1]",
  'let f g = g (); failwith "no"; 1',
  "let f = function '\\000' .. '\\255' -> 0",
  "let f x = try x () with Not_found -> 0",
  "let f x = match x () with true -> 1 | false -> 0 | exception Exit -> 2",
  "let f = function n when n > 0 -> 1 | n -> n",
  '[@@@warning "-8"] let f = function 0 -> 1',
])("no warning for %s", (program) => {
  expect(check(program).diagnostics).toEqual([]);
});

test.each([
  "let o = object val mutable n = 0 method next = n <- n + 1 end",
  "class counter = object method n = 1 end let c = new counter",
  "let f = function `A -> 1 | `B n -> n",
  'type _ t = I : int t | S : string t let f : type a. a t -> a = function I -> 1 | S -> ""',
  "type _ t = I : int t let f (type a) (t : a t) (x : a) = match t, x with I, 3 -> 0 | _ -> 1",
  "type _ t = I : int t let f (type a) (I : a t) (3 : a) = 0",
  "module type S = sig end let m = (module List : S)",
  "module rec A : sig val f : int -> int end = struct let f = A.f end",
  "let f g = try g () with effect E, k -> continue k ()",
  "let x = [%expr 1 + true]",
])("the code after %s is still checked", (program) => {
  const codes = check(`${program}\nlet wrong = 1 + "a"`).diagnostics.map(({ code }) => code);
  expect([...new Set(codes.slice(0, -1)), codes.at(-1)]).toEqual(["unsupported", "type-clash"]);
});

test("the library has what OCaml 5 added", () => {
  const { values, diagnostics } = check(
    'let lines = List.take 2 (In_channel.with_open_text "f" In_channel.input_lines)',
  );
  expect([values[0].type, diagnostics]).toEqual(["string list", []]);
});
