// Types into a document as an editor does, and tells what is on show.
import { applyEdits } from "../../inference/index.js";
import { Draft } from "../typing/draft.js";
import { Workspace } from "../workspace.js";

const CLOSERS = { "(": ")", "[": "]", "{": "}", '"': '"' };

/** `¦` marks the cursor. With `closes`, brackets and quotes come in pairs, and are typed over. */
export function typist(marked, closes = false) {
  const [workspace, draft] = [new Workspace(), new Draft()];
  let [text, cursor] = [marked.replace("¦", ""), marked.indexOf("¦")];
  const closers = [];
  const show = (typing) =>
    draft.show(workspace.ocamlDocument("a.ml", text), typing).shown.map(({ at, message }) => ({
      on: text.slice(at.start, at.end),
      line: text.slice(0, at.start).split("\n").length,
      message,
    }));
  const edit = (start, end, inserted) => {
    const isTyped = draft.edit({ start, end, text: inserted }, text.slice(start, end));
    text = applyEdits(text, [{ start, end, text: inserted }]);
    return show(isTyped ? "here" : undefined);
  };
  function press(key) {
    if (key === "\b") return edit(--cursor, cursor + 1, "");
    const start = cursor++;
    if (key === closers.at(-1) && key === text[start]) return edit(start, cursor, closers.pop());
    const closer = closes && closers.at(-1) !== '"' ? CLOSERS[key] : undefined;
    if (closer) closers.push(closer);
    return edit(start, start, key + (closer ?? ""));
  }
  show(undefined);
  return {
    /** What is on show after each key. `\b` is a backspace. */
    type: (keys) => [...keys].map(press),
    replace: (old, inserted) => edit(text.indexOf(old), text.indexOf(old) + old.length, inserted),
    pause: () => show(undefined),
    text: () => text,
  };
}
