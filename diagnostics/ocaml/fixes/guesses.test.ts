// Edits that compile only because some type is still open, and that nobody would want to be shown.
import { describe, expect, test } from "vitest";
import { applyEdits } from "../../../inference/index.js";
import { OcamlDocument } from "../../index.js";

const errorsOf = (program) => new OcamlDocument("a.ml", program).errors();
const offers = (program) => errorsOf(program).flatMap((error) => error.fixes());
const results = (program) => offers(program).map(({ edits }) => applyEdits(program, edits));

describe("the first guess is what was meant", () => {
  test.each([
    ["let on_error f = function Error e -> f f | Ok _ -> ()", "-> f e |"],
    ["let each f = function Some v -> v v | None -> ()", "-> f v |"],
    ["let rec total f acc = function [] -> acc | a :: l -> total f (f acc a)", "total f (f acc a) l"],
    ["let same (x : int) (y : int) = Int.compare y = 0", "Int.compare x y"],
    ["let size s = String.length [s] + String.length s", "String.length s + "],
    ["type e = X | Neg of e\nlet rec at (e, x) = match e with X -> x | Neg a -> -. at a", "at (a, x)"],
    ["let sign s n = ignore (String.make s n)\nlet a () = sign 'a' 1\nlet b () = sign 'b' 2", "String.make n s"],
    ["let mix a b key = a + b + key\nlet f key = mix 10 100 land 7", "mix 10 100 key land 7"],
    ["let add h seen = if !List.mem h seen then h :: seen else seen", "if not (List.mem h seen) then"],
    ["let rec count i () = if i = 0 then Seq.Nil else (i, count (i - 1))", "Seq.Cons (i, "],
    ["let run f = try f (); print_newline () with e -> prerr_newline (); e", "; raise e"],
    ["let rec take n l = match l with [] -> [] | x :: rest -> x :: take (n - 1)", "take (n - 1) rest"],
    ["let low u = u land 0xFF.", "land 0xFF"],
    ["let f l = let base = [] in let (_, r) = List.fold_left (fun a x -> x :: a) base l in r", "let r = List"],
    ["let flip b n = Bytes.set b 0 (n lxor 255)", "(Char.chr (n lxor 255))"],
    ["let a = ref 0 and b = ref 0\nlet reset () = a := 0; b = 0", "b := 0"],
    [
      "let rec fill ic s at n = let r = input s at n in if r > 0 then fill ic s (at + r) (n - r)\nlet go ic s = fill ic s 0 (Bytes.length s)",
      "input ic s at n",
    ],
    ["let rec flatten = function [] -> [] | l :: r -> l @ r", "l @ flatten r"],
    ["let cons a l = a :: a", "a :: l"],
    ['let greet name = print_endline "Hello " ^ name', '("Hello " ^ name)'],
    ["let value o default = match default with Some v -> v | None -> default", "match o with"],
    ["type t = Leaf | Node of t * int\nlet grow = function Leaf -> Leaf | t -> (t, 1)", "Node (t, 1)"],
    ["let rec add n l = let rec go i a b = if i = 0 then a else go (i - 1) b a in add n l [0]", "in go n l [0]"],
    ['let f c (n : int) = Printf.fprintf (c, "%d", n); 1', 'Printf.fprintf c "%d" n'],
    ["let f (l : int list) = (List.rev 0) :: l", "List.rev (0 :: l)"],
    ["let f b l = let seen = if b then [1] @ l in List.length seen", "else l"],
    ["let mark () = let seen = false in if not !seen then seen := true", "seen = ref false"],
    ["let mark (seen : bool ref) = seen = true; 1", "seen := true"],
    ["let pad s n = String.make n s\nlet f n = pad ' ' - n ^ \"\"", "pad ' ' (- n)"],
  ])("%s", (program, meant) => expect(results(program)[0]).toContain(meant));
});

describe("nothing is guessed", () => {
  test.each([
    ["to make sense of a function that is given itself", "let code c = c c"],
    [
      "by moving a function to a parameter that takes anything",
      "let run (f, b) = fst (f b)\nlet g b = run ((fun k x -> k = x), b)",
    ],
    ["by calling an argument on a constant", "let f l = 'c' l"],
    ["by turning two parameters round", "let pipe fs = let f a x = a x in let base = [] in List.fold_left f base fs"],
    ["by leaving another parameter unused", "let pipe fs = let f a x y = a in List.fold_left f (fun p -> p) fs"],
    ["by converting one of two branches that disagree", 'let has b = if b then "none" else true'],
    [
      "by giving a parameter to a call that stays unfinished",
      "let join sep l = String.concat sep l\nlet show f l = List.map join f l",
    ],
    ["by indexing a number as text", "let f d = if d <> 16 then ' ' else d.[0]"],
    [
      "from a function that only happens to fit",
      "let mk (n : int) = [|n|]\nlet b = 1\nlet c = 2\nlet f a = let l = Array.length a in Array.sub l 0 l",
    ],
    [
      "by an optional label that leaves the call short",
      "let go ?(at = [0]) (n : int) (s : string) = s\nlet f l = ignore (go (1 :: l) 2)",
    ],
  ])("%s", (_, program) => {
    expect(errorsOf(program)).not.toEqual([]);
    expect(results(program)).toEqual([]);
  });
});

describe("no fix is sure", () => {
  test.each([
    ["that throws a value away", 'let f msg = print_string "%s" msg; exit 2'],
    ["where a function that never returns would fit anywhere", "let stop () = raise Exit\nlet n = stop + 1"],
    ["where a sum of ints may only need converting", "let round w h = let half = w + h in 2.0 *. half"],
    [
      "in a sound definition, for an error in one that has another",
      "let zeros n = List.init n (fun _ -> 0)\nlet f n = (List.fold_left ( +. ) 0. (zeros n), List.length 3)",
    ],
    ["between names that differ in a number", "let set_int8 = 1\nlet n = set_int16"],
  ])("%s", (_, program) => {
    expect(errorsOf(program)).not.toEqual([]);
    expect(offers(program).filter(({ sure }) => sure)).toEqual([]);
  });
});

test("a weak guess is not offered beside an error that stays", () => {
  const weak = "let f (n : int) = (1 :: n";
  expect(results(`${weak}, 0)`)).toEqual(["let f (n : int) = (1 :: [n], 0)"]);
  expect(results(`${weak}, 0 + ())`)).toEqual([]);
});

test("an earlier argument is said to be missing only if no other could be", () => {
  const told = (program) => errorsOf(program).map(({ message, label }) => `${message} / ${label}`);
  expect(told("let same (x : int) (y : int) = Int.compare y = 0")).toEqual([
    "`Int.compare` takes 2 arguments, but is given 1 / needs one more argument: an int",
  ]);
  expect(told("let s = String.make 'a' ^ \"\"")[0]).toContain("the 1st is missing");
});

test.each([
  "let get (a : string) (i : int) = a.[i]\nlet get a i = if i < String.length a then get i a else ' '",
  "let parse (s : string) = 1\nlet parse s = try parse s with Failure _ -> None",
])("a wrapper is never made to call itself for ever: %s", (program) => {
  expect(errorsOf(program)).not.toEqual([]);
  expect(results(program).join()).not.toContain("let rec");
});
