// Seeded chance, for tests and measures that must give the same result on every run.

export interface Random {
  /** From 0 up to 1. */
  next(): number;
  below(n: number): number;
  pick<T>(list: readonly T[]): T;
}

export function generator(seed: number): Random {
  let state = seed >>> 0;
  const next = (): number => {
    state = (state + 0x6d2b79f5) >>> 0;
    const a = Math.imul(state ^ (state >>> 15), state | 1);
    const b = a ^ (a + Math.imul(a ^ (a >>> 7), a | 61));
    return ((b ^ (b >>> 14)) >>> 0) / 2 ** 32;
  };
  const below = (n: number): number => Math.floor(next() * n);
  return { next, below, pick: (list) => list[below(list.length)] };
}

const PIECES = [
  "",
  "",
  " ",
  "\n",
  ";;",
  "(",
  ")",
  "[",
  "]",
  "let ",
  " in ",
  "|",
  "->",
  "(*",
  "*)",
  '"',
  "'",
  "x",
  "1",
  ".",
  ",",
  " end",
  "type ",
  "\nlet y = 1\n",
];

/** A small random change to a text. */
export function mutated(random: Random, text: string): string {
  const at = random.below(text.length + 1);
  const from = random.below(text.length + 1);
  const inserted = random.below(3) ? random.pick(PIECES) : text.slice(from, from + random.below(30));
  return text.slice(0, at) + inserted + text.slice(at + random.pick([0, 0, 1, 2, 9]));
}
