// The language server: the protocol, as a thin layer on the language service.
import { createConnection, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";
import { listen } from "./server.js";

export function serve(): void {
  const reader = new StreamMessageReader(process.stdin);
  // After a bad header the reader leaves the rest of its buffer unread until more comes, so it is told that some has.
  reader.onError(() => setImmediate(() => process.stdin.emit("data", Buffer.alloc(0))));
  process.stdin.on("close", () => process.exit(0));
  listen(createConnection(reader, new StreamMessageWriter(process.stdout)));
}
