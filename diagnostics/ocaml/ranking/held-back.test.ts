import { expect, test } from "vitest";
import { OcamlDocument } from "../../index.js";

const messagesOf = (program) => new OcamlDocument("a.ml", program).errors().map(({ message }) => message);

test("cases that are all at odds with the matched value are one error", () => {
  const program = "let f a = let (x, y) = a in match a with [] -> x + y | h :: _ -> h";
  expect(messagesOf(program)).toHaveLength(1);
});

test("a call whose arguments have a fix is not also blamed for its result", () => {
  const program = "let f a b = let pairs = List.combine (a, b) in List.fold_left ( + ) 0 pairs";
  expect(messagesOf(program)).toEqual(["`List.combine` takes its arguments one by one, not as a tuple"]);
});

test("errors that have nothing in common are all shown", () => {
  expect(messagesOf("let f a = (succ [a], not [a])")).toHaveLength(2);
});

test("one conflict that shows twice in a line is one error", () => {
  expect(messagesOf("let f = function (w, y) :: t -> w / 10 :: w mod y :: t | l -> l")).toHaveLength(1);
});
