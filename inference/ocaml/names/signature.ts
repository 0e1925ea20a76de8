// The contents of a module.
import { ANYTHING, type Entity, type Namespace, namespaceOf } from "./entities.js";

export interface Contents {
  /** In order. A later one hides an earlier one of the same name. */
  readonly components: readonly Entity[];
  /** It may have further components that we cannot see. */
  readonly incomplete: boolean;
}

/** Contents that can be asked for one name without working out the others. */
export interface Index extends Contents {
  /** In order. It may hold components of other namespaces too. */
  named(namespace: Namespace, name: string): readonly Entity[];
}

const NONE: readonly Entity[] = [];

/** Its contents are worked out on first use, so that a module that is only mentioned costs nothing. */
export class Signature {
  readonly kind = "structure";
  /** Functors give the same types for arguments of the same identity. */
  readonly identity: object;
  private loaded: Contents | undefined;
  private isLoading = false;
  private index: Index | undefined;
  private loadIndex: (() => Index) | undefined;

  constructor(
    private readonly load: () => Contents,
    identity?: object,
  ) {
    this.identity = identity ?? this;
  }

  static indexed(load: () => Index): Signature {
    const signature: Signature = new Signature(() => {
      const { components, incomplete } = signature.indexed();
      return { components, incomplete };
    });
    signature.loadIndex = load;
    return signature;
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
    this.loadIndex = undefined;
  }

  /** The components that no later one hides. */
  visible(): Entity[] {
    return this.contents.components.filter((entity) => this.find(namespaceOf(entity), entity.name) === entity);
  }

  find(namespace: Namespace, name: string): Entity | undefined {
    const index = this.indexed();
    const named = index.named(namespace, name);
    for (let i = named.length - 1; i >= 0; i--) if (namespaceOf(named[i]) === namespace) return named[i];
    return index.incomplete ? ANYTHING : undefined;
  }

  /** Adds every component of this name to `found`, newest first. */
  collect(namespace: Namespace, name: string, found: Entity[]): void {
    const index = this.indexed();
    const named = index.named(namespace, name);
    for (let i = named.length - 1; i >= 0; i--) if (namespaceOf(named[i]) === namespace) found.push(named[i]);
    if (index.incomplete) found.push(ANYTHING);
  }

  private indexed(): Index {
    if (this.index) return this.index;
    if (this.isLoading && !this.loadIndex) return new Table(this.contents);
    this.index = this.loadIndex?.() ?? new Table(this.contents);
    return this.index;
  }
}

class Table implements Index {
  readonly components: readonly Entity[];
  readonly incomplete: boolean;
  private readonly byName = new Map<string, Entity[]>();

  constructor({ components, incomplete }: Contents) {
    this.components = components;
    this.incomplete = incomplete;
    for (const entity of components)
      if (!this.byName.get(entity.name)?.push(entity)) this.byName.set(entity.name, [entity]);
  }

  named(_: Namespace, name: string): readonly Entity[] {
    return this.byName.get(name) ?? NONE;
  }
}

export const UNKNOWN_MODULE = new Signature(() => ({ components: NONE, incomplete: true }));
