// Writes the results of a batch as they come, with a line of progress on a terminal.
import { type Format, type Piece, total } from "../../reports/index.js";
import { complain, EXIT, isTerminal, print, write } from "../terminal.js";
import type { Result } from "./job.js";

/** In milliseconds. */
const PROGRESS = { after: 300, every: 100 };

const STANDARD_ERROR = {
  isOpen: (): boolean => isTerminal("stderr") && process.env.TERM !== "dumb",
  write: (text: string): void => write("stderr", text),
};

export class Output {
  private readonly pieces: Piece[] = [];
  private readonly complaints: string[] = [];
  private isFirst = true;
  private dueAt = Date.now() + PROGRESS.after;
  private showsProgress = false;

  constructor(
    private readonly format: Format,
    private readonly expected: number,
    private readonly terminal = STANDARD_ERROR,
  ) {
    if (typeof format.start === "string") print(format.start);
  }

  add(result: Result): void {
    if (typeof result === "string") {
      this.clearProgress();
      complain(result);
      this.complaints.push(result);
    } else if (typeof this.format.start === "string") {
      this.write(result);
      this.pieces.push({ ...result, text: "" });
    } else this.pieces.push(result);
    this.showProgress();
  }

  /** Gives the exit code. */
  end(): number {
    const { format, pieces, complaints } = this;
    const batch = { pieces, complaints };
    this.clearProgress();
    if (typeof format.start !== "string") print(format.start(batch));
    for (const piece of pieces) this.write(piece);
    print(format.end(batch));
    return complaints.length > 0 ? EXIT.couldNotRun : total(batch, "errors") > 0 ? EXIT.errors : EXIT.clean;
  }

  private write({ text }: Piece): void {
    if (!text) return;
    this.clearProgress();
    print(this.isFirst ? text : this.format.separator + text);
    this.isFirst = false;
  }

  private showProgress(): void {
    const done = this.pieces.length + this.complaints.length;
    if (done >= this.expected || Date.now() < this.dueAt || !this.terminal.isOpen()) return;
    // Output that does not end its lines would be overwritten.
    if (this.format.separator && isTerminal("stdout")) return;
    this.terminal.write(`\rchecked ${done} of ${this.expected} files\u001b[K`);
    [this.dueAt, this.showsProgress] = [Date.now() + PROGRESS.every, true];
  }

  private clearProgress(): void {
    if (this.showsProgress) this.terminal.write("\r\u001b[K");
    this.showsProgress = false;
  }
}
