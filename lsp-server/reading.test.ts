import { basename } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../cli/testing/run.js";
import { CAPABLE, startServer } from "./testing/client.js";

const FILES = {
  "shape.mli": "type t\n\nval make : size:int -> unit -> t\n(** [make ~size ()] is a {b square}. *)",
  "shape.ml": "type t = int\nlet make ~size () = size",
  "main.ml": "let box = Shape.make ~size:2 ()\nlet next = twice 1\nlet pair = (box, box)",
  "ocaml/stdlib.mli": "val twice : int -> int\n(** Doubles. *)",
  "ocaml/stdlib.ml": "let twice n = Secret.times 2 n",
  "ocaml/Makefile.config": "",
};
const RICH = {
  textDocument: {
    ...CAPABLE.textDocument,
    completion: { completionItem: { documentationFormat: ["markdown"] } },
    signatureHelp: { signatureInformation: { parameterInformation: { labelOffsetSupport: true } } },
  },
};

const project = (capabilities = RICH) => startServer(capabilities, { stdlib: "ocaml" }, folderWith(FILES));
const place = ({ uri, range }) => `${basename(uri)}:${range.start.line + 1}`;

test("doc comments are in hovers and completion, from the project and from the installed library", async () => {
  const server = await project();
  const make = await server.openFile("main.ml", "make");
  expect((await make.request("hover")).contents.value).toMatch(/```\n\n`make ~size \(\)` is a \*\*square\*\*\.$/);
  expect(await make.request("completion")).toMatchObject([
    { label: "make", documentation: { value: expect.stringContaining("**square**") } },
  ]);
  expect((await make.request("hover", { position: { line: 1, character: 12 } })).contents.value).toContain("Doubles.");
});

test("a client without Markdown gets them as they are written", async () => {
  const make = await (await project({})).openFile("main.ml", "make");
  expect((await make.request("completion"))[0].documentation).toBe("[make ~size ()] is a {b square}.");
});

test("signature help marks the labelled parameter", async () => {
  const marked = async (capabilities) => {
    const { signatures, activeParameter } = await (
      await (await project(capabilities)).openFile("main.ml", "2")
    ).request("signatureHelp");
    return [signatures[0].label, signatures[0].parameters[activeParameter].label];
  };
  expect(await marked(RICH)).toEqual(["Shape.make : size:int -> unit -> Shape.t", [13, 21]]);
  expect((await marked({}))[1]).toBe("size:int");
});

test("a label is completed in place of its sign", async () => {
  const file = await (await startServer()).open("let f ~size () = size + 1\nlet n = f ~s¦");
  const [{ label, textEdit }] = await file.request("completion");
  expect([label, file.after({ changes: { [file.uri]: [textEdit] } }).slice(-8)]).toEqual(["~size", "f ~size:"]);
});

test.each([
  ["make", "definition", "shape.ml:2"],
  ["make", "declaration", "shape.mli:3"],
  ["Shape", "definition", "shape.ml:1"],
  ["Shape", "declaration", "shape.mli:1"],
  ["twice", "definition", "stdlib.ml:1"],
  ["twice", "declaration", "stdlib.mli:1"],
  ["box", "typeDefinition", "shape.ml:1"],
])("from %s, %s leads to %s", async (word, request, target) => {
  expect(place(await (await (await project()).openFile("main.ml", word)).request(request))).toBe(target);
});

test("a file of the installed library gets no errors", async () => {
  expect(await (await (await project()).openFile("ocaml/stdlib.ml")).diagnostics()).toEqual([]);
});

test("the other file of a module is named, and a missing interface is inferred", async () => {
  const server = await project();
  const other = async (name) => (await server.openFile(name)).request("whytype/otherFile");
  expect(await other("shape.mli")).toEqual({ uri: expect.stringMatching(/shape\.ml$/), exists: true });
  expect(await other("main.ml")).toEqual({
    uri: expect.stringMatching(/main\.mli$/),
    exists: false,
    inferred: "val box : Shape.t\nval next : int\nval pair : Shape.t * Shape.t\n",
  });
});

test("workspace symbols come from files that are not open", async () => {
  const symbols = await (await project()).connection.sendRequest("workspace/symbol", { query: "mak" });
  expect(symbols.map(({ name, containerName, location }) => `${containerName}.${name} ${place(location)}`)).toEqual([
    "Shape.make shape.ml:2",
    "Shape.make shape.mli:3",
  ]);
});

test("a name's definition and uses are highlighted", async () => {
  const highlights = await (await (await project()).openFile("main.ml", "box)")).request("documentHighlight");
  expect(highlights.map(({ range, kind }) => [range.start.line, kind])).toEqual([
    [0, 3],
    [2, 2],
    [2, 2],
  ]);
});
