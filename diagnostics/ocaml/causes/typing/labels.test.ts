import { test } from "vitest";
import { expectCause, expectOtherCause } from "../../testing/named-causes.js";

const FOLD = `let fold l ~init ~f = List.fold_left f init l
`;

const CONNECT = `let connect ?(port = 80) ?(tries = 1) ~host () = host ^ string_of_int (port + tries)
`;

test("several missing labels", () => {
  expectCause(
    `${FOLD}let n = fold «¦~f:»(fun a b -> a + b) «¦~init:»0 [1] + 1`,
    "fold",
    "this call of `fold` needs the labels `~init` and `~f`",
    { sure: true },
  );
});

test("a missing label in a pipeline", () => {
  expectCause(
    `${FOLD}let sum init = [1] |> fold «¦~»init ~f:(+) |> print_int`,
    "fold",
    "this call of `fold` needs the label `~init`",
    { sure: true },
  );
});

test("labels that fit in two ways", () => {
  expectCause(
    'let sub s ~pos ~len : _ = failwith (String.sub s pos len) let n = sub «¦~pos:»1 «¦~len:»2 "abc" + 1',
    "sub",
    "this call of `sub` needs the labels `~pos` and `~len`",
  );
});

test("an optional argument without its label", () => {
  expectCause(
    `${CONNECT}let s = connect «¦~port:»1 ~host:"a" ()`,
    "connect",
    "this call of `connect` needs the label `~port`",
  );
});

test("a spare label", () => {
  expectCause("let l = List.map «~f:¦»succ [1]", "succ", "`List.map` takes no labels, but is given `~f`");
});

test("spare labels in another order", () => {
  expectCause(
    "let n = List.fold_left «[1] ~init:0 ~f:(+)¦(+) 0 [1]» + 1",
    "0",
    "`List.fold_left` takes no labels, but is given `~init` and `~f`",
  );
});

test("a misspelt label", () => {
  expectCause(
    `${CONNECT}let s = connect ~«hots¦host»:"a" ()`,
    '"a"',
    "`connect` has no label `~hots`; did you mean `~host`?",
    { sure: true },
  );
});

test("a label that is given twice", () => {
  expectCause(
    "let area ~w ~h = w * h let n = area ~w:1 ~«w¦h»:2",
    "2",
    "`area` is given `~w` twice; did you mean `~h`?",
  );
});

test("`~` for `?`, twice", () => {
  expectCause(
    `${CONNECT}let f ?port ?tries host = connect «~¦?»port «~¦?»tries ~host ()`,
    "port",
    "`~port` takes a plain value; an option is passed on with `?port`",
    { sure: true },
  );
});

test("`Some` after `~`", () => {
  expectCause(
    `${CONNECT}let s = connect ~port:«(Some (1 + 2))¦(1 + 2)» ~host:"a" ()`,
    "Some (1 + 2)",
    "`~port` takes a plain value; an option is passed on with `?port`",
    { sure: true },
  );
});

test("`?` for `~`", () => {
  expectCause(
    `${CONNECT}let s = connect «?¦~»port:1 ~host:"a" ()`,
    "1",
    "`?port` passes on an option; a plain value is passed with `~port`",
    { sure: true },
  );
});

test("the final `()`, with two uses", () => {
  expectCause(
    `${CONNECT}let s = connect ~host:"a"«¦ ()»
let () = print_string s
let t = s ^ ""`,
    'connect ~host:"a"',
    "`connect` still waits for its final `()`",
    { sure: true },
  );
});

test("a function that is only named", () => {
  expectCause("let make ?(n = 1) () = n let n = make«¦ ()» + 1", "make", "`make` still waits for its final `()`", {
    sure: true,
  });
});

test("a labelled argument that is left out", () => {
  expectCause(
    `${CONNECT}let f host = print_string (connect «¦~host »())`,
    "connect ()",
    "`connect` is not given `~host`, so this is still a function",
  );
});

test("an argument after the optional ones", () => {
  expectCause(
    "let f ?(a = 1) ~b c = a + b + c let n = f ~b:1 + 1",
    "f ~b:1",
    "`f` still waits for an argument without a label",
  );
});

test("an optional parameter that comes last", () => {
  expectCause(
    "let f x ?(y = 1)«¦ ()» = x + y let n = f 1«¦ ()» + 1",
    "f 1",
    "`f` still waits for `?y`, since no plain parameter follows that",
  );
});

test("a labelled function that is passed", () => {
  expectCause(
    "let double ~x = x * 2 let l = List.map «double¦(fun x -> double ~x)» [1]",
    "double",
    "`double` takes `~x`, but a function without labels is needed",
  );
});

test("a `fun` without the labels that it is passed", () => {
  expectCause(
    "let run (f : key:int -> int) = f ~key:1 let n = run (fun «¦~»key -> key)",
    "fun key -> key",
    "`fun key -> key` takes no labels, but a function with `~key` is needed",
  );
});

test("a label inside a larger type", () => {
  expectCause(
    "let double ~x = x * 2 let pair = (double, 1) let run (f, n) = f (n + 1) let n = run pair",
    "pair",
    "a function that takes `~x` does not mix with one that takes no label there",
  );
});

test("a label only in the signature", () => {
  expectCause(
    `module M : sig val scale : by:int -> int -> int end = struct
  let scale «¦~»by x = by * x
end`,
    "scale",
    "`scale` has no label `~by`, but its signature says that it does",
  );
});

test("a label only in the definition", () => {
  expectCause(
    `module M : sig val f : «¦?by:int -> »int -> int end = struct
  let f ?(by = 1) x = by * x
end`,
    "f",
    "`f` takes `?by`, but its signature has no such label",
  );
});

test.each([
  ["a value of the wrong type under the right label", `${CONNECT}let s = connect ~port:"80" ~host:"a" ()`],
  ["a mistake inside a labelled argument", `${FOLD}let n = fold [1] ~init:0 ~f:(fun a b -> a ^ b)`],
])("not claimed: %s", (_, text) => {
  expectOtherCause(text, /label|`~`/);
});
