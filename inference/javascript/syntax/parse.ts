// Parses JavaScript and TypeScript with Babel, which the caller loads.
import type * as babel from "@babel/parser";
import type * as t from "@babel/types";

export type Parser = Pick<typeof babel, "parse">;

export type Parsed =
  | { readonly program: t.Program; readonly problem?: undefined }
  | { readonly program?: undefined; readonly problem: { readonly message: string; readonly offset: number } };

export const isScript = (path: string): boolean => /\.[cm]?[jt]sx?$/i.test(path);
export const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/i.test(path);

/** The other errors that Babel recovers from depend on the mode and the tools that the code is meant for. */
const CERTAIN = /^(MissingSemicolon|UnexpectedToken|Unterminated|InvalidLhs)/;

/** The dialects to try, likeliest first. */
function dialectsOf(path: string): babel.ParserPlugin[][] {
  const common: babel.ParserPlugin[] = ["decoratorAutoAccessors", "deprecatedImportAssert", "exportDefaultFrom"];
  const dts = /\.d\.[cm]?ts$/i.test(path);
  const languages: babel.ParserPlugin[][] = isTypeScript(path)
    ? [[["typescript", { dts }], ...(/x$/i.test(path) ? (["jsx"] as const) : [])]]
    : [["jsx"], ["jsx", "flow"]];
  return languages.flatMap((language) =>
    (["decorators", "decorators-legacy"] as const).map((decorators) => [...language, decorators, ...common]),
  );
}

function attempt(parser: Parser, text: string, plugins: babel.ParserPlugin[]): Parsed {
  try {
    const { program, errors } = parser.parse(text, {
      sourceType: "unambiguous",
      plugins,
      errorRecovery: true,
      attachComment: false,
      allowAwaitOutsideFunction: true,
      allowReturnOutsideFunction: true,
    });
    const certain = errors?.find(({ reasonCode }) => CERTAIN.test(reasonCode));
    if (certain) throw certain;
    return { program };
  } catch (error) {
    if (!(error instanceof SyntaxError) || !("pos" in error)) throw error;
    return { problem: { message: error.message.replace(/\.? \(\d+:\d+\)$/, ""), offset: Number(error.pos) } };
  }
}

/** Code that is nested too deeply throws a RangeError. */
export function parse(parser: Parser, path: string, text: string): Parsed {
  const [likeliest, ...others] = dialectsOf(path);
  const first = attempt(parser, text, likeliest);
  for (const plugins of first.problem ? others : []) {
    const other = attempt(parser, text, plugins);
    if (other.program) return other;
  }
  return first;
}
