import { expect, test } from "vitest";
import { applyEdits } from "../../../../inference/index.js";
import { NO_FILES } from "../../../../workspace/project/host.js";
import { Workspace } from "../../../../workspace/workspace.js";

const FILES = {
  "pile.mli": "type 'a t val empty : 'a t val push : 'a -> 'a t -> 'a t val to_list : 'a t -> 'a list",
  "ids.ml": "module Id : sig type t val show : t -> string end = struct type t = int let show = string_of_int end",
};

const host = {
  ...NO_FILES,
  read: (path) => FILES[path.replace("/p/", "")],
  list: (folder) => (folder === "/p" ? Object.keys(FILES).map((name) => ({ name, isFolder: false })) : []),
  parent: (path) => (path.startsWith("/p/") ? "/p" : undefined),
};

function errorIn(text) {
  const errors = new Workspace({ host }).document("/p/main.ml", text).errors();
  expect(errors).toHaveLength(1);
  const [{ at, message, fixes }] = errors;
  return { message, caret: text.slice(at.start, at.end), fixed: fixes().map(({ edits }) => applyEdits(text, edits)) };
}

test("a type that an `.mli` hides is told at its use, with the module's own conversion", () => {
  expect(errorIn("let n = List.length Pile.empty")).toEqual({
    message: "`pile.mli` hides what `'a Pile.t` is, so it does not mix with `'b list`",
    caret: "Pile.empty",
    fixed: ["let n = List.length (Pile.to_list Pile.empty)"],
  });
});

test("a signature in another file is not edited", () => {
  expect(errorIn("let s = Ids.Id.show 3")).toEqual({
    message: "the module's signature hides that `Ids.Id.t` is `int`",
    caret: "3",
    fixed: [],
  });
});

test("a type that could not be behind the abstract one is not put down to the `.mli`", () => {
  expect(errorIn('let s = Pile.push 1 "a"').message).not.toContain("hides");
});
