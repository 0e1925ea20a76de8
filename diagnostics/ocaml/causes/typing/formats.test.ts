import { expect, test } from "vitest";
import { OcamlDocument } from "../../../index.js";
import { expectCause, expectOtherCause } from "../../testing/named-causes.js";

const PP = `let pp ppf n = Format.fprintf ppf "%d" n
`;

test("`%d` for a float", () => {
  expectCause(
    'let () = Printf.printf "100%% %«d¦f»" (1. +. 2.)',
    '"100%% %d"',
    "`%d` prints an int, but `1. +. 2.` is a float",
    { sure: true },
  );
});

test("the conversion is not surely wrong if the value is wrong elsewhere too", () => {
  const [first] = new OcamlDocument("a.ml", 'let n = 3. let () = Printf.printf "%d" n let m = n + 1').errors();
  expect(first.fixes().map(({ sure }) => sure)).toEqual([false]);
});

test("two wrong conversions keep their widths", () => {
  expectCause(
    'let f (s : string) (x : float) = Printf.sprintf "%-9«d¦s» %5«d¦f»" s x',
    '"%-9d %5d"',
    "`%-9d` prints an int, but `s` is a string",
  );
});

test("arguments in the wrong order", () => {
  expectCause(
    'let f (s : string) (n : int) = Printf.printf "%s %d" «n s¦s n»',
    "n",
    "the arguments of this format are not in the order of its conversions",
  );
});

test("arguments as in C", () => {
  expectCause(
    'let () = Printf.printf«("%d", 3)¦ "%d" 3»',
    '"%d", 3',
    "a format and its arguments are given one after another, not as a tuple",
    { sure: true },
  );
});

test("too few arguments", () => {
  expectCause(
    'let f a b = Printf.sprintf "%d-%d" a«¦ b» ^ "!"',
    '"%d-%d"',
    "this format takes 2 arguments, but is given 1",
  );
});

test("too many arguments", () => {
  expectCause(
    'let f name (n : int) = Printf.printf "%s is«¦ %d»\\n" name n',
    '"%s is\\n"',
    "this format takes 1 argument, but is given 2",
  );
});

test("a percent sign", () => {
  expectCause(
    'let () = Printf.printf "100«¦%»% done"',
    '"100% done"',
    "in a format, `% d` is a conversion; a percent sign is written `%%`",
  );
});

test("printers in parentheses with their values", () => {
  expectCause(
    `${PP}let f ppf = Format.fprintf ppf "%a %a" «(pp 1)¦pp 1» «(pp ppf 2)¦pp 2»`,
    "pp 1",
    "`%a` takes a printer and its value as two arguments, not as one call",
  );
});

test("a printer that takes a printer", () => {
  expectCause(
    `${PP}let () = Format.printf "%a" «¦(»Format.pp_print_list pp«¦)» [1]`,
    "Format.pp_print_list",
    "`%a` takes its printer as one argument, so this call needs parentheses",
  );
});

test("a function that makes a string, for `%a`", () => {
  expectCause(
    'let () = Format.printf "%«a¦s»" «¦(»string_of_int 1«¦)»',
    '"%a"',
    "`%a` needs a printer, but `string_of_int` makes a string",
  );
});

test("a printer for `%s`", () => {
  expectCause(`${PP}let () = Format.printf "%«s¦a»" pp 1`, '"%s"', "`pp` is a printer, so it goes with `%a`, not `%s`");
});

test("`sprintf` for `asprintf`", () => {
  expectCause(
    `${PP}let s = «Printf.sprintf¦Format.asprintf» "%a" pp 1`,
    "Printf.sprintf",
    "`Printf.sprintf` cannot use a `Format` printer for `%a`; `Format.asprintf` can",
    { sure: true },
  );
});

test("a `Format` printer with `Printf`", () => {
  expectCause(
    `${PP}let () = «Printf¦Format».printf "%a" pp 1`,
    "Printf.printf",
    "`Printf.printf` writes to an `out_channel`, not to a `Format.formatter`",
  );
});

test("`Printf` inside a `Format` printer", () => {
  expectCause(
    `let pp ppf n = «Printf¦Format».fprintf ppf "<"; «Printf¦Format».fprintf ppf "%d" n
let () = Format.printf "%a@." pp 1`,
    "Printf.fprintf",
    "`Printf.fprintf` writes to an `out_channel`, not to a `Format.formatter`",
  );
});

test.each([
  ["a call without its parentheses", 'let f l = Printf.printf "%d" List.length l'],
  ["the wrong operator in an argument", 'let f (a : float) = Printf.printf "%f" (a + a)'],
  ["a format that reads", 'let f s = Scanf.sscanf s "%d" (fun x -> x +. 1.)'],
])("not claimed: %s", (_, text) => {
  expectOtherCause(text, /format|%a/);
});
