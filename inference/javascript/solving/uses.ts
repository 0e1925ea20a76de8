// What a program does with its values.
//
// A use is a term of the graph, `use(result, subject, …others)`, that waits until its subject's type is known. Those
// that wait on a function's parameters become part of its scheme, and are tried again at each call.
import type { Vertex } from "../../../unifier/index.js";
import type { Head } from "../../core/types.js";
import type { Declaration, Declared } from "../declared/types.js";
import type { Guard } from "../syntax/conditions.js";
import type { Node } from "../syntax/tree.js";
import type { Solver } from "./solver.js";
import type { Value } from "./values.js";

export type UseDetail =
  /** An optional property may be missing by design. `home` is the file that reads it. */
  | { readonly does: "read"; readonly label: string; readonly isOptional: boolean; readonly home: Solver }
  /** The others are the arguments. After a spread there may be more. `caller` is a declared function that calls back. */
  | { readonly does: "call"; readonly isNew: boolean; readonly hasMore: boolean; readonly caller?: Declaration }
  /** The subject must have a declared type, as an argument or a variable of this name. */
  | {
      readonly does: "fit";
      readonly type: Declared;
      readonly declaration: Declaration;
      readonly role: string;
      readonly isRequired: boolean;
      readonly isTested?: boolean;
      readonly isSwapped?: boolean;
    }
  /** The result is one of the operands; or the subject, unless that is undefined; or their sum; or an element. */
  | { readonly does: "join" | "default" | "add" | "index" }
  | { readonly does: "count" | "compare" | "print" | "iterate" | "await" }
  /** The subject is named where a function makes no sense. */
  | { readonly does: "name"; readonly as: "key" | "equal" | "result" | "condition" | "statement" }
  /** The result is the subject, if a test of its truth cannot tell it from a value of another type. */
  | { readonly does: "present" }
  /** Unknown code may add properties to the subject; or the other is stored in it under an unknown key. */
  | { readonly does: "escape" | "store" };

export type Use = Head & UseDetail & { readonly node: Node };
export type UseOf<Does extends Use["does"]> = Use & { readonly does: Does };

export const [RESULT, SUBJECT] = [0, 1];

export const isUse = (head: Head | undefined): head is Use => head !== undefined && "does" in head;

/** Where a use stands. */
export interface Setting {
  /** The conditions around it inside the functions that were called to get to it. */
  readonly inner: Guard;
  /** Those in the function that is being inferred. */
  readonly outer: Guard;
  /** How many calls were entered. */
  readonly depth: number;
  /** The first of them. */
  readonly entry?: Node;
}

export interface Posted<Kind extends Use = Use> extends Setting {
  readonly use: Kind;
  readonly vertex: Vertex;
}

/** A value that reaches a use that it cannot satisfy. */
export interface Fault {
  readonly posted: Posted;
  /** Which argument of the use's term it is. */
  readonly operand: number;
  readonly value: Value;
  /** The property that it lacks, if that is the fault. */
  readonly label?: string;
}
