// Broken rules of the language that need no detail.
import type { Rule } from "../../../../inference/index.js";
import type { PartialDiagnostic } from "../../../core/diagnostic.js";

export const RULES: Record<Rule, PartialDiagnostic> = {
  "integer-range": { code: "invalid-literal", message: "this number is too large for its type" },
  "character-range": {
    code: "invalid-pattern",
    message: "a range in a pattern must be of characters, as in `'a' .. 'z'`",
  },
  "recursive-pattern": { code: "invalid-definition", message: "`let rec` can define only a name, not a pattern" },
  "recursive-value": {
    code: "invalid-definition",
    message: "this value is needed before its own definition is finished",
    notes: ["`let rec` is for functions; perhaps a parameter is missing, or the `rec` is not meant"],
  },
  "misplaced-exception": {
    code: "invalid-pattern",
    message: "`exception` can stand only at the start of a case of `match`",
  },
  "only-exceptions": {
    code: "invalid-pattern",
    message: "this `match` has only `exception` cases, and needs one for a value",
  },
  "loop-counter": { code: "invalid-pattern", message: "the counter of a `for` loop must be a name or `_`" },
  "assign-to-name": {
    code: "not-mutable",
    message: "`<-` changes only a mutable field or an element of an array",
    notes: ["a variable never changes; make it a reference with `ref`, and change that with `:=`"],
  },
  "val-in-structure": {
    code: "invalid-definition",
    message: "`val` belongs in a signature or an `.mli` file",
    notes: ["to give a definition a type, write `let name : type = …`"],
  },
  "cyclic-abbreviation": {
    code: "invalid-definition",
    message: "this type is defined as an abbreviation of itself",
    notes: ["a recursive type needs a constructor or a record, as in `type t = Node of t list`"],
  },
  "not-extensible": {
    code: "invalid-definition",
    message: "this type cannot be extended, since it is not defined as `= ..`",
  },
  "private-type": {
    code: "not-mutable",
    message: "this type is private, so only its own module can make or change its values",
  },
  "not-a-functor": { code: "module-mismatch", message: "this module is not a functor, so it cannot take an argument" },
  "not-a-structure": {
    code: "module-mismatch",
    message: "this is a functor, and must be applied to a module before it is used",
  },
  "functor-argument": {
    code: "module-mismatch",
    message: "this module is of the wrong kind: functors, structures and `()` do not mix",
  },
  "less-general": {
    code: "not-polymorphic",
    message: "this is promised to work for every type, but its definition works for only one",
    notes: ["its type is tied to something outside it, or it is the result of a call (the value restriction)"],
  },
};
