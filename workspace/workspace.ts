// The files of a project, each loaded when it is first used and checked again when something that it uses changes.

import { type Document, type DocumentOptions, OcamlDocument, type ProjectFacts } from "../diagnostics/index.js";
import {
  declaredInterface,
  type Entity,
  embeddedLibrary,
  javascript,
  type Library,
  moduleName,
  type Program,
  Signature,
  unknown,
} from "../inference/index.js";
import { OversizedDocument, sizeLimitOf } from "./oversized.js";
import { type Host, NO_FILES } from "./project/host.js";
import { factsOf, Layout, type ModuleSource, type Neighbours } from "./project/layout.js";
import { mentioning } from "./project/mentions.js";
import { ProjectScope } from "./project/scope.js";
import { Scripts } from "./scripts.js";
import { Sources } from "./sources/sources.js";

export interface WorkspaceOptions extends Pick<DocumentOptions, "allow"> {
  readonly host?: Host;
  /** More folders to look for modules in. */
  readonly include?: readonly string[];
  readonly library?: Library;
  /** Where the installed library has a source file, such as `list.mli`. They are only shown, and never checked. */
  readonly libraryFile?: (name: string) => string | undefined;
}

interface Loaded {
  readonly document: OcamlDocument;
  /** The last round in which it was brought up to date. */
  round: number;
  /** What other files see of it. It stays the same object as long as its components do. */
  exports?: { readonly signature: Signature; readonly asModule: Entity; readonly asInterface: Entity };
}

/** Files load each other by recursion. Past this depth, the deepest is loaded first, and the others start again. */
const MOST_NESTED = 24;

class Postponed extends Error {
  constructor(readonly path: string) {
    super();
  }
}

export class Workspace {
  private readonly host: Host;
  private layout: Layout;
  readonly scripts: Scripts;
  readonly sources: Sources;
  private readonly loaded = new Map<string, Loaded>();
  /** Texts that count in place of what is on disk. */
  private readonly texts = new Map<string, string>();
  private readonly groups = new WeakMap<object, Entity>();
  /** The files that are being checked, each waiting for the next. */
  private waiting: string[] = [];
  private readonly cycles = new Map<string, string[]>();
  /** For each file, those that have used it. */
  private readonly users = new Map<string, Set<string>>();
  private nested = 0;
  private round = 0;

  constructor(private readonly options: WorkspaceOptions = {}) {
    this.host = options.host ?? NO_FILES;
    this.layout = new Layout(this.host, options.include ?? []);
    this.scripts = new Scripts(
      this.host,
      (path) => this.textOf(path),
      (user, used) => this.noteUse(user, used),
    );
    this.sources = new Sources({
      textOf: (path) => this.textOf(path),
      exported: (path) => (this.textOf(path) === undefined ? undefined : this.ocamlDocument(path).program.exported()),
      libraryFile: (name) => options.libraryFile?.(name),
    });
  }

  /** Undefined goes back to what is on disk. */
  setText(path: string, text: string | undefined): void {
    if (text === this.texts.get(path)) return;
    if (text !== undefined) this.texts.set(path, text);
    else for (const table of [this.texts, this.loaded]) table.delete(path);
    this.refresh();
  }

  /** Files and folders are looked at again from now on. */
  refresh(): void {
    this.round++;
    this.cycles.clear();
    this.scripts.refresh();
    this.sources.refresh();
    this.layout = new Layout(this.host, this.options.include ?? []);
  }

  /** A file of either language. With `once`, it is only to be reported on. */
  document(path: string, text: string, once = false): Document {
    if (text.length > sizeLimitOf(path)) return new OversizedDocument(path);
    if (!javascript.isScript(path)) return once ? this.once(path, text) : this.ocamlDocument(path, text);
    if (text !== this.scripts.textOf(path)) this.setText(path, text);
    return this.scripts.document(path);
  }

  /** The OCaml document at a path, up to date, with a new text if one is given. */
  ocamlDocument(path: string, text?: string): OcamlDocument {
    if (text !== undefined) this.setText(path, text);
    return this.settled(path, (last) => this.load(last).document);
  }

  /** A document that is only to be reported on. It is not kept, unless another file has already used it. */
  private once(path: string, text: string): OcamlDocument {
    const known = this.loaded.get(path);
    if (known?.round === this.round && known.document.file.text === text) return known.document;
    return this.settled(path, () => this.checking(path, () => this.create(path, text, true).document));
  }

  /** The programs in which a definition of this document may be used, itself first. */
  around(document: OcamlDocument, name: string): Program[] {
    const { path } = document.file;
    return [...new Set([path, ...this.filesNear(path)])]
      .filter((other) => other === path || this.textOf(other)?.includes(name))
      .map((other) => this.ocamlDocument(other).program);
  }

  /** The OCaml files of a file's project, and of the included folders. */
  filesNear(path: string): string[] {
    return this.filesIn([...this.layout.neighboursOf(this.host.parent(path)).folders, ...(this.options.include ?? [])]);
  }

  filesUnder(root: string): string[] {
    return this.filesIn(this.layout.subfolders(root));
  }

  private filesIn(folders: readonly string[]): string[] {
    const modules = folders.flatMap((folder) => [...this.layout.filesIn(folder).values()]);
    return modules.flatMap((one) => [one.interface ?? [], one.implementation ?? []].flat());
  }

