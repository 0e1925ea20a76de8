// A value that crosses into or out of code that binds, with the wrong wrapping. The operator is on the path, but is not at fault.
import type { Expression } from "../../../../inference/index.js";
import { quoted } from "../../../core/english.js";
import { fitting, remarkAt } from "../../../core/story.js";
import { LIKELIHOOD } from "../../fixes/proposal.js";
import { Describer } from "../../queries/describer.js";
import { isExpression } from "../../queries/forms.js";
import { subjectOf } from "../../queries/naming.js";
import { errorsIn, sidesAt } from "../../queries/solved.js";
import { headOf } from "../../queries/types.js";
import type { Recogniser } from "../cause.js";
import { isSwapped, mustBe, nodesOnPath } from "./clash.js";
import { bindsInvolved, monadName, PLAIN_VALUE, WRAPPED_VALUE } from "./monads.js";
import { isPlain, wrapping } from "./wrapping.js";

export const monadBorder: Recogniser = {
  inContradiction(contradiction) {
    const { program, problem } = contradiction;
    const { file } = program;
    const { node } = problem;
    const bind = bindsInvolved(contradiction).find(({ operator }) => nodesOnPath(contradiction).includes(operator));
    if (!bind || !isExpression({ file, node }) || node.kind === "if" || isSwapped(contradiction)) return [];
    if (errorsIn(program, node).length > 1 || bind.monad.head.kind === "arrow") return [];
    const { has, needs } = sidesAt(program, problem);
    const words = new Describer(file);
    const [subject, monad] = [subjectOf({ file, node }), monadName(program, bind.monad)];
    const common = { node, label: mustBe(words, has, needs), isCertain: true };
    const mark = (verb: string) => remarkAt(file, bind.operator.at, `this ${verb} a value wrapped in ${monad}`);
    if (headOf(needs) === bind.monad.head && isPlain(program, bind, node)) {
      const rest = `is not wrapped in ${monad}, as ${quoted(bind.operator.name)} needs it to be`;
      const proposals = wrapping(program, bind, [node as Expression], LIKELIHOOD.high);
      const headline = fitting(`${subject} ${rest}`, `this ${rest}`);
      return [{ ...common, mistake: PLAIN_VALUE, headline, mark: mark("needs"), proposals }];
    }
    const wanted = headOf(needs);
    if (headOf(has) !== bind.monad.head || !wanted || wanted === bind.monad.head || wanted.kind === "arrow") return [];
    const rest = `is still wrapped in ${monad}, but ${words.code(needs)} is needed`;
    const headline = fitting(`${subject} ${rest}`, `this ${rest}`, `this is still wrapped in ${monad}`);

    return [{ ...common, mistake: WRAPPED_VALUE, headline, mark: mark("gives"), proposals: [] }];
  },
};
