// Turns the TypeScript compiler's types into ours.
import type * as ts from "typescript";
import { isTypeScript } from "../syntax/parse.js";
import {
  ANY,
  type Declaration,
  type Declared,
  OPAQUE,
  type PrimitiveName,
  type Shape,
  type Signature,
  type Typed,
} from "./types.js";

export type Compiler = typeof ts;

const MOST_NESTED = 6;

function memoised<Key, T>(make: (key: Key) => T): (key: Key) => T {
  const known = new Map<Key, T>();
  return (key) => {
    if (!known.has(key)) known.set(key, make(key));
    return known.get(key) as T;
  };
}

export class Converter {
  readonly shapeOf = memoised((type: ts.Type) => this.newShape(type));

  constructor(
    private readonly ts: Compiler,
    private readonly checker: ts.TypeChecker,
    private readonly isBuiltin: (file: ts.SourceFile) => boolean,
  ) {}

  /** The type of a variable or a property. */
  typed(symbol: ts.Symbol, name: string): Typed {
    return {
      type: this.convert(this.checker.getTypeOfSymbol(symbol)),
      declaration: this.declarationOf(name, symbol.declarations?.[0]),
    };
  }

  declarationOf(name: string, node: ts.Node | undefined): Declaration {
    const file = node?.getSourceFile();
    const source = file?.fileName.replace(/.*[\\/]/, "") ?? "";
    return {
      name,
      source,
      authority: file && this.isBuiltin(file) ? "builtin" : isTypeScript(source) ? "typescript" : "comment",
    };
  }

  convert(type: ts.Type, depth = 0): Declared {
    const { TypeFlags } = this.ts;
    if (type.flags & (TypeFlags.Any | TypeFlags.Unknown | TypeFlags.Never | TypeFlags.NonPrimitive)) return ANY;
    const name = this.primitiveName(type);
    if (name) return { kind: "primitive", name };
    if (depth > MOST_NESTED) return OPAQUE;
    const inner = (part: ts.Type): Declared => this.convert(part, depth + 1);
    if (type.flags & TypeFlags.TypeParameter) return { kind: "parameter", name: this.checker.typeToString(type) };
    if (type.aliasSymbol?.name === "Awaited")
      return { kind: "awaited", args: (type.aliasTypeArguments ?? []).map(inner) };
    if (type.isUnion()) return this.union(type.types.map(inner));
    return type.flags & TypeFlags.Object ? this.object(type as ts.ObjectType, inner) : OPAQUE;
  }

  private primitiveName({ flags }: ts.Type): PrimitiveName | undefined {
    const { TypeFlags } = this.ts;
    if (flags & TypeFlags.EnumLike) return undefined;
    if (flags & TypeFlags.NumberLike) return "number";
    if (flags & TypeFlags.StringLike) return "string";
    if (flags & TypeFlags.BooleanLike) return "boolean";
    if (flags & TypeFlags.BigIntLike) return "bigint";
    return flags & TypeFlags.Void ? "undefined" : undefined;
  }

  private union(members: readonly Declared[]): Declared {
    const [first, second] = members;
    if (first.kind === "primitive" && members.every((other) => other.kind === "primitive" && other.name === first.name))
      return first;
    if (members.every(({ kind }) => kind === "parameter")) return { kind: "union", args: members };
    const [plain, promise] = first.kind === "parameter" ? [first, second] : [second, first];
    const isAwaitable =
      members.length === 2 &&
      plain.kind === "parameter" &&
      promise.kind === "object" &&
      promise.shape.name === "PromiseLike";
    return isAwaitable ? { kind: "awaitable", args: [plain] } : OPAQUE;
  }

  private object(type: ts.ObjectType, inner: (part: ts.Type) => Declared): Declared {
    const { checker } = this;
    const { ObjectFlags } = this.ts;
    if (type.objectFlags & ObjectFlags.Mapped || checker.isTupleType(type)) return OPAQUE;
    const reference = type.objectFlags & ObjectFlags.Reference ? (type as ts.TypeReference) : undefined;
    const shape = this.shapeOf(reference?.target ?? type);
    const isEmpty = [type.getProperties(), type.getCallSignatures(), type.getConstructSignatures()].every(
      ({ length }) => length === 0,
    );
    if (isEmpty) return ANY;
    const args = reference ? checker.getTypeArguments(reference).slice(0, shape.parameters.length) : [];
    return { kind: "object", shape, args: args.map(inner) };
  }

  private newShape(type: ts.Type): Shape {
    const { checker } = this;
    const { SymbolFlags } = this.ts;
    const name = type.isClassOrInterface() ? type.symbol.name : "";
    const owner = name.replace(/Constructor$/, "") || type.aliasSymbol?.name;
    const namesOf = memoised((required: boolean) =>
      checker
        .getPropertiesOfType(type)
        .flatMap((symbol) =>
          required && (symbol.flags & SymbolFlags.Optional || /^__[@#]/.test(symbol.name)) ? [] : [symbol.name],
        ),
    );
    const declaration = type.symbol?.declarations?.[0];
    return {
      name,
      parameters: type.isClassOrInterface() ? (type.typeParameters ?? []).map(({ symbol }) => symbol.name) : [],
      isBuiltin: declaration !== undefined && this.isBuiltin(declaration.getSourceFile()),
      hasIndex: type.getStringIndexType() !== undefined,
      text: () => checker.typeToString(type),
      names: () => namesOf(false),
      requiredNames: () => namesOf(true),
      member: memoised((label: string) => {
        const symbol = checker.getPropertyOfType(type, label);
        return symbol && this.typed(symbol, owner ? `${owner}.${label}` : label);
      }),
      signatures: memoised((isNew: boolean) =>
        (isNew ? type.getConstructSignatures() : type.getCallSignatures()).map((one) => this.signature(one)),
      ),
    };
  }

  private signature(signature: ts.Signature): Signature {
    const { ts, checker } = this;
    const nodes = signature.parameters.map(({ valueDeclaration: node }) =>
      node && ts.isParameter(node) ? node : undefined,
    );
    const parameters = signature.parameters.map((symbol, i) => {
      // A function that uses `arguments` gets a parameter that is written nowhere.
      const type = nodes[i] ? this.convert(checker.getTypeOfSymbol(symbol)) : ANY;
      const each = type.kind === "object" ? (type.args[0] ?? OPAQUE) : type.kind === "any" ? ANY : OPAQUE;
      return { name: symbol.name, type: nodes[i]?.dotDotDotToken ? each : type };
    });
    return {
      typeParameters: (signature.typeParameters ?? []).map(({ symbol }) => symbol.name),
      parameters,
      required: nodes.filter((node) => node && !node.dotDotDotToken && !checker.isOptionalParameter(node)).length,
      hasRest: nodes.at(-1)?.dotDotDotToken !== undefined,
      result: this.convert(signature.getReturnType()),
      isPredicate: signature.parameters.some((symbol) =>
        checker
          .getTypeOfSymbol(symbol)
          .getCallSignatures()
          .some((inner) => checker.getTypePredicateOfSignature(inner)),
      ),
    };
  }
}
