// The JavaScript and TypeScript files of a project. Each is checked after those that it imports.

import {
  inferScript,
  type ParsedScript,
  parseScript,
  ScriptDocument,
  TOO_LARGE,
  type TypedScript,
} from "../diagnostics/index.js";
import { javascript as js, type SourceFile } from "../inference/index.js";
import { sizeLimitOf } from "./oversized.js";
import type { Host } from "./project/host.js";

const EXTENSIONS = [".ts", ".tsx", ".js", ".jsx", ".mjs", ".cjs"];

interface Loaded {
  readonly file: SourceFile;
  readonly parsed: ParsedScript;
  /** The file that each request of a relative path leads to. */
  requests: ReadonlyMap<string, string>;
  imports?: ReadonlyMap<string, js.Script | undefined>;
  document?: ScriptDocument;
}

export class Scripts {
  private readonly loaded = new Map<string, Loaded>();
  /** The files that are up to date, or are being brought up to date. */
  private readonly current = new Set<string>();
  /** Each path is read once in a round, since every file that imports it asks for it. */
  private readonly texts = new Map<string, string | undefined>();
  private started: js.Declarations | undefined;
  private expected: readonly string[] = [];

  constructor(
    private readonly host: Host,
    private readonly readText: (path: string) => string | undefined,
    private readonly noteUse: (user: string, used: string) => void,
  ) {}

  readonly textOf = (path: string): string | undefined => {
    if (!this.texts.has(path)) this.texts.set(path, this.readText(path));
    return this.texts.get(path);
  };

  refresh(): void {
    this.texts.clear();
    this.current.clear();
    this.started?.refresh();
  }

  /** Files that are about to be checked. */
  expect(paths: readonly string[]): void {
    this.expected = paths;
  }

  document(path: string): ScriptDocument {
    const pending: [Loaded, boolean][] = [];
    const visit = (next: string): void => {
      if (!this.current.has(next)) pending.push([this.load(next), false]);
    };
    visit(path);
    const unfinished = new Set<Loaded>();
    for (let top = pending.pop(); top; top = pending.pop()) {
      const [loaded, isReady] = top;
      if (isReady) this.finish(loaded, unfinished);
      else if (!this.current.has(loaded.file.path)) {
        this.current.add(loaded.file.path);
        unfinished.add(loaded);
        pending.push([loaded, true]);
        for (const other of loaded.requests.values()) visit(other);
      }
    }
    const loaded = this.load(path);
    return loaded.document ?? this.finish(loaded, unfinished);
  }

  private readonly declarations = (): js.Declarations => {
    this.started ??= new js.Declarations(this.host.typescript(), { read: this.textOf, absolute: this.host.absolute });
    return this.started;
  };

  private load(path: string): Loaded {
    const known = this.loaded.get(path);
    if (known && this.current.has(path)) return known;
    const text = this.textOf(path) ?? "";
    const loaded =
      known?.file.text === text ? known : { file: { path, text }, parsed: this.parse(path, text), requests: new Map() };
    const requests = [...(loaded.parsed.survey?.requests ?? [])].map((request) => [
      request,
      this.resolve(path, request),
    ]);
    for (const [, other] of requests) if (other) this.noteUse(path, other);
    loaded.requests = new Map(requests.filter((pair): pair is [string, string] => pair[1] !== undefined));
    this.loaded.set(path, loaded);
    return loaded;
  }

  private parse(path: string, text: string): ParsedScript {
    return text.length > sizeLimitOf(path) ? TOO_LARGE : parseScript(this.host.babel(), path, text);
  }

  /** As bundlers and TypeScript do it. A package, or a file that has only declarations, is left to TypeScript. */
  private resolve(from: string, request: string): string | undefined {
    const folder = /^\.\.?(\/|$)/.test(request) ? this.host.parent(from) : undefined;
    if (folder === undefined) return undefined;
    const base = this.host.join(folder, request);
    const compiled = /\.[cm]?jsx?$/.test(base) ? [base.replace(/js(x?)$/, "ts$1"), base.replace(/js$/, "tsx")] : [];
    const candidates = [
      base,
      ...compiled,
      ...EXTENSIONS.map((ending) => base + ending),
      ...EXTENSIONS.map((ending) => this.host.join(base, `index${ending}`)),
    ];
    return candidates.find((path) => js.isScript(path) && (this.current.has(path) || this.textOf(path) !== undefined));
  }

  private finish(loaded: Loaded, unfinished: Set<Loaded>): ScriptDocument {
    const scriptAt = (path: string): js.Script | undefined => {
      const other = this.loaded.get(path);
      return other && !unfinished.has(other) ? other.document?.typed.script : undefined;
    };
    const imports = new Map([...loaded.requests].map(([request, path]) => [request, scriptAt(path)]));
    unfinished.delete(loaded);
    const isSame =
      loaded.imports?.size === imports.size &&
      [...imports].every(([request, script]) => loaded.imports?.get(request) === script);
    if (isSame && loaded.document) return loaded.document;
    const check = (file: SourceFile, parsed: ParsedScript): TypedScript =>
      inferScript(
        parsed,
        (survey) => new js.Script(file, survey, imports, this.declarations, () => this.annotationsOf(file)),
      );
    const { file } = loaded;
    loaded.imports = imports;
    loaded.document = new ScriptDocument(file, check(file, loaded.parsed), (text) =>
      check({ ...file, text }, this.parse(file.path, text)),
    );
    return loaded.document;
  }

  /** TypeScript reads the expected files when the first of them needs it. */
  private annotationsOf({ path, text }: SourceFile): js.Annotations | undefined {
    if (this.expected.length > 0) this.declarations().expect(this.expected);
    this.expected = [];
    return this.declarations().annotations(path, text);
  }
}
