// Reads a file of rules, clauses and queries, written as in Prolog.
import { type Goal, Store, Theory, type Vertex } from "../unifier/index.js";

export class MalformedFile extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

export interface Query {
  /** As written, on one line. */
  readonly text: string;
  /** A goal without a label of its own is labelled by its position. */
  readonly goals: readonly { readonly label: string; readonly goal: Goal }[];
  readonly variables: ReadonlyMap<string, Vertex>;
}

export interface ProblemFile {
  readonly theory: Theory;
  /** The name of each symbol. */
  readonly names: readonly string[];
  readonly queries: readonly Query[];
}

/** The classes of all Unicode's letters take milliseconds to compile, so a text in ASCII does without them. */
function patternsFor(text: string): Record<"token" | "variable" | "atom", RegExp> {
  const [letter, capital] = /[^\t-~]/.test(text) ? ["\\p{L}\\p{N}", "\\p{Lu}"] : ["A-Za-z\\d", "A-Z"];
  return {
    token: new RegExp(String.raw`(?:\s+|%.*|/\*[\s\S]*?\*/)*(?:([${letter}_]+|'[^'\n]*'|:-|\?-|~>|->|[\s\S])|$)`, "uy"),
    variable: new RegExp(`^[${capital}_]`, "u"),
    atom: new RegExp(`^(?![${capital}])[${letter}]|^'.*'$`, "u"),
  };
}

/** A term in parentheses, or the arguments of a symbol, that is still being read. */
interface Open {
  readonly name: string | undefined;
  readonly offset: number;
  readonly args: Vertex[];
  /** The terms before each `->` of the current argument. */
  arrows: Vertex[];
}

export function parseProblemFile(text: string): ProblemFile {
  return new Reader(text).file();
}

class Reader {
  private token = "";
  private offset = 0;
  private end = 0;
  private variables = new Map<string, Vertex>();
  private readonly store = new Store();
  private readonly names: string[] = [];
  private readonly symbols = new Map<string, number>();
  private readonly sums = new Set<string>();

  private readonly patterns: ReturnType<typeof patternsFor>;

  constructor(private readonly text: string) {
    this.patterns = patternsFor(text);
  }

  file(): ProblemFile {
    // A declaration holds in the whole file, wherever it stands.
    for (this.advance(); this.token; ) {
      if (this.accept(":-") && this.accept("ac") && this.accept("(")) this.sums.add(this.token);
      else while (this.token && !this.accept(".")) this.advance();
    }
    this.end = 0;
    const theory = new Theory(this.store, this.build("true", [], 0));
    const queries: Query[] = [];
    for (this.advance(); this.token; this.expect(".")) {
      this.variables = new Map();
      if (this.accept("?-")) queries.push(this.query());
      else if (this.accept(":-")) this.declaration();
      else this.law(theory);
    }
    return { theory, names: this.names, queries };
  }

  private declaration(): void {
    if (!this.accept("ac")) this.fail("a declaration such as `ac(bag)`");
    this.expect("(");
    if (!this.patterns.atom.test(this.token)) this.fail("the name of a symbol");
    this.advance();
    this.expect(")");
  }

  private law(theory: Theory): void {
    const { offset } = this;
    const left = this.term();
    if (this.store.graph.isVariable(left))
      throw new MalformedFile("a rule or clause cannot start with a variable", offset);
    if (this.token === "=")
      throw new MalformedFile("`=` belongs in a query, after `?-`; a rule is written with `~>`", this.offset);
    const right = this.accept("~>") ? this.term() : undefined;
    theory.add({ left, right, conditions: this.accept(":-") ? this.goals().map(({ goal }) => goal) : [] });
  }

  private query(): Query {
    const start = this.offset;
    const goals = this.goals();
    const text = this.text.slice(start, this.offset).replace(/%.*/g, "").replace(/\s+/g, " ").trim();
    return { text, goals, variables: this.variables };
  }

