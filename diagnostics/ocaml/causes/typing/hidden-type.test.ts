import { test } from "vitest";
import { expectCause, expectOtherCause } from "../../testing/named-causes.js";

const STACK = `module type STACK = sig type 'a t val empty : 'a t val push : 'a -> 'a t -> 'a t val of_list : 'a list -> 'a t end
module Stack : STACK = struct type 'a t = 'a list let empty = [] let push x s = x :: s let of_list l = l end
`;

const TYPES = `module type T = sig type t val v : t end
module I = struct type t = int let v = 1 end
`;

test("a functor's result, with several uses", () => {
  expectCause(
    `${TYPES}module type BAG = sig type elt val show : elt -> string end
module Make (X : T) : BAG«¦ with type elt = X.t» = struct type elt = X.t let show _ = "" end
module B = Make (I)
let a = B.show 1
let b = B.show 2`,
    "BAG",
    "the signature `BAG` hides that `B.elt` is `int`",
    { sure: true },
  );
});

test("a module inside a functor's result", () => {
  expectCause(
    `${TYPES}module type S = sig module Item : T end
module Make (X : T) : S«¦ with module Item = X» = struct module Item = X end
module M = Make (I)
let n = M.Item.v + 1`,
    "S",
    "the signature `S` hides that `M.Item.t` is `int`",
    { sure: true },
  );
});

test("a functor's type", () => {
  expectCause(
    `${TYPES}module F : functor (X : T) -> T«¦ with type t = X.t» = functor (X : T) -> struct type t = X.t let v = X.v end
module M = F (I)
let n = M.v + 1`,
    "T",
    "the signature `T` hides that `M.t` is `int`",
    { sure: true },
  );
});

test("two types of one signature", () => {
  expectCause(
    `${TYPES}module type S = sig type a type b val f : a -> b end
module Make (X : T) : S«¦ with type a = X.t and type b = X.t» = struct type a = X.t type b = X.t let f x = x end
module M = Make (I)
let () = print_int (M.f 1)`,
    "S",
    "the signature `S` hides that `M.a` is `int`",
  );
});

test("two signatures in a row", () => {
  expectCause(
    `${TYPES}module Make (X : T) : T«¦ with type t = X.t» = X
module J : T«¦ with type t = int» = I
module M = Make (J)
let n = M.v + 1`,
    "T",
    "the signature `T` hides that `M.t` is `int`",
  );
});

test("a signature written in place", () => {
  expectCause(
    `module Id : sig type t«¦ = int» val show : t -> string end = struct type t = int let show = string_of_int end
let s = Id.show 3`,
    "t",
    "this signature hides that `Id.t` is `int`",
  );
});

test("the module's own conversion comes first", () => {
  expectCause(
    `${STACK}let s = Stack.push 1 «¦(Stack.of_list »[2]«¦)»`,
    "[2]",
    "the signature `STACK` hides that `int Stack.t` is `int list`",
  );
});

test("the module's own empty value", () => {
  expectCause(
    `${STACK}let s = Stack.push 1 «[]¦Stack.empty»`,
    "[]",
    "the signature `STACK` hides that `int Stack.t` is `int list`",
  );
});

test("hidden constructors", () => {
  expectCause(
    `module C : sig type t«¦ = Red | Green» end = struct type t = Red | Green end
let c = C.Red`,
    "t",
    "this signature hides the constructors of `t`",
  );
});

test("hidden fields", () => {
  expectCause(
    `${TYPES}module P« : T¦» = struct type t = { x : int } let v = { x = 0 } end
let x = P.v.x`,
    "T",
    "the signature `T` hides the fields of `t`",
  );
});

test("a functor that asks for the hidden type", () => {
  expectCause(
    `${TYPES}module A : T«¦ with type t = int» = I
module F (X : T with type t = int) = struct end
module B = F (A)`,
    "T",
    "the signature `T` hides what `t` is",
  );
});

test.each([
  ["the hidden type would not fit either", `${STACK}let s = Stack.push 1 "a"`],
  [
    "swapped arguments",
    "module C : sig type t val zero : t val add : t -> int -> t end = struct type t = int let zero = 0 let add = (+) end let c = C.add 1 C.zero",
  ],
  ["two types that are kept apart", `${TYPES}module A : T = I module B : T = I let l = [A.v; B.v]`],
  ["a functor's parameter", `${TYPES}module A : T = I module F (X : module type of A) = struct let n = X.v + 1 end`],
])("not claimed: %s", (_, text) => {
  expectOtherCause(text, /hides/);
});
