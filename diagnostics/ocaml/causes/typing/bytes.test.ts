import { test } from "vitest";
import { expectCause, expectOtherCause } from "../../testing/named-causes.js";

test("a string that is written to", () => {
  expectCause(
    `let f () =
  let s = «¦Bytes.of_string »"ab" in
  «s.[0] <- s.[1]¦Bytes.set s 0 (Bytes.get s 1)»;
  «¦Bytes.to_string »s ^ "!"`,
    "s",
    "`s` is used as a string, but a string cannot be changed; only `bytes` can",
  );
});

test("a string that a function writes to", () => {
  expectCause(
    `let clear b = Bytes.fill b 0 1 ' '
let f () = let s = «String¦Bytes».make 3 'a' in clear s; «¦Bytes.to_string »s`,
    "s",
    "`s` is used as a string, but a string cannot be changed; only `bytes` can",
  );
});

test("a parameter that is changed and returned", () => {
  expectCause(
    `let cap s = «¦let s = Bytes.of_string s in »«s.[0] <- ¦Bytes.set s 0 »'A'; «¦Bytes.to_string »s
let () = print_string (cap "a")`,
    "s",
    "`s` is used as a string, but a string cannot be changed; only `bytes` can",
  );
});

test("no copy is offered for a write", () => {
  expectCause(
    "type r = { text : string } let f r = r.text.[0] <- 'a'",
    "r.text",
    "`r.text` is a string, but a string cannot be changed; only `bytes` can",
  );
});

test("no copy is offered to a function that may write", () => {
  expectCause(
    "let zero b = Bytes.fill b 0 1 'x' let wipe b = ignore (Bytes.length b); zero b let f (s : string) = wipe s",
    "s",
    "`s` is a string, but `wipe` needs `bytes`",
  );
});

test("`String` on bytes", () => {
  expectCause(
    "let f (b : bytes) = «String.sub¦Bytes.sub_string» b 0 1",
    "b",
    "`b` is `bytes`, but `String.sub` needs a string",
  );
});

test("`Bytes` on a string", () => {
  expectCause("let f (s : string) = «Bytes¦String».length s", "s", "`s` is a string, but `Bytes.length` needs `bytes`");
});

test("a function with a twin", () => {
  expectCause(
    "let f buffer (b : bytes) = Buffer.add_«string¦bytes» buffer b",
    "b",
    "`b` is `bytes`, but `Buffer.add_string` needs a string",
  );
});

test("several uses", () => {
  expectCause(
    "let f (b : bytes) = print_endline «b¦(Bytes.to_string b)»; «String¦Bytes».length b",
    "b",
    "`b` is `bytes`, but `print_endline` needs a string",
  );
});

test.each([["swapped arguments", "let f (b : bytes) (s : string) = Bytes.blit_string b 0 s 0 1"]])(
  "not claimed: %s",
  (_, text) => {
    expectOtherCause(text, /bytes/);
  },
);
