// The kinds of token, and what the spelling of an operator says about its precedence.

/**
 * A keyword or punctuation mark is its own kind. The other kinds are in capitals:
 * LOWER and UPPER names, LABEL (`~x:`), OPTIONAL (`?x:`), CONSTANT, PREFIX and INFIX operators, HASH_OPERATOR,
 * DOT_OPERATOR, LET_OPERATOR, AND_OPERATOR, END of the text, and ERROR.
 */
export type TokenKind = string;

const words = (text: string): string[] => text.split(" ");

export const KEYWORDS: readonly string[] = words(
  "and as assert begin class constraint do done downto else end exception external false for fun function functor " +
    "if in include inherit initializer lazy let match method module mutable new nonrec object of open private rec " +
    "sig struct then to true try type val virtual when while with",
);

export const INFIX_WORDS: readonly string[] = words("mod land lor lxor lsl lsr asr or");

export const WORD_KINDS: ReadonlyMap<string, TokenKind> = new Map([
  ...[...KEYWORDS, "_"].map((word): [string, TokenKind] => [word, word]),
  ...INFIX_WORDS.map((word): [string, TokenKind] => [word, "INFIX"]),
]);

/** Runs of operator characters that the grammar also uses as punctuation. */
export const SYMBOL_KINDS: ReadonlyMap<string, TokenKind> = new Map(
  words("= -> <- | * + +. - -. < > += % ! ~ ? #").map((symbol) => [symbol, symbol]),
);

export const INFIX_KINDS: ReadonlySet<TokenKind> = new Set(words("INFIX = * + +. - -. < > += % :: := ,"));

/** The tokens that an expression can end in. */
export const ENDS_EXPRESSION: ReadonlySet<TokenKind> = new Set(
  words("LOWER UPPER CONSTANT ) ] |] } end done true false"),
);

/** From loosest to tightest. */
export const PRECEDENCE = {
  sequence: 0,
  /** `let`, `match`, `fun` and `if`, which reach as far right as they can. */
  open: 1,
  assign: 2,
  tuple: 3,
  or: 4,
  and: 5,
  compare: 6,
  concatenate: 7,
  cons: 8,
  add: 9,
  multiply: 10,
  power: 11,
  negate: 12,
  apply: 13,
  atom: 14,
} as const;

const BY_SPELLING: ReadonlyMap<string, number> = new Map([
  [":=", PRECEDENCE.assign],
  [",", PRECEDENCE.tuple],
  ["::", PRECEDENCE.cons],
  ...words("|| or").map((name): [string, number] => [name, PRECEDENCE.or]),
  ...words("&& &").map((name): [string, number] => [name, PRECEDENCE.and]),
  ...words("mod land lor lxor").map((name): [string, number] => [name, PRECEDENCE.multiply]),
  ...words("lsl lsr asr").map((name): [string, number] => [name, PRECEDENCE.power]),
]);

export function infixPrecedence(operator: string): number {
  const exact = BY_SPELLING.get(operator);
  if (exact !== undefined) return exact;
  switch (operator[0]) {
    case "+":
    case "-":
      return PRECEDENCE.add;
    case "*":
      return operator[1] === "*" ? PRECEDENCE.power : PRECEDENCE.multiply;
    case "/":
    case "%":
      return PRECEDENCE.multiply;
    case "@":
    case "^":
      return PRECEDENCE.concatenate;
    case "#":
      return PRECEDENCE.atom;
    default:
      return PRECEDENCE.compare;
  }
}

export function groupsLeft(precedence: number): boolean {
  return precedence === PRECEDENCE.compare || precedence === PRECEDENCE.add || precedence === PRECEDENCE.multiply;
}

/** Whether a value's name needs parentheses to stand alone. */
export function isOperator(name: string): boolean {
  return WORD_KINDS.get(name) === "INFIX" || !/^[A-Za-z_\xc0-\xff][\w'\xc0-\xff]*$/.test(name);
}
