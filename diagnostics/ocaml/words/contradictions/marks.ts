// The two marks of a contradiction. Between them they give both whole types.
import { callOf } from "../../../../inference/index.js";
import { counted } from "../../../core/english.js";
import { lineNumber } from "../../../core/lines.js";
import { contains } from "../../../core/spans.js";
import { type Remark, remarkAt, type Story } from "../../../core/story.js";
import { isChoice, type Stop, turnsAt } from "../../contradiction/stops.js";
import { isPattern, isType } from "../../queries/forms.js";
import { nameOf } from "../../queries/naming.js";
import { applicationOf } from "../../queries/ports.js";
import { focusOf } from "../../queries/tokens.js";
import { sameWay } from "../../queries/types.js";
import { otherUse } from "./demand.js";
import { spanOf } from "./ends.js";
import { isDirect } from "./headline.js";
import type { Scene } from "./scene.js";
import { unlettered } from "./whole-types.js";

export type Marks = Pick<Story, "label" | "marks"> & {
  /** The last link that they account for, together with the headline. */
  readonly told: number;
  readonly showsAnchor?: boolean;
};

const verb = (stop: Stop): string => (isPattern(stop) && stop.node.kind !== "binder" ? "matches" : "is");
const markOn = (stop: Stop, message: string): Remark => remarkAt(stop.file, focusOf(stop), message);

export function marksOf(scene: Scene): Marks {
  const { route, culprit, shown, teller } = scene;
  const { subject } = route;
  const [has, needs] = shown.map((type) => teller.words.code(type));
  const own = `this ${subject.node.kind === "binder" ? "is used as" : verb(subject)} ${has}`;
  const both = `${own}, but must ${verb(subject) === "is" ? "be" : "match"} ${needs}`;
  const { anchor } = route;
  if (anchor && (subject.node === culprit) !== (anchor.node === culprit)) {
    const anchored = `this ${verb(anchor)} ${teller.words.code(teller.claim(anchor, scene.types.ofAnchor(anchor)))}`;
    const [label, mark] =
      subject.node === culprit ? [both, markOn(anchor, anchored)] : [anchored, markOn(subject, both)];
    return { label, marks: [mark], told: subject.index, showsAnchor: true };
  }
  const second = secondMark(scene, needs);
  const told = second?.told ?? subject.index;
  const use = subject.node === culprit && scene.demand?.kind === "call" && !scene.surplus ? otherUse(route) : undefined;
  // Either use may be the wrong one, so both are shown. The headline names the function.
  if (
    use &&
    scene.carrier.stop === subject &&
    lineNumber(use.file, use.node.at.start) !== lineNumber(subject.file, culprit.at.start)
  )
    return { label: `here it must be ${needs}`, marks: [markOn(use, `here it is used as ${has}`)], told };
  const isMaker = subject.node.kind === "apply" && callOf(subject.node).callee === culprit;
  if (subject.node === culprit || isMaker) {
    const [alone, full] = isMaker ? [`gives ${has}`, `gives ${has}, where ${needs} is needed`] : [own, both];
    return { label: second?.givesType ? alone : full, marks: second ? [second.mark] : [], told };
  }
  const demander = demanderLabel(scene, needs);
  if (demander)
    return {
      label: demander,
      marks: [markOn(subject, own)],
      told: scene.surplus ? told : (scene.demand?.told ?? told),
    };
  return {
    label: holderLabel(scene),
    marks: [markOn(subject, scene.surplus ? own : both)],
    told: scene.surplus || (scene.demand?.kind === "call" && scene.carrier.stop === subject) ? told : subject.index,
  };
}

/** What the caret says if it is on code that neither has the one type nor asks for the other. */
function holderLabel({ culprit, mistake, route: { links, anchor } }: Scene): string {
  if (isType(culprit)) return "the annotation says so";
  if (culprit.kind === "cons" && anchor && !isPattern({ file: anchor.file, node: culprit }))
    return "`::` takes one element on its left, and a list on its right";
  const isJoin = isChoice(culprit) && links.some(({ node }, i) => node === culprit && turnsAt(links, i));
  return isJoin
    ? `all its ${culprit.kind === "if" ? "branches" : "cases"} must give one type`
    : mistake
      ? `probably ${mistake}`
      : "the mistake is probably here";
}

/** What the caret says if it is on the code that makes the demand. */
function demanderLabel({ culprit, demand, carrier, route, surplus }: Scene, needs: string): string | undefined {
  if (surplus?.call.node === culprit)
    return surplus.taken > 0
      ? `this call has ${counted(surplus.call.args.length, "argument")}`
      : "OCaml reads this as a call";
  if (!demand || carrier.stop !== route.subject) return undefined;
  if (culprit.kind === "if" && route.links.at(-1)?.reason === "noElse")
    return `without \`else\`, its branch must give ${needs}`;
  if (demand.kind === "rule" && demand.by.node === culprit && /^(if|while)$/.test(culprit.kind))
    return `its condition must be ${needs}`;
  if (demand.kind === "rule" && demand.by.node === culprit && culprit.kind === "cons") return demand.says(needs);
  if (demand.kind === "rule") return contains(culprit.at, demand.at) ? `needs ${needs}` : undefined;
  if (demand.kind === "sibling") return undefined;

  if (culprit === demand.callee.node) return `needs ${needs}${demand.place}`;
  return applicationOf(demand.callee)?.node === culprit
    ? `${nameOf(demand.callee)} needs ${needs}${demand.place}`
    : undefined;
}

interface Second {
  readonly mark: Remark;
  /** It says what type the subject needs, so that the caret need not. */
  readonly givesType: boolean;
  readonly told: number;
}

function secondMark(scene: Scene, needs: string): Second | undefined {
  const { route, carrier, demand, surplus, types, teller } = scene;
  const { subject, wanted } = route;
  const typeOf = (stop: Stop, isOwn: boolean): string => {
    const isSame = sameWay(stop.within, wanted);
    const type = teller.claim(stop, isSame ? scene.whole[1] : types.later(stop, isOwn));
    return isSame ? needs : teller.words.code(unlettered([type])[0]);
  };
  const spare = surplus?.call.args[surplus.taken];
  if (spare) {
    const mark = remarkAt(
      subject.file,
      spare.at,
      surplus.taken > 0 ? "an argument too many" : "OCaml reads this as an argument",
    );
    return { mark, givesType: true, told: route.links.length };
  }
  if (carrier.stop !== subject) {
    const givesType = sameWay(carrier.stop.within, wanted);
    const told =
      demand?.kind === "call" || (demand && givesType && isDirect(scene) && demand.kind === "rule")
        ? demand.told
        : carrier.stop.index - 1;
    return { mark: markOn(carrier.stop, `this must be ${typeOf(carrier.stop, false)}`), givesType, told };
  }
  if (demand?.kind === "sibling") {
    const { other, told } = demand;
    return { mark: markOn(other, `this ${verb(other)} ${typeOf(other, true)}`), givesType: true, told };
  }
  if (!demand) return undefined;
  if (demand.kind === "call" && demand.source === "twin" && isDirect(scene))
    return {
      mark: remarkAt(demand.callee.file, spanOf(demand.callee), `its result must be ${needs}`),
      givesType: true,
      told: demand.told,
    };
  if (demand.kind === "call" && demand.source === "result") return undefined;
  const isWhole = isDirect(scene);
  const [file, at] = demand.kind === "call" ? [demand.callee.file, spanOf(demand.callee)] : [demand.by.file, demand.at];
  return { mark: remarkAt(file, at, `needs ${needs}${isWhole ? "" : " there"}`), givesType: true, told: demand.told };
}
