// Every code that a diagnostic can have, with its severity. Each has a section in docs/errors.md.

export const SEVERITIES = {
  "type-clash": "error",
  "infinite-type": "error",
  "syntax-error": "error",
  "unbound-name": "error",
  "constructor-arity": "error",
  "type-arity": "error",
  "missing-field": "error",
  "unknown-field": "error",
  "not-mutable": "error",
  "duplicate-name": "error",
  "invalid-pattern": "error",
  "invalid-literal": "error",
  "invalid-definition": "error",
  "not-polymorphic": "error",
  "wrong-label": "error",
  "module-mismatch": "error",
  "dependency-cycle": "error",
  limit: "error",
  unsupported: "warning",
  "unknown-library": "warning",
  "missing-case": "warning",
  "unused-case": "warning",
  "unused-value": "warning",
  "weak-type": "warning",
} as const;

export type Code = keyof typeof SEVERITIES;