  private goals(): Query["goals"] {
    const goals: Query["goals"][number][] = [];
    do {
      const label =
        (this.patterns.atom.test(this.token) || this.patterns.variable.test(this.token)) &&
        this.read(this.end)[0] === ":"
          ? this.token
          : undefined;
      if (label) for (const _ of [label, ":"]) this.advance();
      const { offset } = this;
      const left = this.term();
      const goal: Goal = this.accept("=") ? { kind: "equal", left, right: this.term() } : { kind: "holds", left };
      if (goal.kind === "holds" && this.store.graph.isVariable(left))
        throw new MalformedFile("a variable alone is not a goal", offset);
      goals.push({ label: label ?? String(goals.length + 1), goal });
    } while (this.accept(","));
    return goals;
  }

  /** Without the call stack, since generated problems nest deeply. */
  private term(): Vertex {
    const open: Open[] = [{ name: undefined, offset: this.offset, args: [], arrows: [] }];
    for (let term = this.atom(open); ; ) {
      const inner = open[open.length - 1];
      if (this.accept("->")) {
        inner.arrows.push(term);
        term = this.atom(open);
        continue;
      }
      inner.args.push(
        inner.arrows.reduceRight((result, parameter) => this.build("->", [parameter, result], inner.offset), term),
      );
      inner.arrows = [];
      if (open.length === 1) return inner.args[0];
      if (inner.name !== undefined && this.accept(",")) term = this.atom(open);
      else {
        if (!this.accept(")")) this.fail(inner.name === undefined ? "`)`" : "`,` or `)`");
        term = inner.name === undefined ? inner.args[0] : this.build(inner.name, inner.args, inner.offset);
        open.pop();
      }
    }
  }

  /** Reads up to the next variable or constant, noting what it opens on the way. */
  private atom(open: Open[]): Vertex {
    for (;;) {
      const { token, offset } = this;
      if (token !== "(" && !this.patterns.atom.test(token) && !this.patterns.variable.test(token)) this.fail("a term");
      this.advance();
      if (this.patterns.variable.test(token)) return this.variable(token);
      if (token !== "(" && !this.accept("(")) return this.build(token, [], offset);
      open.push({ name: token === "(" ? undefined : token, offset, args: [], arrows: [] });
    }
  }

  private variable(name: string): Vertex {
    const variable = this.variables.get(name) ?? this.store.graph.variable();
    if (name !== "_") this.variables.set(name, variable);
    return variable;
  }

  /** As in Prolog, a name is a different symbol for each number of arguments, unless it is AC. */
  private build(name: string, args: readonly Vertex[], offset: number): Vertex {
    const isSum = this.sums.has(name);
    if (isSum && args.length < 2)
      throw new MalformedFile(`\`${name}\` is associative and commutative, so it takes at least two arguments`, offset);
    const key = isSum ? name : `${name}/${args.length}`;
    const symbol = this.symbols.get(key) ?? this.names.push(name) - 1;
    this.symbols.set(key, symbol);
    if (isSum) this.store.ac.add(symbol);
    return this.store.graph.term(symbol, args);
  }

  private read(from: number): [string, number] {
    const { token } = this.patterns;
    token.lastIndex = from;
    return [token.exec(this.text)?.[1] ?? "", token.lastIndex];
  }

  private advance(): void {
    const previous = this.end;
    [this.token, this.end] = this.read(this.end);
    this.offset = this.token ? this.end - this.token.length : previous;
  }

  private accept(token: string): boolean {
    const found = this.token === token;
    if (found) this.advance();
    return found;
  }

  private expect(token: string): void {
    if (!this.accept(token)) this.fail(`\`${token}\``);
  }

  private fail(expected: string): never {
    throw new MalformedFile(
      `expected ${expected}, but found ${this.token ? `\`${this.token}\`` : "the end of the file"}`,
      this.offset,
    );
  }
}
