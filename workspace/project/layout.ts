// Works out which files a folder's modules are, and what else its code may use. It keeps what it has read.
import type { ProjectFacts } from "../../diagnostics/index.js";
import { moduleName } from "../../inference/index.js";
import { type DuneFile, readDune } from "./dune.js";
import { type Host, SKIPPED_FOLDERS } from "./host.js";

/** The files of one module. With neither, it is generated from a grammar, and cannot be seen. */
export interface ModuleFiles {
  interface?: string;
  implementation?: string;
}

/** A wrapped library without a main file, or a qualified subfolder, is a module of modules. */
export type ModuleSource = ModuleFiles | { readonly members: Modules };
export type Modules = ReadonlyMap<string, ModuleSource>;

export interface Neighbours {
  readonly modules: Modules;
  /** The folders whose files may use this one's modules. */
  readonly folders: readonly string[];
  /** Libraries that are used but cannot be seen, and so may provide any module. */
  readonly unseen: readonly string[];
  readonly dune: DuneFile | undefined;
}

export function factsOf({ unseen, dune }: Neighbours): ProjectFacts {
  return {
    unseenLibraries: unseen,
    rewriters: dune?.rewriters ?? [],
    generatesModules: dune?.generates ?? false,
    rewritesText: dune?.rewritesText ?? false,
  };
}

const EMBEDDED = /^(unix|str|dynlink|threads(\.posix)?|stdlib|stdlib-shims|seq|bigarray)$/;
/** A folder tree with more than this is not searched further. */
const MOST_FOLDERS = 2000;

export class Layout {
  private readonly neighbours = new Map<string | undefined, Neighbours>();
  private readonly memo = new Map<string, unknown>();

  constructor(
    private readonly host: Host,
    private readonly included: readonly string[],
  ) {}

  neighboursOf(folder: string | undefined): Neighbours {
    const known = this.neighbours.get(folder) ?? this.findNeighbours(folder);
    this.neighbours.set(folder, known);
    return known;
  }

  private findNeighbours(folder: string | undefined): Neighbours {
    const home = folder === undefined ? undefined : this.homeOf(folder);
    const dune = home === undefined ? undefined : this.dune(home);
    const { modules, unseen } = home === undefined ? { modules: [], unseen: [] } : this.librariesOf(home);
    const own = home === undefined ? [] : [...this.modulesOf(home), ...this.filesIn(folder ?? home)];
    const all = [...this.included.toReversed().flatMap((other) => [...this.filesIn(other)]), ...modules, ...own];
    const folders = home === undefined ? [] : dune ? this.subfolders(this.rootOf(home)) : [home];
    return { modules: new Map(all), unseen, dune, folders };
  }

  /** The modules whose files lie in one folder. */
  filesIn(folder: string): Map<string, ModuleFiles> {
    return this.remembered(`files ${folder}`, () => {
      const modules = new Map<string, ModuleFiles>();
      for (const { name, isFolder } of this.host.list(folder)) {
        const extension = /^[A-Za-z][\w']*\.(ml[ily]?)$/i.exec(name)?.[1].toLowerCase();
        if (!extension || isFolder) continue;
        const files = modules.get(moduleName(name)) ?? {};
        if (extension === "mli") files.interface = this.host.join(folder, name);
        if (extension === "ml") files.implementation = this.host.join(folder, name);
        modules.set(moduleName(name), files);
      }
      return modules;
    });
  }

  private remembered<T>(key: string, make: () => T): T {
    if (!this.memo.has(key)) this.memo.set(key, make());
    return this.memo.get(key) as T;
  }

  private dune(folder: string): DuneFile | undefined {
    return this.remembered(`dune ${folder}`, () => {
      const text = this.host.read(this.host.join(folder, "dune"));
      return text === undefined ? undefined : readDune(text);
    });
  }

  private *ancestors(start: string): Generator<string> {
    for (let folder: string | undefined = start; folder !== undefined; folder = this.host.parent(folder)) yield folder;
  }

  /** The folder whose `dune` file governs this one: its own, or one above that takes in its subfolders. */
  private homeOf(folder: string): string {
    if (this.dune(folder)?.defines.length || this.dune(folder)?.uses.length) return folder;
    return [...this.ancestors(folder)].find((above) => this.dune(above)?.includesSubfolders) ?? folder;
  }

  private rootOf(folder: string): string {
    return (
      [...this.ancestors(folder)].findLast(
        (above) => this.host.read(this.host.join(above, "dune-project")) !== undefined,
      ) ?? folder
    );
  }

  private childFolders(folder: string): [string, string][] {
    const entries = this.host
      .list(folder)
      .filter(({ name, isFolder }) => isFolder && !name.startsWith(".") && !SKIPPED_FOLDERS.has(name));
    return entries.map(({ name }) => [name, this.host.join(folder, name)]);
  }

  subfolders(root: string): string[] {
    return this.remembered(`subfolders ${root}`, () => {
      const folders = [root];
      for (const folder of folders)
        if (folders.length < MOST_FOLDERS) folders.push(...this.childFolders(folder).map(([, path]) => path));
      return folders;
    });
  }

  /** Subfolders' modules are offered both plainly and under the subfolder's name, which serves both of dune's modes. */
  private modulesOf(home: string): [string, ModuleSource][] {
    const own = [...this.filesIn(home)];
    if (!this.dune(home)?.includesSubfolders) return own;
    const qualified = this.childFolders(home).map(([name, path]): [string, ModuleSource] => [
      moduleName(name),
      { members: this.filesIn(path) },
    ]);
    return [...qualified, ...this.subfolders(home).flatMap((folder) => [...this.filesIn(folder)]), ...own];
  }

  /** Libraries are used transitively, as dune does by default. */
  private librariesOf(home: string): { modules: [string, ModuleSource][]; unseen: string[] } {
    const names = new Set(this.dune(home)?.uses);
    const [modules, unseen]: [[string, ModuleSource][], string[]] = [[], []];
    for (const name of names) {
      if (EMBEDDED.test(name)) continue;
      const folder = this.subfolders(this.rootOf(home)).find((other) =>
        this.dune(other)?.defines.some((library) => library.names.includes(name)),
      );
      const dune = folder === undefined ? undefined : this.dune(folder);
      const library = dune?.defines.find((one) => one.names.includes(name));
      if (
        folder === undefined ||
        !dune ||
        !library ||
        dune.generates ||
        dune.rewriters.length > 0 ||
        dune.rewritesText
      ) {
        unseen.push(name);
        continue;
      }
      for (const other of dune.uses) names.add(other);
      const members = new Map(this.modulesOf(folder));
      const main = moduleName(library.names[0]);
      modules.push(
        ...(library.wrapped ? [[main, members.get(main) ?? { members }] as [string, ModuleSource]] : members),
      );
    }
    return { modules, unseen };
  }
}
