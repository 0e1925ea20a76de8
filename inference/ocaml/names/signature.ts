// The contents of a module.
import { ANYTHING, type Entity, type Namespace, namespaceOf } from "./entities.js";

export interface Contents {
  /** In order. A later one hides an earlier one of the same name. */
  readonly components: readonly Entity[];
  /** It may have further components that we cannot see. */
  readonly incomplete: boolean;
}

const NONE: readonly Entity[] = [];

/** Its contents are worked out on first use, so that a module that is only mentioned costs nothing. */
export class Signature {
  readonly kind = "structure";
  /** Functors give the same types for arguments of the same identity. */
  readonly identity: object;
  private loaded: Contents | undefined;
  private isLoading = false;
  private index: Map<string, Entity[]> | undefined;

  constructor(
    private readonly load: () => Contents,
    identity?: object,
  ) {
    this.identity = identity ?? this;
  }

  get contents(): Contents {
    if (this.loaded) return this.loaded;
    // An interface that refers to itself sees nothing of itself.
    if (this.isLoading) return { components: NONE, incomplete: true };
    this.isLoading = true;
    try {
      this.loaded = this.load();
      return this.loaded;
    } finally {
      this.isLoading = false;
    }
  }

  /** Changes the components. Only for a signature that was just made, and that nothing else refers to yet. */
  rewrite(components: readonly Entity[]): void {
    this.loaded = { ...this.contents, components };
    this.index = undefined;
  }

  /** The components that no later one hides. */
  visible(): Entity[] {
    return this.contents.components.filter((entity) => this.find(namespaceOf(entity), entity.name) === entity);
  }

  find(namespace: Namespace, name: string): Entity | undefined {
    const named = this.named(name);
    for (let i = named.length - 1; i >= 0; i--) if (namespaceOf(named[i]) === namespace) return named[i];
    return this.contents.incomplete ? ANYTHING : undefined;
  }

  /** Adds every component of this name to `found`, newest first. */
  collect(namespace: Namespace, name: string, found: Entity[]): void {
    const named = this.named(name);
    for (let i = named.length - 1; i >= 0; i--) if (namespaceOf(named[i]) === namespace) found.push(named[i]);
    if (this.contents.incomplete) found.push(ANYTHING);
  }

  private named(name: string): readonly Entity[] {
    if (this.isLoading) return NONE;
    if (!this.index) {
      const index = new Map<string, Entity[]>();
      for (const entity of this.contents.components) {
        if (!index.get(entity.name)?.push(entity)) index.set(entity.name, [entity]);
      }
      this.index = index;
    }
    return this.index.get(name) ?? NONE;
  }
}

export const UNKNOWN_MODULE = new Signature(() => ({ components: NONE, incomplete: true }));
