// Every feature, at every offset of a program that is whole, cut short, or has a hole punched in it.
import { expect, test } from "vitest";
import { at } from "../testing/cursor.js";
import { completionsAt } from "./completion/completion.js";
import { editorDiagnostics } from "./errors.js";
import { hoverAt } from "./hover.js";
import { declarationAt, definitionAt, typeDefinitionAt } from "./navigation.js";
import { signatureAt } from "./signature.js";

const PROGRAM = `open List
(** A. *) type 'a t = N | C of { v : 'a } (** B. *)
module M (X : sig val n : int end) = struct
  let f ?(k = X.n) ~l () = match l with C { v } -> v.(k) | N -> Int.abs 1
end
let r = { contents = fun x -> \`A x } [@@a];;
r.contents "s"`;

test.each([
  ["whole", () => PROGRAM],
  ["cut short", (offset) => PROGRAM.slice(0, offset)],
  ["with a hole", (offset) => `${PROGRAM.slice(0, offset)} _ ${PROGRAM.slice(offset + 4)}`],
])("no feature fails or leaves a trace in a program that is %s", (_, textFor) => {
  for (let offset = 0; offset <= PROGRAM.length; offset++) {
    const { workspace, program, document } = at(textFor(offset));
    const before = document.signature();
    for (const ask of [completionsAt, signatureAt, hoverAt]) ask(program, offset);
    for (const find of [definitionAt, declarationAt, typeDefinitionAt]) find(workspace.sources, program, offset);
    for (const { fixes } of editorDiagnostics(document)) fixes();
    expect(document.signature()).toBe(before);
  }
});
