// Checks one file of a batch, on whichever thread.
import { FORMATS, type FormatName, type Piece, pieceOf } from "../../reports/index.js";
import type { Workspace } from "../../workspace/index.js";
import { openDocument, type ProjectOptions } from "../files.js";
import { fixFile } from "../fix.js";
import { messageOf, style } from "../terminal.js";

export interface JobOptions extends ProjectOptions {
  readonly format: FormatName;
  readonly colour: boolean;
  readonly fix?: boolean;
  readonly watch?: boolean;
}

/** A piece, or why there is none. */
export type Result = Piece | string;

export function checkFile(workspace: Workspace, path: string, options: JobOptions): Result {
  try {
    if (options.fix) fixFile(workspace, path);
    return pieceOf(FORMATS[options.format], openDocument(workspace, path, !options.watch), style(options.colour));
  } catch (error) {
    const message = messageOf(error);
    return message.includes(path) ? message : `${path}: ${message}`;
  }
}
