// Seeded random programs. They are built to be well-typed, and a slip may then put any expression in any place.

export const PRELUDE = `type 'a tree = Leaf | Node of 'a tree * 'a * 'a tree
type 'a cell = { mutable held : 'a; count : int }
let id x = x
let twice f x = f (f x)
let swap (a, b) = (b, a)
`;

const LITERALS = { int: ["0", "42"], float: ["1.5"], string: ['"s"'], bool: ["true", "false"], unit: ["()"] };

export function randomProgram(random, slipRate) {
  const { pick, below } = random;
  let names = 0;
  const fresh = () => `v${names++}`;
  const type = (depth) => {
    if (depth === 0 || below(2)) return [pick(Object.keys(LITERALS))];
    const head = pick(["list", "option", "ref", "tree", "cell", "pair", "arrow"]);
    return head === "pair" || head === "arrow" ? [head, type(depth - 1), type(depth - 1)] : [head, type(depth - 1)];
  };

  function expression(wanted, scope, depth) {
    const t = random.next() < slipRate ? type(1) : wanted;
    const e = (other, ...more) => expression(other, [...more, ...scope], depth - 1);
    const fitting = scope.filter(([, known]) => String(known) === String(t));
    if (fitting.length > 0 && below(3) > 0) return pick(fitting)[0];
    const [u, x, y] = [type(1), fresh(), fresh()];
    const general = [
      () => `if ${e(["bool"])} then ${e(t)} else ${e(t)}`,
      () => `let ${x} = ${e(u)} in ${e(t, [x, u])}`,
      () => `let ${x} ${y} = ${y} in ${x} ${x} ${e(t)}`,
      () => `let ${x} = ${pick(["[]", "ref []", "id []", "id id", "None"])} in ignore ${x}; ${e(t)}`,
      () => `let rec ${x} ${y} = ${e(t, [x, ["arrow", u, t]], [y, u])} in ${x} ${e(u)}`,
      () => `${e(["arrow", u, t])} ${e(u)}`,
      () => `match ${e(["list", u])} with [] -> ${e(t)} | ${x} :: ${y} -> ${e(t, [x, u], [y, ["list", u]])}`,
      () => `match ${e(["tree", u])} with Node (_, ${x}, _) -> ${e(t, [x, u])} | _ -> ${e(t)}`,
      () => `try ${e(t)} with Failure ${x} -> ${e(t, [x, ["string"]])}`,
      () => `List.fold_left ${e(["arrow", t, ["arrow", u, t]])} ${e(t)} ${e(["list", u])}`,
      () => `snd (swap ${e(["pair", t, u])})`,
      () => `twice id ${e(t)}`,
      () => `!${e(["ref", t])}`,
      () => `${e(["cell", t])}.held`,
    ];
    const [head, a, b] = t;
    const own = {
      int: [() => `${e(t)} + ${e(t)}`, () => `List.length ${e(["list", u])}`],
      float: [() => `${e(t)} *. ${e(t)}`],
      string: [() => `${e(t)} ^ ${e(t)}`, () => `Printf.sprintf "%d" ${e(["int"])}`],
      bool: [() => `${e(u)} = ${e(u)}`],
      unit: [() => `${e(["ref", u])} := ${e(u)}`],
      list: [() => "[]", () => `[${e(a)}]`, () => `${e(a)} :: ${e(t)}`],
      option: [() => "None", () => `Some ${e(a)}`],
      ref: [() => `ref ${e(a)}`],
      tree: [() => "Leaf", () => `Node (Leaf, ${e(a)}, Leaf)`],
      cell: [() => `{ held = ${e(a)}; count = 0 }`],
      pair: [() => `${e(a)}, ${e(b)}`],
      arrow: [() => `fun ${x} -> ${e(b, [x, a])}`],
    }[head];
    if (depth <= 0) return LITERALS[head] ? pick(LITERALS[head]) : `(${own[0]()})`;
    return `(${pick(below(3) ? general : own)()})`;
  }

  const scope = [];
  const definitions = Array.from({ length: 1 + below(3) }, () => {
    const [name, t] = [fresh(), below(2) ? ["arrow", type(1), type(1)] : type(2)];
    const text = `let ${name} = ${expression(t, scope, 3)}\n`;
    scope.push([name, t]);
    return text;
  });
  return PRELUDE + definitions.join("");
}
