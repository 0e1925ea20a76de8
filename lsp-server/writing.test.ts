import { expect, test } from "vitest";
import { DIAGNOSTICS_IN_HOVER } from "./protocol.js";
import { CAPABLE, startServer } from "./testing/client.js";

const opened = async (text, capabilities = CAPABLE) => (await startServer(capabilities)).open(text);
const QUICK_FIXES = { context: { diagnostics: [], only: ["quickfix"] } };

test("a quick fix adds the missing cases", async () => {
  const file = await opened("type t = A | B of int | C\nlet f x =\n  ¦match x with\n  | A -> 0\n");
  const [action] = await file.request("codeAction", QUICK_FIXES);
  expect(action).toMatchObject({ title: "Add the 2 missing cases", diagnostics: [{ code: "missing-case" }] });
  expect(file.after(action.edit)).toContain('  | A -> 0\n  | B _ -> failwith "TODO"\n  | C -> failwith "TODO"\n');
});

test("a hole says what it needs, and offers what fits", async () => {
  const file = await opened("let f (name : string) (age : int) = String.length ¦_");
  expect(await file.diagnostics()).toMatchObject([
    { message: "this hole needs a value of type `string`", severity: 1 },
  ]);
  const actions = await file.request("codeAction", QUICK_FIXES);
  expect(actions[0].title).toBe("Guess: fill the hole with `name`");
  expect(actions.filter(({ title }) => title.includes("`age`"))).toEqual([]);
  expect(file.after(actions[0].edit)).toMatch(/String.length name$/);
});

test("at an error, the message is in the hover once, or not at all if the client puts it there", async () => {
  const hoverFor = async (capabilities) =>
    (await (await opened('let n = 1 + ¦"a"', capabilities)).request("hover")).contents.value;
  expect((await hoverFor(CAPABLE)).match(/`"a"`/g)).toHaveLength(1);
  expect(await hoverFor({ ...CAPABLE, experimental: { [DIAGNOSTICS_IN_HOVER]: true } })).toBe("```ocaml\nstring\n```");
});

test("an explanation falls back to the line's error, and has its fixes' edits and its text", async () => {
  const file = await opened("let total = 1\n¦let x = totl");
  const { fixes, text } = await file.request("whytype/explainError");
  expect(fixes).toMatchObject([{ lines: [{ text: "let x = total" }], replaced: [{ text: "let x = totl" }] }]);
  expect(file.after({ changes: { [file.uri]: fixes[0].edits } })).toBe("let total = 1\nlet x = total");
  expect(text).toMatch(/^error\[unbound-name\]: .*\n --> a\.ml:2:9\n/);
});
