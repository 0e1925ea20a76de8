import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { folderWith } from "../cli/testing/run.js";
import { CAPABLE, startServer } from "./testing/client.js";

const FILES = { "lib/a.ml": "let x = 1", "b.ml": "let f = function 0 -> A.x + 1" };
const SETTINGS = { include: ["lib"], allow: ["missing-case"] };
const codes = (server) => expect.poll(() => server.codesIn("b.ml"), { timeout: 20_000 });

describe("a change on disk", () => {
  test("is watched for by a client that can, and taken in when it tells", async () => {
    const [root, registrations] = [folderWith(FILES), []];
    const capabilities = { ...CAPABLE, workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
    const server = await startServer(capabilities, SETTINGS, root, (connection) =>
      connection.onRequest("client/registerCapability", (params) => void registrations.push(...params.registrations)),
    );
    await expect.poll(() => registrations).toMatchObject([{ method: "workspace/didChangeWatchedFiles" }]);
    expect(registrations[0].registerOptions.watchers).toContainEqual({ globPattern: "**/dune" });
    expect(await (await server.openFile("b.ml")).diagnostics()).toEqual([]);
    writeFileSync(join(root, "lib/a.ml"), "let x = true");
    const changes = [{ uri: pathToFileURL(join(root, "lib/a.ml")).href, type: 2 }];
    await server.connection.sendNotification("workspace/didChangeWatchedFiles", { changes });
    await codes(server).toEqual(["type-clash"]);
  });

  test("is noticed by the server itself otherwise", async () => {
    const root = folderWith(FILES);
    const server = await startServer(CAPABLE, SETTINGS, root);
    const file = await server.openFile("b.ml");
    expect(await file.diagnostics()).toEqual([]);
    await file.request("hover");
    writeFileSync(join(root, "lib/a.ml"), "let x = true");
    await codes(server).toEqual(["type-clash"]);
  });
});

describe("a change of settings", () => {
  const change = ({ connection }, settings) =>
    connection.sendNotification("workspace/didChangeConfiguration", { settings });

  test("holds for open documents, with or without its section, and other settings leave ours alone", async () => {
    const server = await startServer(CAPABLE, {}, folderWith(FILES));
    await server.openFile("b.ml");
    await codes(server).toEqual(["unbound-name"]);
    await change(server, { whytype: { include: ["lib"] } });
    await codes(server).toEqual(["missing-case"]);
    await change(server, SETTINGS);
    await codes(server).toEqual([]);
    await change(server, { other: { include: [] } });
    const again = await server.open("let y = A.x", "untitled:again");
    expect(await again.diagnostics()).toEqual([]);
  });

  test("is asked for if the client only says that there is one", async () => {
    const capabilities = { ...CAPABLE, workspace: { configuration: true } };
    const server = await startServer(capabilities, {}, folderWith(FILES), (connection) =>
      connection.onRequest("workspace/configuration", ({ items }) =>
        items.map(({ section }) => (section === "whytype" ? SETTINGS : null)),
      ),
    );
    await server.openFile("b.ml");
    await codes(server).toEqual(["unbound-name"]);
    await change(server, null);
    await codes(server).toEqual([]);
  });
});

describe("a document that is no file", () => {
  test("gets no errors if it is an old version, but still has its types", async () => {
    const uri = `git:/project/a.ml?${encodeURIComponent('{"path":"/project/a.ml","ref":"~"}')}`;
    const file = await (await startServer()).open("let ¦n = 1 + Neighbour.x", uri);
    expect(await file.diagnostics()).toEqual([]);
    expect((await file.request("hover")).contents.value).toContain("n : int");
  });

  test("is an interface if its language says so", async () => {
    const server = await startServer();
    const file = await server.open("val f : int -> nothing", "untitled:Untitled-1", "ocaml.interface");
    expect((await file.diagnostics()).map(({ message }) => message)).toEqual(["there is no type `nothing`"]);
  });
});
