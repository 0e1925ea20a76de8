// Keeps to the protocol's order: `initialize` first and once, and after `shutdown` nothing but `exit`.
import {
  ErrorCodes,
  Message,
  type MessageStrategy,
  type MessageWriter,
  type ResponseMessage,
} from "vscode-languageserver";

type Stage = "new" | "running" | "shut down";

function refusal(stage: Stage, method: string): ResponseMessage["error"] {
  if (stage === "new")
    return method === "initialize"
      ? undefined
      : { code: ErrorCodes.ServerNotInitialized, message: "`initialize` must come first" };
  if (stage === "shut down") return { code: ErrorCodes.InvalidRequest, message: "the server has been shut down" };
  return method === "initialize"
    ? { code: ErrorCodes.InvalidRequest, message: "the server is initialized already" }
    : undefined;
}

/** A request out of turn gets an error, and a notification is dropped. */
export function lifecycle(writer: MessageWriter): MessageStrategy {
  let stage: Stage = "new";
  return {
    handleMessage(message, next) {
      if (Message.isNotification(message))
        return stage === "running" || message.method === "exit" ? next(message) : undefined;
      if (!Message.isRequest(message)) return next(message);
      const response: ResponseMessage = { jsonrpc: "2.0", id: message.id, error: refusal(stage, message.method) };
      if (response.error) return writer.write(response);
      if (message.method === "initialize") stage = "running";
      if (message.method === "shutdown") stage = "shut down";
      return next(message);
    },
  };
}
