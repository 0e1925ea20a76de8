// The ways to make a value, each with its alternatives and with how it is shown in an example.
import type { Constructor } from "../names/entities.js";
import type { Constant } from "../syntax/tree.js";
import { type Example, type Form, shown } from "./coverage.js";

export const [CONS, CALL, ATOM] = [0, 1, 2];

export function single(arity: number, show: Form["show"], tightness = ATOM): Form {
  return { key: "", arity, other: () => undefined, show, tightness };
}

export const tuple = (args: readonly Example[]): string => `(${args.map((arg) => shown(arg)).join(", ")})`;
const forms = new WeakMap<Constructor, Form>();

export function constructorForm(member: Constructor): Form {
  const { name, args, owner } = member;
  const siblings = owner.constructors;
  const form = forms.get(member) ?? {
    // Two exceptions may have one name.
    key: siblings ? name : `${name} ${member.place?.file.path} ${member.place?.node.at.start ?? owner.modules}`,
    arity: args.length,
    tightness: name === "::" ? CONS : args.length > 0 ? CALL : ATOM,
    other(seen) {
      const absent = siblings?.find((sibling) => !seen.has(sibling.name));
      return siblings ? absent && constructorForm(absent) : single(0, () => "_");
    },
    show(parts) {
      if (name === "::") return `${shown(parts[0], CALL)} :: ${shown(parts[1])}`;
      return parts.length === 0 ? name : `${name} ${parts.length > 1 ? tuple(parts) : shown(parts[0], ATOM)}`;
    },
  };
  forms.set(member, form);
  return form;
}

/** One of endlessly many, or of `count`. `nth` gives each by its number. */
function among(
  key: Form["key"],
  arity: number,
  show: Form["show"],
  nth: (n: number) => Form,
  count = Number.POSITIVE_INFINITY,
): Form {
  const other = (seen: ReadonlySet<Form["key"]>): Form | undefined => {
    for (let n = 0; n < count; n++) if (!seen.has(nth(n).key)) return nth(n);
    return undefined;
  };
  return { key, arity, other, show, tightness: ATOM, isOneOfMany: true };
}

const ESCAPES: Readonly<Record<string, number>> = { n: 10, t: 9, b: 8, r: 13 };

export function codeOf({ text }: Constant): number {
  if (text[1] !== "\\") return text.charCodeAt(1);
  const escaped = text.slice(2, -1);
  return escaped.length === 1
    ? (ESCAPES[escaped] ?? escaped.charCodeAt(0))
    : Number(/^\d/.test(escaped) ? escaped : `0${escaped}`);
}

export function characterForm(code: number): Form {
  const text = /[ -&(-[\]-~]/.test(String.fromCharCode(code))
    ? String.fromCharCode(code)
    : `\\${String(code).padStart(3, "0")}`;
  return among(
    code,
    0,
    () => `'${text}'`,
    (n) => characterForm((n + 97) % 256),
    256,
  );
}

export function constantForm(literal: Constant["literal"], text: string): Form {
  const suffix = { int32: "l", int64: "L", nativeint: "n", float: ".", int: "", string: "", char: "" }[literal];
  const number = Number(text.replace(/_|[lLn]$/g, ""));
  const key = literal === "string" || !Number.isSafeInteger(number) ? text : number;
  return among(
    key,
    0,
    () => text,
    (n) => constantForm(literal, literal === "string" ? `"${"a".repeat(n)}"` : n + suffix),
  );
}

export const arrayForm = (length: number): Form =>
  among(length, length, (args) => `[|${args.map((arg) => shown(arg)).join("; ")}|]`, arrayForm);
