// Reads as much of a `dune` file as says where modules come from.

type Expression = string | Expression[];

export interface Stanza {
  /** For a library: its name, then any public name. */
  readonly names: readonly string[];
  readonly wrapped: boolean;
}

export interface DuneFile {
  /** The libraries that it defines. */
  readonly defines: readonly Stanza[];
  /** The libraries that any of its stanzas use. */
  readonly uses: readonly string[];
  /** Modules that `-open` brings into scope. */
  readonly opens: readonly string[];
  /** Rewriters of the syntax tree, which may define any name. */
  readonly rewriters: readonly string[];
  /** It runs a program over the text, so that the source need not be OCaml at all. */
  readonly rewritesText: boolean;
  /** It makes or copies modules that are not in the folder. */
  readonly generates: boolean;
  readonly includesSubfolders: boolean;
}

/** Unbalanced parentheses are closed at the end, or ignored. */
function parse(text: string): Expression[] {
  const open: Expression[][] = [[]];
  for (const [token] of text.matchAll(/;.*|"(?:[^"\\]|\\[\s\S])*"|[()]|[^\s()";]+/g)) {
    const list = open[open.length - 1];
    if (token === "(" && open.length < 100) open.push(list[list.push([]) - 1] as Expression[]);
    else if (token === ")" && open.length > 1) open.pop();
    else if (!/^[();]/.test(token)) list.push(token.replace(/^"|"$/g, ""));
  }
  return open[0];
}

const atomsOf = (expression: Expression): string[] =>
  typeof expression === "string" ? [expression] : expression.flatMap(atomsOf);

/** The contents of every list, at any depth, that starts with a word. */
function fields(expression: Expression, name: string): Expression[][] {
  if (typeof expression === "string") return [];
  return expression[0] === name ? [expression.slice(1)] : expression.flatMap((part) => fields(part, name));
}

export function readDune(text: string): DuneFile {
  const file = parse(text);
  const words = (within: Expression, name: string): string[] => fields(within, name).flatMap(atomsOf);
  const flags = words(file, "flags");
  const preprocessors = fields(file, "preprocess");
  return {
    defines: fields(file, "library").map((library) => ({
      names: [...words(library, "name"), ...words(library, "public_name")],
      wrapped: words(library, "wrapped")[0] !== "false",
    })),
    uses: words(file, "libraries").filter((name) => name !== "re_export"),
    opens: flags.filter((_, i) => flags[i - 1] === "-open"),
    rewriters: [...words(preprocessors, "pps"), ...words(preprocessors, "staged_pps")].filter(
      (name) => !name.startsWith("-"),
    ),
    rewritesText: fields(preprocessors, "action").length > 0,
    generates: ["rule", "copy_files", "copy_files#", "include", "select"].some((name) => fields(file, name).length > 0),
    includesSubfolders: ["unqualified", "qualified"].includes(words(file, "include_subdirs")[0]),
  };
}
