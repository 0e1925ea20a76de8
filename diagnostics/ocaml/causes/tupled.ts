// Arguments that are given as one tuple to a function that takes them one by one, where other errors hide the fix.
import { fitting, remarkAt } from "../../core/story.js";
import { isCall } from "../fixes/editing.js";
import { takesArguments } from "../fixes/kinds/currying.js";
import { parentOf } from "../queries/ancestors.js";
import { Describer } from "../queries/describer.js";
import { valueAt } from "../queries/forms.js";
import { nameOf } from "../queries/naming.js";
import { headOf, spineOf } from "../queries/types.js";
import type { Recogniser } from "./cause.js";

export const tupledArguments: Recogniser = {
  inContradiction({ program: { file }, problem: { node } }) {
    const call = node.kind === "tuple" ? parentOf(file, node) : undefined;
    const value = call && isCall(call) && call.args.length === 1 ? valueAt(call.callee) : undefined;
    if (!value || !call || !isCall(call) || node.kind !== "tuple") return [];
    const { parameters, labels } = spineOf(value.type);
    if (parameters.length !== node.elements.length || labels.some(Boolean) || headOf(parameters[0])?.kind === "tuple")
      return [];
    return [
      {
        node,
        mistake: "arguments in the wrong order or form",
        headline: fitting(takesArguments(nameOf({ file, node: call.callee }), true), takesArguments("this", true)),
        label: "this is one argument, a tuple",
        mark: remarkAt(file, call.callee.at, `this is ${new Describer(file).code(value.type)}`),
        notes: ["arguments are separated by spaces, as in `f a (g b)`"],
        proposals: [],
        isCertain: true,
      },
    ];
  },
};
