import { once } from "node:events";
import { describe, expect, test } from "vitest";
import { CancellationTokenSource } from "vscode-languageserver/node";
import { CAPABLE, startServer } from "./testing/client.js";

const BAD = 'let double n = 2 * n\nlet x = double ¦"a"\n';
const opened = async (text, capabilities) => (await startServer(capabilities)).open(text);

describe("diagnostics", () => {
  test("are pushed with their steps, follow edits, and are cleared on closing", async () => {
    const file = await opened(BAD);
    const [error] = await file.diagnostics();
    expect([file.text.getText(error.range), error.code, error.source]).toEqual(['"a"', "type-clash", "whytype"]);
    expect(error.relatedInformation.map(({ location }) => file.text.getText(location.range))).toContain("*");
    await file.replace('"a"', "1");
    expect(await file.diagnostics()).toEqual([]);
    await file.replace("2 *", "2. *.");
    expect(await file.diagnostics()).toHaveLength(1);
    await file.close();
    await expect.poll(() => file.latest().diagnostics).toEqual([]);
  });

  test("are pulled, and then not pushed, if the client asks for that", async () => {
    const { open, capabilities, published } = await startServer({ textDocument: { diagnostic: {} } });
    const file = await open(BAD);
    expect(capabilities.diagnosticProvider).toBeDefined();
    expect((await file.request("diagnostic")).items).toHaveLength(1);
    await file.request("hover");
    expect(published).toEqual([]);
  });

  test("are never stale after a burst of edits", async () => {
    const { open, published } = await startServer();
    const file = await open("let x = 0 + 0");
    for (let i = 0; i < 60; i++) file.replace(i % 2 ? '"a"' : "0", i % 2 ? "0" : '"a"');
    await file.diagnostics();
    for (const { version, diagnostics } of published) expect(diagnostics.length).toBe(1 - (version % 2));
    expect(published.length).toBeLessThan(30);
  });

  test("count in UTF-16, in an untitled document with CRLF", async () => {
    const file = await (await startServer()).open('let a = 1\r\nlet s = "😀" ^ 2\r\n', "untitled:Untitled-1");
    const [{ range, relatedInformation }] = await file.diagnostics();
    expect(range.start).toEqual({ line: 1, character: 15 });
    expect(relatedInformation[0].location.uri).toBe("untitled:Untitled-1");
  });
});

test("a client that supports little gets only what it supports", async () => {
  const { open, capabilities } = await startServer({});
  const file = await open(BAD);
  const [error] = await file.diagnostics();
  expect([capabilities.codeActionProvider, capabilities.diagnosticProvider, capabilities.renameProvider]).toEqual([
    undefined,
    undefined,
    true,
  ]);
  expect([error.relatedInformation, file.latest().version]).toEqual([undefined, undefined]);
  expect(error.message).toMatch(
    /why an int: it becomes `n` in `double`, and `2 \* n` needs `n` to be an int \(line 1\)/,
  );
  expect((await file.request("hover")).contents.kind).toBe("plaintext");
  expect((await file.request("documentSymbol"))[0].location.uri).toBe(file.uri);
});

test("hover gives the type, and what the place does in an error", async () => {
  const { value } = (await (await opened(BAD.replace("¦", "").replace("* n", "¦* n"))).request("hover")).contents;
  expect(value).toContain("```ocaml\n( * ) : int -> int -> int\n```");
  expect(value).toContain("Here: `2 * n` needs `n` to be an int.");
});

test("a quick fix removes the error", async () => {
  const file = await opened("let total = 1\nlet x = to¦tl");
  const [action] = await file.request("codeAction", { context: { diagnostics: [], only: ["quickfix"] } });
  expect(action).toMatchObject({ kind: "quickfix", diagnostics: [{ code: "unbound-name" }] });
  expect(file.after(action.edit)).toBe("let total = 1\nlet x = total");
});

test("a guess says that it is one, and is not preferred", async () => {
  const file = await opened("let next x = x +. ¦1");
  const actions = await file.request("codeAction", { context: { diagnostics: [], only: ["quickfix"] } });
  expect(actions).toMatchObject(new Array(2).fill({ title: expect.stringMatching(/^Guess: /), isPreferred: false }));
});

test("an action writes out the inferred type, in the form of edit that the client prefers", async () => {
  const file = await opened("let ¦f x = x + 1", {
    ...CAPABLE,
    workspace: { workspaceEdit: { documentChanges: true } },
  });
  const [{ edit }] = await file.request("codeAction", { context: { diagnostics: [] } });
  expect(edit.documentChanges[0].textDocument.version).toBe(1);
  expect(file.after({ changes: { [file.uri]: edit.documentChanges[0].edits } })).toBe("let f (x : int) : int = x + 1");
});

