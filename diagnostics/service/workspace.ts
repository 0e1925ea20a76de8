// The documents that are open in an editor.
import type { Program } from "../../inference/index.js";
import { Document } from "../document.js";

export class Workspace {
  private readonly documents = new Map<string, Document>();

  /** The document at a path, brought up to date with a text. */
  document(path: string, text: string): Document {
    const known = this.documents.get(path);
    // If checking fails half way, the next call starts afresh.
    this.documents.delete(path);
    known?.update(text);
    const document = known ?? new Document(path, text);
    this.documents.set(path, document);
    return document;
  }

  close(path: string): void {
    this.documents.delete(path);
  }

  /** The programs in which a definition of this document may be used, itself first. */
  around(document: Document): Program[] {
    return [document.program];
  }

  /** What those programs would be with other texts. */
  recheck(programs: readonly Program[], texts: readonly string[]): Program[] {
    return programs.map(({ file }, i) => new Document(file.path, texts[i]).program);
  }
}
