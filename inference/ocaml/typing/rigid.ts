// Rigid type variables, which stand for any type at all and so equal only themselves.
import type { Vertex } from "../../../unifier/index.js";
import { TYPE_DEPTH_LIMIT, TypeTooLarge } from "../../core/limits.js";
import type { Head } from "../../core/types.js";
import { abstractType, isDeclaration, type TypeDeclaration } from "../names/entities.js";
import type { Name, Node } from "../syntax/tree.js";
import type { Checker } from "./checker.js";

/** Rigid variables are types whose name is that of a variable. */
export function isRigid(head: Head | undefined): boolean {
  return isDeclaration(head) && head.name.startsWith("'");
}

/**
 * Each rigid variable is a new type constructor around an ordinary variable. If something older comes to contain the
 * constructor, that variable's level drops, which shows that the code works for one type only.
 */
export class RigidVariables {
  readonly vertices: Vertex[];
  private readonly mark: number;

  constructor(
    private readonly c: Checker,
    names: readonly string[],
    private readonly node: Node,
  ) {
    this.mark = c.typing.mark();
    const declare = (name: string): TypeDeclaration => abstractType(`'${name}`, [], 1, c.placeOf(node));
    this.vertices = names.map((name) => c.typing.apply(declare(name), [c.typing.fresh()]));
  }

  /** A copy of a type with fresh variables for the rigid ones. Parts that cannot hold one are not copied. */
  loosened(type: Vertex): Vertex {
    const { typing } = this.c;
    // By head, since each use of an inner definition has its own copy of a rigid variable.
    const loose = new Map(this.vertices.map((vertex) => [typing.headAt(vertex), typing.fresh()]));
    const copies = new Map<Vertex, Vertex>();
    const copy = (vertex: Vertex, depth: number): Vertex => {
      const resolved = typing.unifier.resolve(vertex);
      const head = typing.headAt(resolved);
      if (loose.has(head)) return loose.get(head) ?? vertex;
      if (!copies.has(resolved) && head && typing.unifier.level(vertex) > this.mark) {
        if (depth > TYPE_DEPTH_LIMIT) throw new TypeTooLarge();
        const args = typing.graph.children(resolved).map((child) => copy(child, depth + 1));
        copies.set(resolved, typing.apply(head, args));
      }
      return copies.get(resolved) ?? vertex;
    };
    return copy(type, 0);
  }

  /** Makes the variables usable as type names, as `(type a)` does. */
  declare(names: readonly Name[]): void {
    names.forEach((name, i) => {
      const manifest = this.c.typing.share(this.vertices[i]);
      const declaration = { ...abstractType(name.name, [], 0, this.c.placeOf(name)), manifest };
      this.c.refer(name, declaration);
      this.c.scope.add(declaration);
    });
  }

  reportEscapes(): void {
    const { c } = this;
    const escapes = (vertex: Vertex): boolean => c.typing.unifier.level(c.typing.graph.child(vertex, 0)) <= this.mark;
    if (!c.unsure && this.vertices.some(escapes)) c.breaks(this.node, "less-general");
  }
}
