// Runs the TypeScript compiler as far as it takes to read declarations. It never checks any code.
import type * as ts from "typescript";
import { annotationsOf } from "./annotations.js";
import { type Compiler, Converter } from "./convert.js";
import type { Annotations, Builtins, Shape, Typed } from "./types.js";

export interface Files {
  read(path: string): string | undefined;
  /** With all links followed. */
  absolute(path: string): string;
}

/** What browsers and Node both provide, as far as mistakes with it are common. All else of theirs is unknown. */
const HOST = {
  path: "/host.d.ts",
  text: `declare function fetch(resource: any, options?: any): Promise<any>;
    declare function setTimeout(callback: Function, ...more: any[]): any;
    declare function setInterval(callback: Function, ...more: any[]): any;
    interface Console { ${["log", "info", "warn", "error", "debug", "table"].map((name) => `${name}(...data: any[]): void;`).join("")} [other: string]: any }
    declare var console: Console;`,
};

interface Compiled {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly converter: Converter;
}

export class Declarations implements Builtins {
  private readonly options: ts.CompilerOptions;
  private readonly libraryFolder: string;
  private readonly parsed = new Map<string, ts.SourceFile>();
  private readonly globals = new Map<string, Typed | undefined>();
  private readonly shapes = new Map<string, Shape | undefined>();
  private bare: Compiled | undefined;
  private latest: Compiled | undefined;

  constructor(
    private readonly ts: Compiler,
    private readonly files: Files,
  ) {
    // Without `strict`, `T | undefined` is `T`: the value that may reach a use.
    this.options = {
      lib: ["lib.esnext.d.ts"],
      types: [],
      strict: false,
      allowJs: true,
      checkJs: true,
      noEmit: true,
      jsx: ts.JsxEmit.Preserve,
      target: ts.ScriptTarget.ESNext,
      module: ts.ModuleKind.Preserve,
      moduleDetection: ts.ModuleDetectionKind.Force,
    };
    this.libraryFolder = ts
      .getDefaultLibFilePath(this.options)
      .replaceAll("\\", "/")
      .replace(/[^/]*$/, "");
  }

  global(name: string): Typed | undefined {
    if (!this.globals.has(name)) {
      const symbol = this.symbol(name, this.ts.SymbolFlags.Variable | this.ts.SymbolFlags.Function);
      this.globals.set(name, symbol && this.builtins().converter.typed(symbol, name));
    }
    return this.globals.get(name);
  }

  shape(name: string): Shape | undefined {
    if (!this.shapes.has(name)) {
      const { checker, converter } = this.builtins();
      const symbol = this.symbol(name, this.ts.SymbolFlags.Interface);
      this.shapes.set(name, symbol && converter.shapeOf(checker.getDeclaredTypeOfSymbol(symbol)));
    }
    return this.shapes.get(name);
  }

  /** Files that will be asked about. One program for them all is much cheaper than one for each. */
  expect(paths: readonly string[]): void {
    this.latest = this.compile(paths.map((path) => this.files.absolute(path)));
  }

  /** Files may have changed. */
  refresh(): void {
    this.latest = undefined;
  }

  annotations(path: string, text: string): Annotations | undefined {
    const name = this.files.absolute(path);
    const isCurrent = this.latest?.program.getSourceFile(name)?.text === text;
    const { program, checker, converter } = (isCurrent && this.latest) || this.compile([name], text);
    // An edited text is only tried out.
    if (!this.latest && text === this.files.read(name)) this.latest = { program, checker, converter };
    const file = program.getSourceFile(name);
    return file && annotationsOf(this.ts, checker, converter, file);
  }

  private builtins(): Compiled {
    this.bare ??= this.compile([]);
    return this.bare;
  }

  private symbol(name: string, meaning: ts.SymbolFlags): ts.Symbol | undefined {
    return this.builtins().checker.resolveName(name, undefined, meaning, false);
  }

  private isBuiltin(path: string): boolean {
    return path === HOST.path || path.startsWith(this.libraryFolder);
  }

  /** `text` stands in for that of the first root. */
  private compile(roots: readonly string[], text?: string): Compiled {
    const { ts, files, options } = this;
    const read = (path: string): string | undefined =>
      path === HOST.path ? HOST.text : ((path === roots[0] ? text : undefined) ?? files.read(path));
    const host: ts.CompilerHost = {
      getSourceFile: (path, how) => this.sourceFile(path, read, how),
      getDefaultLibFileName: () => ts.getDefaultLibFilePath(options),
      getCurrentDirectory: () => files.absolute("."),
      getCanonicalFileName: (path) => path,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => "\n",
      fileExists: (path) => read(path) !== undefined,
      readFile: read,
      realpath: (path) => files.absolute(path),
      writeFile: () => undefined,
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
    };
    const program = ts.createProgram([...roots, HOST.path], options, host);
    const checker = program.getTypeChecker();
    return { program, checker, converter: new Converter(ts, checker, ({ fileName }) => this.isBuiltin(fileName)) };
  }

  private sourceFile(
    path: string,
    read: Files["read"],
    how: ts.ScriptTarget | ts.CreateSourceFileOptions,
  ): ts.SourceFile | undefined {
    const known = this.parsed.get(path);
    const text = known && this.isBuiltin(path) ? known.text : read(path);
    if (text !== undefined && known?.text !== text) this.parsed.set(path, this.ts.createSourceFile(path, text, how));
    return text === undefined ? undefined : this.parsed.get(path);
  }
}
