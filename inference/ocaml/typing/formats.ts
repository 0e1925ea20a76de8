// The types of format strings, for Printf, Format and Scanf.
import type { Vertex } from "../../../unifier/index.js";
import type { Head } from "../../core/types.js";
import { isDeclaration, type TypeDeclaration } from "../names/entities.js";
import { PREDEFINED } from "../names/predefined.js";
import type { Constant } from "../syntax/tree.js";
import type { Checker } from "./checker.js";

export function isFormat(head: Head | undefined): head is TypeDeclaration {
  return isDeclaration(head) && head.name === "format6" && head.modules[0] === "CamlinternalFormatBasics";
}

/** Flags, width, precision, and the letters or the set of characters. */
const CONVERSION = /%([-+ #0_]*)(\*|\d+)?(?:\.[-+]?(\*|\d*))?([lLn][dixXou]|\[\^?.[^\]]*\]|.?)/gs;
const BASIC: readonly [RegExp, Head][] = [
  [/^[dixXoulnNL]$/, PREDEFINED.int],
  [/^l.$/, PREDEFINED.int32],
  [/^L.$/, PREDEFINED.int64],
  [/^n.$/, PREDEFINED.nativeint],
  [/^[sS]$|^\[.+\]$/s, PREDEFINED.string],
  [/^[cC]$/, PREDEFINED.char],
  [/^[fFeEgGhH]$/, PREDEFINED.float],
  [/^[bB]$/, PREDEFINED.bool],
];

/** The parameters of `('a, 'b, 'c, 'd, 'e, 'f) format6` that a format's conversions contribute to. */
interface Parts {
  readonly channel: Vertex;
  readonly printed: Vertex;
  readonly args: Vertex[];
  readonly readers: Vertex[];
}

/** The conversions of a format that take an argument each, in order, such as `%d` or the `*` of `%*d`. */
export function conversionsOf(text: string): string[] {
  return [...contentOf(text).matchAll(CONVERSION)].flatMap(([whole, flags, width, precision, letter]) => {
    const stars = [width, precision].filter((size) => size === "*");
    if (flags.includes("_") || /^[%@!,]$/.test(letter)) return [];
    return [...stars, whole, ...(letter === "a" ? [whole] : [])];
  });
}

/** The type that a conversion such as `%5d` takes, if it is always the same. */
export function typeTakenBy(conversion: string): Head | undefined {
  const letter = conversion === "*" ? "d" : conversion.replace(/^%[-+ #0-9.*]*/, "");
  return BASIC.find(([pattern]) => pattern.test(letter))?.[1];
}

function contentOf(text: string): string {
  if (!text.startsWith('"')) return text.slice(text.indexOf("|") + 1, text.lastIndexOf("|"));
  return text.slice(1, -1).replace(/\\(?:\r?\n[ \t]*|(\d{3})|.)/gs, (escaped, code) => {
    return code ? String.fromCharCode(Number(code)) : escaped.includes("\n") ? "" : " ";
  });
}

export function checkFormat(c: Checker, node: Constant, expected: Vertex, head: Head): void {
  const { typing } = c;
  const parts: Parts = { channel: typing.fresh(), printed: typing.fresh(), args: [], readers: [] };
  const content = contentOf(node.text);
  for (const conversion of content.matchAll(CONVERSION)) {
    if (/^[{(]$/.test(conversion[4])) return c.unsupported(node, "formats within formats");
    if (!addConversion(c, conversion, parts) && content[conversion.index - 1] !== "@") {
      return c.report(node, { kind: "format", text: conversion[0] });
    }
  }
  const [lastReader, result] = [typing.fresh(), typing.fresh()];
  const curried = (args: Vertex[], last: Vertex): Vertex =>
    args.reduceRight((rest, arg) => typing.arrow(arg, rest), last);
  const args = [curried(parts.args, result), parts.channel, parts.printed, curried(parts.readers, lastReader)];
  c.equate(expected, typing.apply(head, [...args, lastReader, result]), node, "format");
}

function addConversion(c: Checker, [, flags, width, precision, letter]: RegExpMatchArray, parts: Parts): boolean {
  const { typing } = c;
  const { channel, printed } = parts;
  const args = flags.includes("_") ? [] : parts.args;
  if (/^[%@!,]$/.test(letter)) return true;
  for (const size of [width, precision]) if (size === "*") args.push(typing.apply(PREDEFINED.int));
  const basic = BASIC.find(([pattern]) => pattern.test(letter))?.[1];
  const value = basic ? typing.apply(basic) : typing.fresh();
  if (letter === "a") args.push(typing.arrow(channel, typing.arrow(value, printed)));
  if (letter === "r") parts.readers.push(typing.arrow(channel, value));
  args.push(letter === "t" ? typing.arrow(channel, printed) : value);
  return basic !== undefined || /^[art]$/.test(letter);
}
