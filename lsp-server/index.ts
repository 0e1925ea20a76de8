// The language server: the protocol, as a thin layer on the language service.
import { createConnection, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";
import { lifecycle } from "./lifecycle.js";
import { listen } from "./server.js";

/** How long the messages that came before the end of the input have, an `exit` among them. In milliseconds. */
const LAST_WORDS = 1000;

export function serve(): void {
  const [reader, writer] = [new StreamMessageReader(process.stdin), new StreamMessageWriter(process.stdout)];
  // After a bad header the reader leaves the rest of its buffer unread until more comes, so it is told that some has.
  reader.onError(() => setImmediate(() => process.stdin.emit("data", Buffer.alloc(0))));
  process.stdin.on("close", () => setTimeout(() => process.exit(0), LAST_WORDS).unref());
  listen(createConnection(reader, writer, { messageStrategy: lifecycle(writer) }));
}
