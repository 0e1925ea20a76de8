// Follows edits, and knows whether someone is typing or has paused.
import { Emitter, type TextDocumentContentChangeEvent } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { TextEdit } from "../inference/index.js";
import { Draft, difference } from "../workspace/index.js";

function editOf(text: TextDocument, change: TextDocumentContentChangeEvent): TextEdit {
  if (!("range" in change)) return difference(text.getText(), change.text);
  const [start, end] = [change.range.start, change.range.end].map((at) => text.offsetAt(at)).sort((a, b) => a - b);
  return { start, end, text: change.text };
}

export class Typing {
  private readonly pauses = new Emitter<void>();
  readonly onPause = this.pauses.event;
  private readonly drafts = new WeakMap<TextDocument, Draft>();
  private typist: TextDocument | undefined;
  private timer: NodeJS.Timeout | undefined;

  /** `pause` is in milliseconds. With 0, no edit counts as typing. */
  constructor(private readonly pause: () => number) {}

  draftOf(text: TextDocument): Draft {
    const draft = this.drafts.get(text) ?? new Draft();
    this.drafts.set(text, draft);
    return draft;
  }

  /** Where the typing is, seen from one document. */
  seenFrom(text: TextDocument): "here" | "elsewhere" | undefined {
    return this.typist && (this.typist === text ? "here" : "elsewhere");
  }

  /** Applies a client's changes. */
  update(text: TextDocument, changes: readonly TextDocumentContentChangeEvent[], version: number): TextDocument {
    const keystrokes = changes.map((change) => {
      const edit = editOf(text, change);
      const isTyped = this.draftOf(text).edit(edit, text.getText().slice(edit.start, edit.end));
      TextDocument.update(text, [change], version);
      return isTyped;
    });
    clearTimeout(this.timer);
    this.typist = text;
    if (keystrokes.every(Boolean) && this.pause() > 0) this.timer = setTimeout(() => this.stop(), this.pause());
    else this.stop();
    return text;
  }

  paused(): Promise<void> {
    if (!this.typist) return Promise.resolve();
    return new Promise((resolve) => {
      const listener = this.onPause(() => resolve(listener.dispose()));
    });
  }

  private stop(): void {
    this.typist = undefined;
    this.pauses.fire();
  }
}
