import { expect, test } from "vitest";
import { applyEdits } from "../../core/edits.js";
import { ocamlc } from "../../testing/ocamlc.js";
import { generator } from "../../testing/random.js";
import { parsePhrases } from "./phrases.js";
import { descendantsOf } from "./walk.js";

const OPERATORS = "+ - * / mod ** lsl :: @ ^ = < != |> && & || or := , ; +. $ #+ >>= <- -.".split(" ");
const GROUPED = new Set([
  "apply",
  "cons",
  "tuple",
  "sequence",
  "if",
  "let",
  "fun",
  "match",
  "assign",
  "assert",
  "lazy",
]);

function flat(random, depth) {
  const e = () => flat(random, depth - 1);
  if (depth === 0)
    return random.pick(["a", "1", "f a", "!a", "a.x", "a.(0)", "C a", "~-a", "!a.x", "f !a b.x", "lazy a"]);
  const infix = (operator = random.pick(OPERATORS)) =>
    operator === "<-" ? `a.x <- ${e()}` : operator === "#+" ? "f a #+ b.x c" : `${e()} ${operator} ${e()}`;
  const others = [
    () => `- ${e()}`,
    () => `if a then ${e()}`,
    () => `if a then b else ${e()}`,
    () => `let x = ${e()} in ${e()}`,
    () => `fun x -> ${e()}`,
    () => `match a with A -> ${e()} | B -> ${e()}`,
  ];
  return random.below(4) ? infix() : random.pick(others)();
}

/** The text with parentheses around everything that our parser took as one expression. */
function grouped(text) {
  const nodes = [...parsePhrases(text, false)].flatMap(({ item, problem }) =>
    problem ? expect.fail(text) : descendantsOf(item),
  );
  const edge = (at, bracket) => ({ start: at, end: at, text: bracket });
  const targets = new Set(nodes.flatMap((node) => (node.kind === "assign" ? [node.target] : [])));
  const groups = nodes.filter((node) => GROUPED.has(node.kind) && !targets.has(node));
  return applyEdits(
    text,
    groups.flatMap(({ at }) => [edge(at.start, "( "), edge(at.end, " )")]),
  );
}

test("operators group as they do in ocamlc", () => {
  const random = generator(7);
  const text = Array.from({ length: 3000 }, () => `let _ = ${flat(random, 3)};;\n`).join("");
  const tree = (source) => ocamlc(source, ["-stop-after", "parsing", "-dsource", "-c"]);
  const [plain, ours] = [tree(text), tree(grouped(text))];
  expect(plain.accepted, plain.messages.slice(-300)).toBe(true);
  expect(ours.messages.split("\nlet _")).toEqual(plain.messages.split("\nlet _"));
});
