// What inference finds wrong, as data. The reporter makes the sentences.
import type { Equation, Failure } from "../../unifier/index.js";
import type { Constructor, Entity, Field, Namespace, TypeDeclaration } from "./names/entities.js";
import type { Entry } from "./names/scope.js";
import type { Signature } from "./names/signature.js";
import type { Label, Node } from "./syntax/tree.js";

/** Rules of the language that need no further detail. */
export type Rule =
  | "integer-range"
  | "character-range"
  | "recursive-pattern"
  | "recursive-value"
  | "misplaced-exception"
  | "only-exceptions"
  | "loop-counter"
  | "assign-to-name"
  | "val-in-structure"
  | "cyclic-abbreviation"
  | "not-extensible"
  | "private-type"
  | "not-a-functor"
  | "not-a-structure"
  | "functor-argument"
  | "less-general";

export type Mismatch = "missing" | "arity" | "definition" | "kind";

export type ProblemDetail =
  /** The failure is undefined in a trial, which needs no witnesses. */
  | { readonly kind: "contradiction"; readonly equation: Equation; readonly failure: Failure | undefined }
  | {
      readonly kind: "unbound";
      readonly namespace: Namespace | "typeVariable";
      readonly name: string;
      /** The module that it was looked for in, with its path. */
      readonly within: { readonly signature: Signature; readonly path: readonly string[] } | undefined;
      readonly scope: Entry | undefined;
    }
  | { readonly kind: "constructor-arity"; readonly constructor: Constructor; readonly given: number }
  | { readonly kind: "type-arity"; readonly declaration: TypeDeclaration; readonly given: number }
  | { readonly kind: "missing-fields"; readonly owner: TypeDeclaration; readonly fields: readonly Field[] }
  | { readonly kind: "foreign-field"; readonly owner: TypeDeclaration; readonly name: string }
  | { readonly kind: "immutable-field"; readonly field: Field }
  | { readonly kind: "duplicate"; readonly what: string; readonly name: string; readonly first: Node | undefined }
  | { readonly kind: "uneven-alternatives"; readonly name: string }
  | { readonly kind: "format"; readonly text: string }
  /** `open` lists the parameters that got no argument. */
  | { readonly kind: "label"; readonly callee: Node; readonly label: Label; readonly open: readonly Label[] }
  | {
      readonly kind: "signature";
      readonly mismatch: Mismatch;
      readonly path: readonly string[];
      readonly required: Entity;
      readonly actual: Entity | undefined;
    }
  | { readonly kind: "rule"; readonly rule: Rule }
  | { readonly kind: "limit" }
  | { readonly kind: "hole" }
  /** `example` is a pattern. `guarded` says that some case has a `when`. */
  | { readonly kind: "missing-case"; readonly example: string; readonly guarded: boolean }
  | { readonly kind: "unused-case" }
  | { readonly kind: "unused-value" }
  | { readonly kind: "unsupported"; readonly feature: string };

export type Problem = ProblemDetail & { readonly node: Node };
export type ProblemOf<Kind extends Problem["kind"]> = Extract<Problem, { kind: Kind }>;

const WARNINGS = new Set<Problem["kind"]>(["unsupported", "missing-case", "unused-case", "unused-value"]);

export const isError = (problem: Problem): boolean => !WARNINGS.has(problem.kind);
