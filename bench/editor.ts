// How long the server takes over edits and requests in a file of 10,000 lines, and its memory over many edits.
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";
import { bigProgram, CLI, ocamlc, quantile, race, scratchFile } from "./measure.js";

const uri = "untitled:big.ml";
/** Loaded into the server: on a signal, it collects garbage and reports what is left. */
const PROBE = `process.on("SIGUSR2", () => { gc(); gc(); const m = process.memoryUsage(); console.error(m.heapUsed + m.arrayBuffers); })`;

/** Times are in milliseconds, until the diagnostics are published. */
interface Editor {
  readonly opening: number;
  edit(line: number, from: number, to: number, inserted: string): Promise<number>;
  /** Until the answer. */
  complete(line: number, character: number): Promise<number>;
  /** How many diagnostics were last published. */
  shown(): number;
  megabytes(): Promise<string>;
  close(): void;
}

async function open(text: string, typingPause?: number): Promise<Editor> {
  const server = spawn(process.execPath, [
    "--expose-gc",
    "--import",
    `data:text/javascript,${PROBE}`,
    CLI,
    "lsp",
    "--stdio",
  ]);
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const reports = createInterface(server.stderr)[Symbol.asyncIterator]();
  let [version, shown, published] = [1, 0, (): void => undefined];
  connection.onNotification(
    "textDocument/publishDiagnostics",
    (params: { version?: number; diagnostics: unknown[] }) => {
      shown = params.diagnostics.length;
      if (params.version === version) published();
    },
  );
  connection.listen();
  const capabilities = { textDocument: { publishDiagnostics: { relatedInformation: true, versionSupport: true } } };
  await connection.sendRequest("initialize", {
    processId: null,
    rootUri: null,
    capabilities,
    initializationOptions: { typingPause },
  });
  const timed = (method: string, params: object): Promise<number> =>
    new Promise((resolve) => {
      const start = performance.now();
      published = () => resolve(performance.now() - start);
      connection.sendNotification(`textDocument/${method}`, params);
    });
  return {
    opening: await timed("didOpen", { textDocument: { uri, languageId: "ocaml", version, text } }),
    edit(line, from, to, inserted) {
      const range = { start: { line, character: from }, end: { line, character: to } };
      return timed("didChange", {
        textDocument: { uri, version: ++version },
        contentChanges: [{ range, text: inserted }],
      });
    },
    async complete(line, character) {
      const start = performance.now();
      await connection.sendRequest("textDocument/completion", { textDocument: { uri }, position: { line, character } });
      return performance.now() - start;
    },
    shown: () => shown,
    async megabytes() {
      server.kill("SIGUSR2");
      return (Number((await reports.next()).value) / 2 ** 20).toFixed(0);
    },
    close: () => server.kill(),
  };
}

/** Typed a character at a time and deleted again, this passes through syntax errors, unbound names and type errors. */
const TYPED = ' let pad s = String.length s + "x" in';

async function typeAt(editor: Editor, lines: readonly string[], line: number): Promise<number[]> {
  const column = lines[line].length;
  const times: number[] = [];
  for (let i = 0; i < TYPED.length; i++) times.push(await editor.edit(line, column + i, column + i, TYPED[i]));
  for (let i = TYPED.length; i > 0; i--) times.push(await editor.edit(line, column + i - 1, column + i, ""));
  return times;
}

/** Each is put in with one edit, and taken out with another. */
const WRONG = [' let size = 1 + "x" in', " let both = [1; 2.5] in", " let first = List.hd 3 in"];

/** With the usual pause, which a whole edit must not wait for. */
async function editWhole(editor: Editor, lines: readonly string[], line: number): Promise<number> {
  const [column, wrong] = [lines[line].length, WRONG[line % WRONG.length]];
  const time = await editor.edit(line, column, column, wrong);
  if (editor.shown() === 0) throw new Error(`the error on line ${line + 1} was not shown at once`);
  await editor.edit(line, column, column + wrong.length, "");
  return time;
}

function report(what: string, times: readonly number[]): void {
  const [median, high, most] = [0.5, 0.95, 1].map((share) => quantile(times, share).toFixed(0));
  console.log(`${times.length} ${what}: median ${median} ms, 95th percentile ${high} ms, most ${most} ms`);
}

async function withUsualSettings(text: string, lines: readonly string[], heads: readonly number[]): Promise<void> {
  const editor = await open(text);
  const spread = Array.from({ length: 200 }, (_, i) => heads[Math.floor((i * heads.length) / 200)]);
  const times: number[] = [];
  for (const line of spread) times.push(await editWhole(editor, lines, line));
  report("whole edits that make a type error", times);
  const answers: number[] = [];
  for (const line of spread) answers.push(await editor.complete(line + 1, lines[line + 1].length));
  report("completions", answers);
  editor.close();
}

export async function run(): Promise<void> {
  const text = bigProgram(10_000);
  const lines = text.split("\n");
  const heads = [...lines.keys()].filter((line) => /^let .* =$/.test(lines[line]));
  await withUsualSettings(text, lines, heads);
  // Without a pause every key is answered, so that each can be timed.
  const editor = await open(text, 0);
  const [whole] = race([ocamlc(scratchFile("big.ml", text))], 3);
  console.log(`opening: ${editor.opening.toFixed(0)} ms; ocamlc takes ${(whole * 1000).toFixed(0)} ms for every check`);
  for (const [place, first] of [
    ["top", 0],
    ["middle", heads.length >> 1],
    ["end", heads.length - 3],
  ] as const) {
    const times: number[] = [];
    for (const line of heads.slice(first, first + 3)) times.push(...(await typeAt(editor, lines, line)));
    report(`keys at the ${place}`, times);
  }
  const sizes = [await editor.megabytes()];
  for (let edits = 0, round = 1; edits < 5000; round++) {
    edits += (await typeAt(editor, lines, heads[(round * 37) % heads.length])).length;
    if (edits >= sizes.length * 1000) sizes.push(await editor.megabytes());
  }
  console.log(`memory after every 1,000 further edits: ${sizes.join(", ")} MB`);
  editor.close();
}
