// The one sentence that states a clash: what its subject is, and what is needed instead.
import type { Type } from "../../../../inference/index.js";
import { counted, ordinal, quoted } from "../../../core/english.js";
import { fitting } from "../../../core/story.js";
import type { Route } from "../../contradiction/route.js";
import { isChoice } from "../../contradiction/stops.js";
import { type Tie, tiesOf } from "../../contradiction/ties.js";
import { isPattern, valueAt } from "../../queries/forms.js";
import { mention, nameOf, subjectOf } from "../../queries/naming.js";
import { functionPart, headOf, partAt, sameWay, spineOf } from "../../queries/types.js";
import { type Demand, otherUse } from "./demand.js";
import type { Scene } from "./scene.js";

type Wording = (type: Type) => string;

/** The fullest wording that fits a line. */
export function headlineOf(scene: Scene): string {
  const { route, shown, teller } = scene;
  const { words } = teller;
  const describe: Wording = (type) => words.describe(type);
  const code: Wording = (type) => words.code(type);
  const areUnlike = route.subject.within.length === 0 && words.outline(shown[0]) !== words.outline(shown[1]);
  // "A pair in front of a list" is no clash, so the outline will not do where the other side is not the needed type itself.
  const isBeside = scene.demand?.kind === "sibling" && !sameWay(scene.demand.other.within, route.wanted);
  const outline: Wording[] = areUnlike && !isBeside ? [(type) => words.outline(type)] : [];
  const wordings = [describe, ...outline, code];
  const name = subjectOf(route.subject);
  const fact = factOf(scene);
  const both = (one: string, other: string): string =>
    `${one}, but ${one.endsWith(" here") ? other.replace(/^here | here$/, "") : other}`;
  return fitting(
    ...surplusWordings(scene),
    ...elseWordings(scene),
    ...functionWordings(scene),
    ...wordings.map((say) => both(fact(say), demanded(scene, say))),
    ...wordings.map((say) => both(fact(say), demanded(scene, say, true))),
    ...wordings.map((say) => `${fact(say, "this")}, but ${demanded(scene, say)}`),
    ...wordings.map((say) => `${fact(say, "this")}, but ${demanded(scene, say, true)}`),
    ...wordings.map((say) => `${fact(say)}, but must ${verbOf(scene)} ${say(shown[1])}`),
    `${name === "this" ? "this" : name} has ${words.outline(route.ends[0])} where ${words.outline(route.ends[1])} is needed`,
    `this has ${words.outline(route.ends[0])} where ${words.outline(route.ends[1])} is needed`,
    ...outline.map((say) => `${fact(say, "this")}, but another type is needed here`),
    "the type of this is not the one that is needed here",
  );
}

const verbOf = ({ route: { subject } }: Scene): string =>
  isPattern(subject) && subject.node.kind !== "binder" ? "match" : "be";

/** Whether the subject is a parameter whose type comes from one call of its function, and not from the function itself. */
function isGiven({ links, subject }: Route): boolean {
  const value = subject.node.kind === "variable" ? valueAt(subject.node) : undefined;
  const fills = (tie: Tie): boolean =>
    tie.kind === "passed" && tie.parameter?.node === value?.place?.node && valueAt(tie.callee)?.binding === "let";
  return value?.binding === "parameter" && tiesOf(links).some((tie) => tie.to <= subject.index && fills(tie));
}

function linkingVerb(route: Route): string {
  if (isChoice(route.subject.node)) return "can give";
  if (otherUse(route)) return "is used as";
  return isGiven(route) ? "is given" : "is";
}

/** The name under which the subject meets its demand tells more than its code. */
function factOf({ route, carrier, shown, culprit }: Scene): (say: Wording, short?: string) => string {
  const { subject } = route;
  const verb = linkingVerb(route);
  const isSame = carrier.name && sameWay(carrier.stop.within, subject.within);
  const own = subjectOf(subject);
  const name = own === "this" || own === "this expression" ? mention(subject) : own;
  return (say, short) => {
    const type = say(shown[0]);
    if (subject.node.kind === "binder") return `${nameOf(subject)} is used as ${type}`;
    if (isPattern(subject)) return `${subject.node === culprit ? "this pattern" : nameOf(subject)} matches ${type}`;
    if (isSame && carrier.isReturned) return `${carrier.name} returns ${type} here`;
    if (isSame && !short) return `${carrier.name} is ${type}`;
    return `${short && subject.node === culprit ? short : name} ${verb} ${type}`;
  };
}

