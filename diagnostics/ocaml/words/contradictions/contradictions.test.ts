import { describe, expect, test } from "vitest";
import { check } from "../../../../index.js";
import { OcamlDocument } from "../../../index.js";
import { expectDiagnostics, onlyError } from "../../testing/annotated.js";

describe("the headline speaks of the culprit", () => {
  test.each([
    ['let x = 1 + «"a"»', '`"a"` is a string, but `+` needs an int on its right'],
    ["let x = if «1» then 2 else 3", "`1` is an int, but the condition of `if` must be a bool"],

    ["let x = 1 + «max 1»", "`max` takes 2 arguments, but is given 1: the 2nd is missing"],
    ['let f x = x + 1 = «"a"»', '`"a"` is a string, but `=` compares it with an int'],
    ["type t = { n : int } let r = { n = «1.5» }", "`1.5` is a float, but the field `n` holds an int"],
    ["let f x : string = «x + 1»", "`x + 1` is an int, but the annotation asks for a string"],
    ["let f l = l :: «l»", "`l` is used both as a list and as one element of such a list"],
  ])("%s", expectDiagnostics);
});

test("a call with an argument too many says how many there are to be", () => {
  expect(onlyError("let x = succ 1 2").message).toBe("`succ` takes 1 argument, but it is given 2");
});

describe("a slice", () => {
  test("leaves out what plays no part", () => {
    const { slice } = onlyError('let f a b = let n = a + 1 in let m = b * 2 in (m, n ^ "!")');
    expect(slice).toContain("a + 1");
    expect(slice.filter((text) => /\b(b|m)\b|!/.test(text) && !text.includes("^"))).toEqual([]);
  });

  test("runs through the body of a polymorphic function, and only through the part that matters", () => {
    const { slice } = onlyError('let pick (a, b) = let kept = b in kept\nlet n = 1 + pick (2, "two")');
    expect(slice).toEqual(expect.arrayContaining(['"two"', "b", "kept", "+"]));
    expect(slice).not.toContain("a");
    expect(slice).not.toContain("2");
  });

  test("goes through a function once for each use", () => {
    const document = new OcamlDocument("a.ml", 'let id x = x\nlet n = 1 + id (id "s")');
    const passes = document.diagnostics()[0].steps.filter(({ message }) => message.includes("becomes `x` in `id`"));
    expect(passes).toHaveLength(2);
  });

  test("takes the nearest cause, even if inference met a farther one first", () => {
    const { slice } = onlyError("let f n = if n < 0 then [] else if n < 9 then [n] else [[n]; 1 + 1]");
    expect(slice).not.toContain("<");
  });
});

describe("a name that is not polymorphic is explained", () => {
  test.each([
    ['let f g = g 1, g "a"', "`g` is a parameter, so all its uses must have the same type", "g"],
    [
      'let f x = let g y = [x; y] in g 1, g "a"',
      "`g` is not polymorphic, because its type is tied to that of `x`",
      "[x; y]",
    ],
    ['let rec f x = 0 and g () = f 1 + f "a"', "inside its own `let rec`", "f"],
    [
      'let r = ref []\nlet a = 1 :: !r\nlet b = "s" :: !r',
      "`r` is not polymorphic, because it is the result of a call",
      "ref []",
    ],
  ])("%s", (program, reason, evidence) => {
    const { message, notes, slice } = onlyError(program);
    expect([message, ...notes].join()).toContain(reason);
    expect(slice).toContain(evidence);
  });

  test("but not where nobody would expect it to be", () => {
    expect(onlyError('let f x = x + 1, x ^ "a"').notes.join()).not.toContain("parameter");
  });
});

describe("one mistake is one error", () => {
  test("however often its result is used", () => {
    const error = onlyError('let greet () = let name = 1 in print_string name; print_endline name; name ^ "!"');
    expect(error.range.start.character).toBe(26);
  });

  test("and independent mistakes in one definition are all reported", () => {
    expect(check('let f () = (1 + "a", not 2, 3 +. 1.)').diagnostics).toHaveLength(3);
  });
});

test("two types of one name are told apart", () => {
  const { message, notes } = onlyError(
    "type 'a option = None | Some of 'a\nlet x : int option = int_of_string_opt \"1\"",
  );
  expect(message).toContain("a new type `option`");
  expect(notes[0]).toContain("`option/2` is the one defined on line 1");
});
