// Which file may import which. docs/architecture.md gives the reasons.
import { isBuiltin } from "node:module";
import { posix } from "node:path";

/** Both are paths from the root, with forward slashes. A package goes by its name. */
export interface Import {
  readonly from: string;
  readonly to: string;
  readonly isPackage: boolean;
}

/** Each folder imports only from those before it. */
export const LAYERS =
  "unifier solver inference diagnostics reports workspace disk lsp-server cli vscode-extension".split(" ");

/** The same inside a folder. The front ends have one rank, so neither imports the other. */
const ORDERS: Readonly<Record<string, readonly (readonly string[])[]>> = {
  "": LAYERS.map((layer) => [layer]),
  inference: [["core"], ["ocaml", "javascript"]],
  diagnostics: [["core"], ["ocaml", "javascript"]],
  "diagnostics/ocaml": [["queries"], ["contradiction"], ["trials"], ["fixes"], ["causes"], ["ranking"], ["words"]],
};

const FIRST_WITH_IO = "disk";
const EXTENSION_KNOWS = ["reports/index.ts", "lsp-server/protocol.ts"];
/** In these no folder is in a circle with another, not even with its parent. */
const WITHOUT_CIRCLES = /^(solver|diagnostics|reports|workspace)\//;

const layerOf = (path: string): string => path.split("/")[0];

function doesIo({ from, to }: Import): string | undefined {
  const mayDoIo = LAYERS.indexOf(layerOf(from)) >= LAYERS.indexOf(FIRST_WITH_IO);
  return isBuiltin(to) && !mayDoIo ? `only ${FIRST_WITH_IO}/ and the folders after it use Node` : undefined;
}

function goesUpstream({ from, to }: Import): string | undefined {
  const [own, other] = [from, to].map((path) => path.split("/").slice(0, -1));
  const depth = own.findIndex((name, i) => name !== other[i]);
  const order = depth >= 0 && depth < other.length ? ORDERS[own.slice(0, depth).join("/")] : undefined;
  if (!order) return undefined;
  const names = [own[depth], other[depth]];
  const ranks = names.map((name) => order.findIndex((rank) => rank.includes(name)));
  if (ranks.includes(-1)) return `${names[ranks.indexOf(-1)]}/ has no place in the order in scripts/borders/rules.ts`;
  return ranks[1] < ranks[0] ? undefined : `${names[1]}/ does not come before ${names[0]}/`;
}

function skipsIndex({ from, to }: Import): string | undefined {
  if (to === `${layerOf(from)}/index.ts` && posix.dirname(from) !== layerOf(from))
    return "its own folder's index would let it reach past every order inside";
  if (layerOf(from) === layerOf(to) || to === "package.json") return undefined;
  if (to === "index.ts") return "the package's entry point comes after every folder";
  const doors = layerOf(from) === "vscode-extension" ? EXTENSION_KNOWS : [`${layerOf(to)}/index.ts`];
  return doors.includes(to) ? undefined : `it may import only ${doors.join(" and ")}`;
}

/** The folders of a circle that starts with this import, if there is one. */
function circleFrom({ from, to }: Import, uses: ReadonlyMap<string, ReadonlySet<string>>): string | undefined {
  const [home, first] = [posix.dirname(from), posix.dirname(to)];
  const ways = new Map(home === first ? [] : [[first, [home, first]]]);
  for (const [folder, way] of ways) {
    if (folder === home) return `these folders are in a circle: ${way.join(" → ")}`;
    for (const next of uses.get(folder) ?? []) if (!ways.has(next)) ways.set(next, [...way, next]);
  }
  return undefined;
}

/** A line for each import that crosses a border. Circles are looked for only among imports that are otherwise right. */
export function violations(imports: readonly Import[]): string[] {
  const direct = imports.map((one) => (one.isPackage ? doesIo(one) : (goesUpstream(one) ?? skipsIndex(one))));
  const inner = new Set(
    imports.filter(({ from, isPackage }, i) => !isPackage && !direct[i] && WITHOUT_CIRCLES.test(from)),
  );
  const uses = new Map<string, Set<string>>();
  for (const { from, to } of inner)
    uses.set(posix.dirname(from), (uses.get(posix.dirname(from)) ?? new Set<string>()).add(posix.dirname(to)));
  return imports.flatMap((one, i) => {
    const reason = direct[i] ?? (inner.has(one) ? circleFrom(one, uses) : undefined);
    return reason ? [`${one.from} imports ${one.to}: ${reason}`] : [];
  });
}
