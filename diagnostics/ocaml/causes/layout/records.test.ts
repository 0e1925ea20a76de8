import { describe, test } from "vitest";
import { expectSure, expectUnclaimed } from "../../testing/slips.js";

const POINT = "type p = { x : int; y : int }\n";

describe("the signs in a record", () => {
  test.each([
    "let p = { x⟦«:»¦ =⟧ 1; y⟦:¦ =⟧ 2 }",
    "let p = { x = 1; y ⟦«:»¦=⟧ 2 }",
    "let f p = { p with x⟦«:»¦ = ⟧1 }",
    "let f a b = { x⟦«:»¦ =⟧ a; y⟦:¦ =⟧ b }",
    "let f { x⟦«:»¦ =⟧ a; y⟦:¦ =⟧ b } = a + b",
    "let f = function { x⟦«:»¦ =⟧ 0; _ } -> 0 | { y⟦:¦ =⟧ n; _ } -> n",
    "let f p = { x⟦«:»¦ =⟧ p.y; y⟦:¦ =⟧ p.x + 1 }",
    "let l = [{ x⟦«:»¦ =⟧ 1⟦,¦;⟧ y⟦:¦ =⟧ 2 }; { x⟦:¦ =⟧ 3⟦,¦;⟧ y⟦:¦ =⟧ 4 }]",
    "type q = { p : p; ok : bool }\nlet q a = { p⟦«:»¦ =⟧ { x⟦:¦ =⟧ a; y⟦:¦ =⟧ 2 }; ok⟦:¦ =⟧ a = 1 }",
    "let p = { x : int = 1; y⟦«:»¦ =⟧ 2 }",
    "let p = { x = 1⟦«,»¦;⟧ y = 2 }",
    "type v = { u : float; w : float }\nlet f a = { u⟦«:»¦ =⟧ float a; w⟦:¦ =⟧ float a }",
    "let f x y = { x⟦«,»¦;⟧ y }",
    "type q = { a ⟦«=»¦:⟧ int; mutable b ⟦=¦:⟧ string }",
    "type q = A of { a : int⟦«,»¦;⟧ b : int }",
  ])("%j", (marked) => void expectSure(POINT + marked));

  test.each(["let f (x : float) y = { x : int; y }", "let f x y = { x : itn; y }", "let p = { x = 1, 2; y = 3 }"])(
    "are not blamed in %j",
    (text) => expectUnclaimed(POINT + text),
  );
});