function demanded(scene: Scene, say: Wording, isBrief = false): string {
  const { route, carrier, demand, shown, types, teller } = scene;
  const wanted = say(shown[1]);
  const isSame = sameWay(carrier.stop.within, route.wanted);
  if (demand?.kind === "sibling" && isSame)
    return demand.says(
      sameWay(demand.other.within, route.wanted)
        ? wanted
        : say(teller.claim(demand.other, types.later(demand.other, true))),
    );
  if (demand?.kind === "rule" && isSame && isDirect(scene)) return demand.says(wanted);
  if (demand?.kind === "call" && isSame) return neededBy(demand, wanted, isBrief);
  const part = functionPart(carrier.stop.within);
  if (carrier.isReturned && part && !part.isParameter && sameWay(part.rest, route.wanted))
    return demand?.kind === "call" && demand.source !== "result"
      ? `${demand.source === "itself" ? "" : "here "}${nameOf(demand.callee)} needs ${carrier.name} to return ${wanted}`
      : `${carrier.name} must return ${wanted}`;
  if (route.subject.node.kind === "binder") return `it is given ${wanted}`;
  return isPattern(route.subject) ? `it is matched against ${wanted}` : `it must be ${wanted}`;
}

function neededBy({ callee, place, source }: Demand & { kind: "call" }, wanted: string, isBrief: boolean): string {
  const name = nameOf(callee);
  if (source === "itself") return `${name} needs ${wanted}${isBrief && place ? " here" : place}`;
  if (source === "argument") return `here ${name} needs ${wanted}${isBrief || place === " here" ? "" : place}`;
  return source === "twin" ? `the result of ${name} must be ${wanted}` : `it must be ${wanted}`;
}

/** No tuple, list or constructor lies between the carrier and its demand. */
export function isDirect({ route: { links }, carrier: { stop, next } }: Scene): boolean {
  return links.slice(stop.index + 1, next).every(({ reason }) => reason === "branch" || reason === "passed");
}

function elseWordings({ route: { links, subject }, shown, teller: { words } }: Scene): string[] {
  const last = links[links.length - 1];
  const isBranch = last.reason === "noElse" && last.node.kind === "if" && last.node.consequent === subject.node;
  const types = isBranch ? [words.describe(shown[0]), words.outline(shown[0])] : [];
  return types.map((type) => `this \`if\` has no \`else\`, so it cannot give ${type}`);
}

function surplusWordings({ surplus, route: { subject }, shown, teller: { words } }: Scene): string[] {
  if (!surplus) return [];
  const { call, taken } = surplus;
  const name = nameOf(subject);
  if (taken > 0) return [`${name} takes ${counted(taken, "argument")}, but it is given ${call.args.length}`];
  const what = call.args.length > 1 ? "arguments" : "an argument";
  return [
    `${name} is ${words.describe(shown[0])}, not a function, so it cannot take ${what}`,
    `${name} is not a function, so it cannot take ${what}`,
    `this is not a function, so it cannot take ${what}`,
  ];
}

/** Two function types side by side are hard to compare, so only the parameter or result that differs is named. */
function functionWordings({ route, demand, carrier, whole: [has, needs], teller: { words } }: Scene): string[] {
  const { subject, ends } = route;
  const part = functionPart(subject.within);
  const name = subjectOf(subject);
  const caller = demand?.kind === "call" && carrier.stop.node === subject.node ? nameOf(demand.callee) : undefined;
  const labels = ends.map((end) => (headOf(end)?.kind === "arrow" ? headOf(end)?.name : undefined));
  if (labels[0] !== undefined && labels[1] !== undefined && !part?.isParameter) {
    const [own, wanted] = labels.map((label) => (label ? quoted(label) : "an argument without a label"));
    return [`${name} takes ${own} where it must take ${wanted}`];
  }
  if (!part || isPattern(subject)) return [];
  const way = subject.within.slice(0, subject.within.length - part.rest.length);
  const [own, wanted] = [has, needs].map((type) => partAt(type, way));
  if (!own || !wanted) return [];
  if (!part.isParameter && [own, wanted].some((type) => headOf(type)?.kind === "arrow")) {
    const [takes, given] = [has, needs].map((type) => spineOf(type).parameters.length);
    const isShort = headOf(wanted)?.kind === "arrow" && headOf(own)?.kind !== "arrow";
    return isShort
      ? [`${name} takes ${counted(takes, "argument")}, but ${caller ? `${caller} gives it` : "it must take"} ${given}`]
      : [];
  }
  const [a, b] = [own, wanted].map((type) => words.describe(type));
  if (!part.isParameter)
    return [
      ...(caller ? [`${name} returns ${a}, but ${caller} needs it to return ${b}`] : []),
      `${name} returns ${a}, but must return ${b}`,
    ];
  const isOnly = spineOf(has).parameters.length === 1;
  const place = part.label ? ` for ${quoted(part.label)}` : isOnly ? "" : ` as its ${ordinal(part.passed)} argument`;
  return [
    ...(caller ? [`${name} takes ${a}${place}, but ${caller} passes it ${b}`] : []),
    `${name} takes ${a}${place}, but must take ${b}`,
  ];
}
