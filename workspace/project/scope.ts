// What one file of a project can use without defining it: the other modules, and then the library.
import {
  ANYTHING,
  type Entity,
  INTERFACE,
  type Library,
  moduleName,
  type Namespace,
  type Surroundings,
  unknown,
} from "../../inference/index.js";
import type { ModuleSource, Neighbours } from "./layout.js";

export interface Project {
  neighbours(): Neighbours;
  interfaceOf(path: string): Entity | undefined;
  module(name: string, source: ModuleSource): Entity;
}

const NONE: readonly never[] = [];

export class ProjectScope implements Surroundings {
  private readonly own: string;

  constructor(
    private readonly path: string,
    private readonly library: Library,
    private readonly project: Project,
  ) {
    this.own = moduleName(path);
  }

  find(namespace: Namespace, name: string): Entity | undefined {
    if (name === INTERFACE) return this.interface();
    for (const signature of this.opened()) {
      const found = signature ? signature.find(namespace, name) : ANYTHING;
      if (found) return found;
    }
    return (namespace === "module" ? this.module(name) : undefined) ?? this.library.find(namespace, name);
  }

  collect(namespace: Namespace, name: string, found: Entity[]): void {
    for (const signature of this.opened()) {
      if (signature) signature.collect(namespace, name, found);
      else found.push(ANYTHING);
    }
    this.library.collect(namespace, name, found);
  }

  /** The other modules are only named, since listing them is no reason to load them. */
  *all(namespace?: Namespace): Iterable<Entity> {
    const names = namespace && namespace !== "module" ? [] : this.project.neighbours().modules.keys();
    for (const name of names) if (name !== this.own) yield unknown("module", name);
    yield* this.library.all();
  }

  private module(name: string): Entity | undefined {
    const source = name === this.own ? undefined : this.project.neighbours().modules.get(name);
    return source && this.project.module(name, source);
  }

  private interface(): Entity | undefined {
    const files = this.project.neighbours().modules.get(this.own);
    const path = files && !("members" in files) && files.implementation === this.path ? files.interface : undefined;
    return path === undefined ? undefined : this.project.interfaceOf(path);
  }

  /** The modules that the `dune` file opens, last first; undefined for one that cannot be seen. */
  private opened(): readonly (Pick<Surroundings, "find" | "collect"> | undefined)[] {
    const names = this.project.neighbours().dune?.opens;
    if (!names?.length) return NONE;
    return names
      .filter((name) => name !== this.own)
      .reverse()
      .map((name) => {
        const found = this.module(name) ?? this.library.find("module", name);
        return found?.kind === "module" && found.module.kind === "structure" ? found.module : undefined;
      });
  }
}
