import { test } from "vitest";
import { expectCause, expectOtherCause } from "../../testing/named-causes.js";

const LWT = `module Lwt : sig type 'a t val return : 'a -> 'a t val bind : 'a t -> ('a -> 'b t) -> 'b t end = struct
  type 'a t = 'a let return x = x let bind x f = f x
end
let fetch s = Lwt.return (String.length s)
`;

const OPTION = `let ( let* ) = Option.bind
let ( let+ ) o f = Option.map f o
`;

test("a plain value that is bound", () => {
  expectCause(
    `${LWT}let ( let* ) = Lwt.bind let f s = let* () = «¦Lwt.return (»print_string s«¦)» in fetch s`,
    "print_string s",
    "`let*` needs a value wrapped in `Lwt.t`, but this is a plain `unit`",
  );
});

test("a plain result", () => {
  expectCause(
    "let ( let* ) = Option.bind let f a = let* x = a in print_int x; «¦Some »()",
    "()",
    "what follows `let*` must be wrapped in `option`, but this is a plain `unit`",
    { sure: true },
  );
});

test("several plain branches", () => {
  expectCause(
    'let ( let* ) = Result.bind let f r = let* n = r in match n with 0 -> «¦Ok »1 | 1 -> «¦Ok »2 | _ -> Error ""',
    "1",
    "what follows `let*` must be wrapped in `result`, but this is a plain `int`",
  );
});

test("a plain base case", () => {
  expectCause(
    `${OPTION}let rec all = function [] -> «¦Some »[] | m :: ms -> let* x = m in let* xs = all ms in Some (x :: xs)`,
    "[]",
    "the branch with `let*` is wrapped in `option`, but this is a plain `'a list`",
  );
});

test("a monad of functions", () => {
  expectCause(
    "let return x s = (x, s) let ( >>= ) m f s = let a, s = m s in f a s let f m = m >>= fun n -> «¦return (»n + 1«¦)»",
    "n + 1",
    "what follows `>>=` must be wrapped in its monad, but this is a plain `int`",
    { sure: true },
  );
});

test("a function that gives a plain value", () => {
  expectCause(
    `${LWT}let ( >>= ) = Lwt.bind let f s = fetch s >>= «succ¦(fun x -> Lwt.return (succ x))»`,
    "succ",
    "`succ` gives a plain value, but `>>=` needs one in `Lwt.t`",
  );
});

test("`let` for `let*`", () => {
  expectCause(
    `${OPTION}let f s = let«¦*» n = int_of_string_opt s in Some (n + n)`,
    "n",
    "a plain `let` leaves `n` wrapped in `option`; `let*` takes the value out",
  );
});

test("`let` for `>>=`", () => {
  expectCause(
    `${LWT}let ( >>= ) = Lwt.bind let f s = «let n = fetch s in¦fetch s >>= fun n ->» Lwt.return (n + 1)`,
    "n",
    "a plain `let` leaves `n` wrapped in `Lwt.t`; `>>=` takes the value out",
  );
});

test("`let+` for `let*`", () => {
  expectCause(
    `${OPTION}let f a : int option = let«+¦*» x = a in if x > 0 then Some x else None`,
    "let+",
    "`let+` wraps its result in `option`, but that is wrapped already",
  );
});

test("a spare `return`", () => {
  expectCause(
    `${LWT}let f s : int Lwt.t = «Lwt.return (fetch s)¦fetch s»`,
    "Lwt.return (fetch s)",
    "this `Lwt.return` is one too many: `fetch s` is wrapped in `Lwt.t` already",
  );
});

test("a plain value given to code that binds", () => {
  expectCause(
    `${OPTION}let f a = let* x = a in Some (x + 1) let r = f «3¦(Some 3)»`,
    "3",
    "`3` is not wrapped in `option`, as `let*` needs it to be",
  );
});

test("the operator's definition is not blamed", () => {
  expectCause(
    `${OPTION}let f s = let* x = int_of_string_opt s in Some x let () = print_int (f "1")`,
    'f "1"',
    '`f "1"` is still wrapped in `option`, but `int` is needed',
  );
});

test.each([
  ["a call that lacks an argument", `${OPTION}let f a = let* s = a in String.sub s 0`],
  ["missing parentheses around a tuple", `${OPTION}let f a = let* x = a in Some x, 1`],
  [
    "missing parentheses after `return`",
    `${LWT}let ( let* ) = Lwt.bind let f s = let* n = fetch s in Lwt.return n + 1`,
  ],
  ["an option outside any bind", `${OPTION}let f s = let n = int_of_string_opt s in n + 1`],
])("not claimed: %s", (_, text) => {
  expectOtherCause(text, /monad/);
});
