// Names JavaScript's code and values in its users' words.
import { type Descent, javascript as js, type SourceFile, type Type } from "../../inference/index.js";
import { isShort, quoted, withArticle } from "../core/english.js";
import { textOf } from "../core/spans.js";

const NOUNS: Readonly<Record<string, string>> = {
  ObjectExpression: "this object",
  ArrayExpression: "this array",
  StringLiteral: "this string",
  TemplateLiteral: "this string",
};

/** `trim` for `a.b.trim`, unless all of it is short. */
export function calleeName(file: SourceFile, { callee }: js.Call): string {
  const text = textOf(file, js.spanOf(callee));
  const label = js.isMember(callee) ? js.labelOf(callee) : undefined;
  if (label && !/^[\w$.]{1,24}$/.test(text)) return quoted(label);
  return isShort(text) || callee.type === "Identifier" ? quoted(text) : "this function";
}

export function nameOf(file: SourceFile, syntax: js.Syntax): string {
  if (syntax.type === "Identifier") return quoted(syntax.name);
  if (syntax.type === "FunctionDeclaration" && syntax.id) return quoted(syntax.id.name);
  const text = textOf(file, js.spanOf(syntax));
  if (isShort(text)) return quoted(text);
  if (js.isCall(syntax)) return `the result of ${calleeName(file, syntax)}`;
  return js.isFunction(syntax) ? "this function" : (NOUNS[syntax.type] ?? "this expression");
}

export function describe(type: Type): string {
  const value = type.kind === "applied" && js.isValue(type.head) ? type.head : undefined;
  if (!value) return "unknown";
  if (value.form === "absent") return "`undefined`";
  if (value.form === "primitive")
    return /null|undefined/.test(value.name) ? quoted(value.name) : withArticle(value.name);
  if (js.isFunctionValue(value)) return "a function";
  if (value.form === "literal") return js.isClass(value) ? "a class" : "an object";
  const text = js.printType(type);
  const noun = { Array: "an array", Promise: "a promise" }[js.builtinName(value)];
  if (!noun) return isShort(text) ? withArticle(quoted(text.replace(/<(unknown(, )?)+>/, ""))) : "an object";
  return isShort(text) && !text.includes("unknown") ? `${noun} (${quoted(text)})` : noun;
}

/** As code writes it, as in `config.server.port`. An object without a name is named after the path. */
function propertyOf(whole: string, label: string): string {
  const step = /^[\p{L}_$][\p{L}\d_$]*$/u.test(label) ? `.${label}` : `[${JSON.stringify(label)}]`;
  const [, path, owner = ""] = /^`([\p{L}\d_$.#]+(?:\(\))?|\.[^`]+)`( of .*)?$/u.exec(whole) ?? [];
  return path ? `${quoted(path + step)}${owner}` : `${quoted(step)} of ${whole}`;
}

/** `within` leads from a whole, outermost first, to the part that is meant. */
export function partName(within: readonly Descent[], whole: string): string {
  return within.reduce((name, { head, index }) => {
    if (!js.isValue(head)) return name;
    if (js.isClass(head)) return `an object of ${name}`;
    if (head.form === "literal") return propertyOf(name, head.labels[index]);
    if (head.form === "closure") return `${quoted(head.captured[index].name.name)} in ${name}`;
    return `${/^(Array|Set)$/.test(js.builtinName(head)) ? "each element of" : "the value in"} ${name}`;
  }, whole);
}

/** So as not to say "this object is an object". */
export function claim(subject: string, type: Type): string {
  const isSaidTwice = /^this (object|array|string|function)$/.test(subject) || describe(type).endsWith(subject);
  return `${isSaidTwice ? "this" : subject} is ${describe(type)}`;
}

export function declaredIn({ source }: { readonly source: string }): string {
  return /^(lib\..*|host)\.d\.ts$/.test(source) ? "built in" : `declared in ${source}`;
}

export function parameterName(closure: js.Value, index: number): string | undefined {
  const [name, another] =
    closure.form === "closure" ? js.targetsOf(js.parametersOf(closure.node)[index] ?? closure.node) : [];
  const isPlain =
    closure.form === "closure" && !/^(Object|Array)Pattern/.test(js.parametersOf(closure.node)[index]?.type ?? "");
  return name?.type === "Identifier" && !another && isPlain ? name.name : undefined;
}

export function declaredNoun(type: (js.Use & { does: "fit" })["type"]): string {
  const isFunction = type.kind === "object" && type.shape.signatures(false).length > 0;
  return isFunction ? "a function" : withArticle(quoted(js.printDeclared(type)));
}
