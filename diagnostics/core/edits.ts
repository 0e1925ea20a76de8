// The two plainest edits.
import type { Span, TextEdit } from "../../inference/index.js";

export const insertion = (at: number, text: string): TextEdit => ({ start: at, end: at, text });
export const replacement = ({ start, end }: Span, text: string): TextEdit => ({ start, end, text });
