// The one walk over solved terms: it lowers levels and finds cycles, without the call stack.
import { type Classes, NONE } from "./classes.js";
import type { Vertex } from "./graph.js";
import { grown } from "./storage.js";

export class Descent {
  /** Classes on the current path carry this stamp, and finished ones the next. */
  private stamp = 0;
  /** For each class on the current path, its root and the number of children entered. */
  private stack: Int32Array = new Int32Array(64);

  constructor(private readonly classes: Classes) {}

  /** Forgets which classes were seen. */
  restart(): void {
    this.stamp += 2;
  }

  /**
   * Walks the classes under `start` whose level is at least `floor`, caps their levels at `ceiling`, and returns the
   * branches of a cycle if it meets one. A class below the floor holds only older variables and is not entered.
   * With a floor of zero, levels are neither read nor written.
   */
  walk(start: Vertex, floor: number, ceiling: number): Int32Array | undefined {
    const { classes, stamp } = this;
    let { stack } = this;
    const { graph } = classes;
    let size = 0;
    let next = classes.find(start);
    for (;;) {
      if (next !== NONE && (floor === 0 || classes.level(next) >= floor)) {
        if (classes.schema(next) === NONE) {
          if (floor > 0) classes.setLevel(next, Math.min(ceiling, classes.level(next)));
        } else if (classes.visit(next) === stamp) return this.cycleTo(next, size);
        else if (classes.visit(next) !== stamp + 1) {
          classes.setVisit(next, stamp);
          if (size === stack.length) stack = this.grow();
          stack[size++] = next;
          stack[size++] = 0;
        }
      }
      if (size === 0) return undefined;
      const root = stack[size - 2];
      const schema = classes.schema(root);
      if (stack[size - 1] < graph.arity(schema)) next = classes.find(graph.child(schema, stack[size - 1]++));
      else {
        // The tightest bound: once a term has lost its variables, no walk enters it again.
        if (floor > 0) classes.setLevel(root, Math.min(classes.level(root), classes.highestChildLevel(schema)));
        classes.setVisit(root, stamp + 1);
        size -= 2;
        next = NONE;
      }
    }
  }

  private grow(): Int32Array {
    this.stack = grown(this.stack, 0);
    return this.stack;
  }

  private cycleTo(root: Vertex, size: number): Int32Array {
    const { classes, stack } = this;
    let first = size - 2;
    while (stack[first] !== root) first -= 2;
    const branches = new Int32Array((size - first) / 2);
    for (let at = first; at < size; at += 2)
      branches[(at - first) / 2] = classes.graph.branch(classes.schema(stack[at]), stack[at + 1] - 1);
    return branches;
  }
}