test("hints, symbols and completion", async () => {
  const file = await opened("type t = A | B\nlet f x = List.¦\n");
  const whole = { start: { line: 0, character: 0 }, end: { line: 9, character: 0 } };
  expect((await file.request("inlayHint", { range: whole })).map(({ label }) => label)).toEqual(["(", " : 'a) : 'b"]);
  const symbols = await file.request("documentSymbol");
  expect(symbols.map(({ name, children }) => [name, children.length])).toEqual([
    ["t", 2],
    ["f", 0],
  ]);
  expect(await file.request("completion")).toContainEqual(
    expect.objectContaining({ label: "length", detail: "'a list -> int" }),
  );
});

test("definition, references and rename", async () => {
  const file = await opened("let n = 1\nlet f m = ¦n + m + n");
  expect((await file.request("definition")).range.start).toEqual({ line: 0, character: 4 });
  expect(await file.request("references", { context: { includeDeclaration: true } })).toHaveLength(3);
  expect(await file.request("references", { context: { includeDeclaration: false } })).toHaveLength(2);
  expect(file.text.getText(await file.request("prepareRename"))).toBe("n");
  expect(file.after(await file.request("rename", { newName: "k" }))).toBe("let k = 1\nlet f m = k + m + k");
  await expect(file.request("rename", { newName: "m" })).rejects.toThrow("would capture a name");
});

test("an error and a type can be explained", async () => {
  const file = await opened(BAD);
  const error = await file.request("whytype/explainError");
  expect(error.slice.map(({ range }) => file.text.getText(range))).toEqual(
    expect.arrayContaining(['"a"', "double", "n", "*"]),
  );
  expect(error.paths[0].steps[0]).toMatchObject({
    role: "start",
    excerpt: { before: "let x = double ", code: '"a"', after: "" },
  });
  expect(error).toMatchObject({
    types: { actual: "string", expected: "int" },
    marks: [{ message: "this is `string`" }, { message: "needs `int`" }],
    reasons: [{ title: "why an int" }],
    holed: [{ text: "let double n = □ * n" }, { text: 'let x = double "a"' }],
  });
  const type = await file.request("whytype/explainType", { position: { line: 0, character: 5 } });
  expect(type.paths.map(({ title }) => title)).toEqual(["why `n` is an int", "why the result is an int"]);
  expect(await file.request("whytype/explainError", { position: { line: 0, character: 1 } })).toBeNull();
});

test("values can be searched by type", async () => {
  const file = await opened(BAD);
  expect((await file.request("whytype/search", { type: "int -> int" }))[0]).toEqual({
    name: "double",
    type: "int -> int",
  });
  await expect(file.request("whytype/search", { type: "int ->" })).rejects.toMatchObject({ code: -32803 });
});

test("a request can be cancelled, and one that an edit overtakes is turned down", async () => {
  const file = await opened(`${"let a = 1 + 2\n".repeat(20_000)}let x = ¦a`);
  const source = new CancellationTokenSource();
  const cancelled = file.request("hover", {}, source.token);
  source.cancel();
  const overtaken = file.request("hover");
  file.replace("1 + 2", "3");
  await Promise.all([
    expect(cancelled).rejects.toMatchObject({ code: -32800 }),
    expect(overtaken).rejects.toMatchObject({ code: -32801 }),
  ]);
});

test("nothing that a client sends ends the server, until it says exit", async () => {
  const { server, connection, open } = await startServer();
  const file = await open(BAD);
  await file.diagnostics();
  for (const body of ["{not json", "[]", "null", '{"jsonrpc":"2.0","method":"textDocument/didChange","params":{}}']) {
    server.stdin.write(`Content-Length: ${body.length}\r\n\r\n${body}`);
  }
  server.stdin.write("Nonsense: 1\r\n\r\n");
  await expect(connection.sendRequest("no/such/method")).rejects.toMatchObject({ code: -32601 });
  await expect(connection.sendRequest("textDocument/hover", {})).rejects.toMatchObject({ code: -32603 });
  expect(await file.request("hover", { textDocument: { uri: "file:///closed.ml" } })).toBeNull();
  expect(await file.request("hover", { position: { line: 99, character: 99 } })).toBeNull();
  expect(await file.request("hover")).not.toBeNull();
  await connection.sendRequest("shutdown");
  connection.sendNotification("exit");
  expect(await once(server, "exit")).toEqual([0, null]);
});
