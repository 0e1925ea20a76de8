import { describe, expect, test } from "vitest";
import { errorsOf, expectGuess, expectSure, expectUnclaimed } from "../../testing/slips.js";

const ACCOUNT = "type t = { id : int; mutable owner : string; mutable low : float; mutable high : float }\n";

describe("`<-` after a plain name", () => {
  test.each([
    'let f (a : t) = «a»⟦¦.owner⟧ <- "Ida"',
    'let f a = «a»⟦¦.owner⟧ <- "Ida"; a.id',
    'let f a name = «a»⟦¦.owner⟧ <- name\nlet g (a : t) = f a "Ida"',
    "module M = struct type c = { mutable n : int } end\nlet f (c : M.c) = «c»⟦¦.M.n⟧ <- 1",
    "let r = ref 0\nlet () = «r» ⟦<-¦:=⟧ 1",
  ])("%j", (marked) => void expectSure(ACCOUNT + marked));

  test("has a guess for each field that fits, first one that the value reads", () => {
    const error = expectGuess(`${ACCOUNT}let f a = «a»⟦¦.high⟧ <- a.high +. 1.`);
    expect(error.fixes().map(({ title }) => title)).toEqual(["set the field `high`", "set the field `low`"]);
  });

  test("sees through an abbreviation in a field's type", () => {
    const types = "type money = int\ntype t = { mutable cash : money; mutable visits : int }\n";
    expect(
      errorsOf(`${types}let f (a : t) = a <- 1`)[0]
        .fixes()
        .map(({ sure }) => sure),
    ).toEqual([false, false]);
  });

  test("may be a record or a reference, if nothing tells", () => {
    const error = expectGuess(`${ACCOUNT}let f a = «a»⟦¦.owner⟧ <- "Ida"`);
    expect(error.fixes().at(-1).title).toBe("use `:=` to change a reference");
  });

  test.each(["let f (a : t) = a <- 1", "let f () = let n = 0 in n <- 1"])("has no fix in %j", (text) => {
    expectUnclaimed(ACCOUNT + text);
    expect(errorsOf(ACCOUNT + text)[0].fixes()).toEqual([]);
  });
});
