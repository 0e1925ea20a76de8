// Arguments that are given as one tuple to a function that takes them one by one, where other errors hide the fix.
import { isFormat } from "../../../inference/index.js";
import { fitting, remarkAt } from "../../core/story.js";
import { isCall, spaced } from "../fixes/editing.js";
import { argumentText, takesArguments } from "../fixes/kinds/currying.js";
import { LIKELIHOOD } from "../fixes/proposal.js";
import { parentOf } from "../queries/ancestors.js";
import { describerAt } from "../queries/describer.js";
import { valueAt } from "../queries/forms.js";
import { nameOf } from "../queries/naming.js";
import { typeOfValue } from "../queries/solved.js";
import { outerSpan } from "../queries/tokens.js";
import { headOf, spineOf } from "../queries/types.js";
import type { Recogniser } from "./cause.js";

export const tupledArguments: Recogniser = {
  inContradiction({ program, problem: { node } }) {
    const { file } = program;
    const call = node.kind === "tuple" ? parentOf(file, node) : undefined;
    const value = call && isCall(call) && call.args.length === 1 ? valueAt(call.callee) : undefined;
    if (!value || !call || !isCall(call) || node.kind !== "tuple") return [];
    const { parameters, labels } = spineOf(typeOfValue(program, value));
    // A format decides how many more arguments follow it.
    const hasFormat = parameters.length > 1 && parameters.some((type) => isFormat(headOf(type)));
    const fits = hasFormat ? parameters.length <= node.elements.length : parameters.length === node.elements.length;
    if (!fits || labels.some(Boolean) || headOf(parameters[0])?.kind === "tuple") return [];
    const apart = node.elements.map((element) => argumentText(file, [element])).join(" ");
    const edits = [spaced(file, outerSpan(node), apart)];
    return [
      {
        node,
        mistake: "arguments in the wrong order or form",
        headline: fitting(takesArguments(nameOf({ file, node: call.callee }), true), takesArguments("this", true)),
        label: "this is one argument, a tuple",
        mark: remarkAt(file, call.callee.at, `this is ${describerAt(file, call).code(value.type)}`),
        notes: ["arguments are separated by spaces, as in `f a (g b)`"],
        proposals: [{ node, title: "pass the arguments one by one", edits, likelihood: LIKELIHOOD.high }],
        isCertain: true,
      },
    ];
  },
};
