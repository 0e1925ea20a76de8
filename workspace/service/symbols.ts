// The outline of a file.
import {
  descendantsOf,
  type Namespace,
  type Node,
  namespaceOf,
  type Program,
  type Span,
  type Syntax,
  targetOf,
} from "../../inference/index.js";
import { declarationOf } from "./hover.js";
import { isWrittenName } from "./names.js";

export interface OutlineEntry {
  readonly name: string;
  readonly kind: Namespace | "function";
  readonly detail: string;
  readonly whole: Span;
  readonly at: Span;
  readonly children: readonly OutlineEntry[];
}

export function outlineOf(program: Program): OutlineEntry[] {
  return program.units.flatMap(({ phrase }) => entriesOf(phrase.item));
}

function entry(name: Node, whole: Node, children: readonly OutlineEntry[] = []): OutlineEntry[] {
  const entity = targetOf(name);
  if (!entity || !isWrittenName(name) || !name.name) return [];
  const detail = entity.kind === "value" ? declarationOf(entity).replace(/^.*? : /, "") : "";
  const isFunction = entity.kind === "value" && entity.type.kind === "applied" && entity.type.head.kind === "arrow";
  return [
    {
      name: name.name,
      kind: isFunction ? "function" : namespaceOf(entity),
      detail,
      whole: whole.at,
      at: name.at,
      children,
    },
  ];
}

function entriesOf(item: Syntax.Item): OutlineEntry[] {
  switch (item.kind) {
    case "letItem":
      return item.bindings.flatMap((binding) =>
        descendantsOf(binding.pattern).flatMap((node) => (node.kind === "binder" ? entry(node, binding) : [])),
      );
    case "valueItem":
      return entry(item.binder, item);
    case "typeItem":
      return item.definitions.flatMap((type) => {
        const members = [...(type.constructors ?? []), ...(type.fields ?? [])].flatMap((member) =>
          entry(member.name, member),
        );
        return entry(type.name, type, members);
      });
    case "exceptionItem":
      return entry(item.definition.name, item);
    case "moduleItem":
      return entry(item.name, item, inside(item.module));
    case "moduleSpecification":
    case "moduleTypeItem":
      return entry(item.name, item, inside(item.type));
    default:
      return [];
  }
}

function inside(node: Syntax.ModuleExpression | Syntax.ModuleTypeExpression | undefined): OutlineEntry[] {
  if (node?.kind === "structure" || node?.kind === "signature") return node.items.flatMap(entriesOf);
  if (node?.kind === "functor" || node?.kind === "functorType") return inside(node.body);
  return node?.kind === "ascription" ? inside(node.inner) : [];
}