  /** Of the projects that some files are in, those files that may use them, directly or not, going by the names in their texts. */
  mayUse(paths: readonly string[]): string[] {
    const folders = new Set(paths.flatMap((path) => this.layout.neighboursOf(this.host.parent(path)).folders));
    return mentioning(paths, this.filesIn([...folders]), (other) => {
      const opens = this.layout.neighboursOf(this.host.parent(other)).dune?.opens ?? [];
      return `${opens.join(" ")} ${this.textOf(other) ?? ""}`;
    });
  }

  /** What some programs would be with other texts. */
  recheck(programs: readonly Program[], texts: readonly string[]): Program[] {
    const other = new Workspace(this.options);
    for (const [path, text] of this.texts) other.setText(path, text);
    programs.forEach(({ file }, i) => void other.setText(file.path, texts[i]));
    return programs.map(({ file }) => other.ocamlDocument(file.path).program);
  }

  /** Some files, and all that have used them, directly or not. */
  dependents(paths: Iterable<string>): Set<string> {
    const all = new Set(paths);
    for (const path of all) for (const user of this.users.get(path) ?? []) all.add(user);
    return all;
  }

  used(): string[] {
    return [...this.users.keys()];
  }

  private noteUse(user: string, used: string): void {
    this.users.set(used, (this.users.get(used) ?? new Set<string>()).add(user));
  }

  /** Unsaved text counts. */
  textOf(path: string): string | undefined {
    return this.texts.get(path) ?? this.host.read(path);
  }

  private settled(path: string, check: (path: string) => OcamlDocument): OcamlDocument {
    const first: string[] = [];
    for (;;) {
      // The files that were postponed are still waiting, which is how a long cycle is seen.
      this.waiting = first.length > 0 ? [path, ...first.slice(0, -1)] : [];
      try {
        const next = first.at(-1);
        if (next === undefined) return check(path);
        this.load(next);
        first.pop();
      } catch (error) {
        if (!(error instanceof Postponed)) throw error;
        first.push(error.path);
      }
    }
  }

  private checking<T>(path: string, work: () => T): T {
    this.waiting.push(path);
    this.nested++;
    try {
      return work();
    } finally {
      this.waiting.pop();
      this.nested--;
    }
  }

  private create(path: string, text: string, once: boolean): Loaded {
    const folder = this.host.parent(path);
    const neighbours = (): Neighbours => this.layout.neighboursOf(folder);
    const project = (): ProjectFacts => ({ ...factsOf(neighbours()), cycle: this.cycles.get(path) });
    const surroundings = new ProjectScope(path, this.options.library ?? embeddedLibrary(), {
      neighbours,
      interfaceOf: (file) => this.exportsOf(file, path)?.asInterface,
      module: (name, source) => this.module(name, source, path),
    });
    return {
      document: new OcamlDocument(path, text, { once, allow: this.options.allow, surroundings, project }),
      round: this.round,
    };
  }

  private load(path: string): Loaded {
    const known = this.loaded.get(path);
    if (known?.round === this.round) return known;
    if (this.nested >= MOST_NESTED) throw new Postponed(path);
    // If checking fails half way, the next call starts afresh.
    this.loaded.delete(path);
    const written = this.textOf(path) ?? "";
    // What is too large to be checked may define anything.
    const text = written.length > sizeLimitOf(path) ? "include [%large]" : written;
    const loaded = this.checking(path, () => {
      if (!known) return this.create(path, text, false);
      known.document.update(text, true);
      return known;
    });
    loaded.round = this.round;
    this.loaded.set(path, loaded);
    return loaded;
  }

  private exportsOf(path: string, user: string): Loaded["exports"] {
    this.noteUse(user, path);
    if (this.waiting.includes(path)) return void this.noteCycle(path);
    const loaded = this.load(path);
    const { program } = loaded.document;
    const signature = program.exported();
    const [old, now] = [loaded.exports?.signature.contents, signature.contents];
    const isSame =
      old?.incomplete === now.incomplete &&
      old.components.length === now.components.length &&
      old.components.every((entity, i) => entity === now.components[i]);
    if (!isSame) {
      const asModule = { kind: "module", name: moduleName(path), place: program.top, module: signature } as const;
      loaded.exports = { signature, asModule, asInterface: declaredInterface(program, signature) };
    }
    return loaded.exports;
  }

  private noteCycle(path: string): void {
    const cycle = this.waiting.slice(this.waiting.indexOf(path));
    cycle.forEach(
      (member, i) => void this.cycles.set(member, [...cycle.slice(i), ...cycle.slice(0, i + 1)].map(moduleName)),
    );
  }

  private module(name: string, source: ModuleSource, user: string): Entity {
    if (!("members" in source)) {
      const path = source.interface ?? source.implementation;
      return (path !== undefined && this.exportsOf(path, user)?.asModule) || unknown("module", name);
    }
    for (const files of source.members.values())
      if (!("members" in files)) this.noteUse(user, files.interface ?? files.implementation ?? user);
    const members = (): Entity[] => [...source.members].map(([inner, files]) => this.module(inner, files, user));
    const group = this.groups.get(source) ?? {
      kind: "module",
      name,
      place: undefined,
      module: new Signature(() => ({ components: members(), incomplete: false })),
    };
    this.groups.set(source, group);
    return group;
  }
}
