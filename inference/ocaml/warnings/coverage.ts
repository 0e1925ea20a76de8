// Which values a list of patterns misses, by Maranget's test of usefulness.
import type { Budget } from "../../../unifier/index.js";

/** A way to make a value: a constructor, a tuple, or a constant. */
export interface Form {
  readonly key: string | number;
  readonly arity: number;
  /** A form of the same type that is not among some, or undefined if they are all that there are. */
  readonly other: (seen: ReadonlySet<Form["key"]>) => Form | undefined;
  readonly show: (args: readonly Example[]) => string;
  /** How tightly it holds together when it is shown: 2 for an atom, 1 for a constructor's call, 0 for `::`. */
  readonly tightness: number;
  /** Its type has too many forms to list. */
  readonly isOneOfMany?: boolean;
}

export const ANY = { form: undefined, args: [] } as const;
export type Example = typeof ANY | { readonly form: Form; readonly args: readonly Example[] };
export type Shape =
  typeof ANY | { readonly form: Form; readonly args: readonly Shape[] } | { readonly alternatives: readonly Shape[] };
type Row = readonly Shape[];

const anys = (count: number): Example[] => new Array<Example>(count).fill(ANY);

/** The rows with no alternatives left in their first column. */
function spread(rows: readonly Row[]): Row[] {
  return rows.flatMap((row) =>
    "alternatives" in row[0] ? spread(row[0].alternatives.map((first) => row.with(0, first))) : [row],
  );
}

const formOf = ([first]: Row): Form | undefined => ("form" in first ? first.form : undefined);

/** The rows that can match a form, with its arguments in place of their first column. */
function specialised(rows: readonly Row[], form: Form): Row[] {
  return rows.flatMap((row) => {
    const [first] = row;
    if (!("form" in first) || (first.form && first.form.key !== form.key)) return [];
    return [(first.form ? first.args : anys(form.arity)).concat(row.slice(1))];
  });
}

const MOST_COLUMNS = 300;

/** Values that `wanted` matches and no row does, if there are any. It throws OutOfBudget if that is too hard to tell. */
export function uncovered(all: readonly Row[], wanted: Row, budget: Budget, depth = 0): Example[] | undefined {
  budget.spend(depth > MOST_COLUMNS ? Number.POSITIVE_INFINITY : 1 + all.length);
  if (wanted.length === 0) return all.length === 0 ? [] : undefined;
  const rows = spread(all);
  const within = (form: Form, row: Row): Example[] | undefined => {
    const found = uncovered(specialised(rows, form), specialised([row], form)[0], budget, depth + 1);
    return found && [{ form, args: found.slice(0, form.arity) }, ...found.slice(form.arity)];
  };
  for (const row of spread([wanted])) {
    const own = formOf(row);
    const forms = own
      ? [own]
      : [...new Map(rows.map(formOf).flatMap((form) => (form ? [[form.key, form] as const] : []))).values()];
    const absent = own ? undefined : forms[0]?.other(new Set(forms.map(({ key }) => key)));
    if (absent || forms.length === 0) {
      const rest = uncovered(
        rows.filter((other) => !formOf(other)).map((other) => other.slice(1)),
        row.slice(1),
        budget,
        depth + 1,
      );
      if (rest) return [absent ? { form: absent, args: anys(absent.arity) } : ANY, ...rest];
      continue;
    }
    for (const form of forms) {
      const found = within(form, row);
      if (found) return found;
    }
  }
  return undefined;
}

export function shown({ form, args }: Example, least = 0): string {
  const text = form ? form.show(args) : "_";
  return form && form.tightness < least ? `(${text})` : text;
}
