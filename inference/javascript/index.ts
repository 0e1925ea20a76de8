// The JavaScript front end. Babel and TypeScript are handed in, so that checking OCaml never loads them.
export type { Compiler } from "./declared/convert.js";
export { Declarations, type Files } from "./declared/declarations.js";
export type { Annotations } from "./declared/types.js";
export { printDeclared, printType } from "./print.js";
export { Script } from "./script.js";
export { isFunction as isFunctionValue } from "./solving/operators.js";
export { isEnds } from "./solving/schemes.js";
export { isUse, SUBJECT, type Use } from "./solving/uses.js";
export { builtinName, isClass, isValue, PRIMITIVES, type Value, WORD } from "./solving/values.js";
export { MISMATCH_LIMIT, type Mismatch } from "./solving/verdicts.js";
export { isScript, type Parser, parse } from "./syntax/parse.js";
export { Survey } from "./syntax/survey.js";
export * from "./syntax/tree.js";
