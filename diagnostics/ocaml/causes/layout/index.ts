// Causes in punctuation, which the layout of the code gives away. A new one is a file here and a line in this list.
import type { Recogniser } from "../cause.js";
import { assignment } from "./assignment.js";
import { misread } from "./misread.js";

export const LAYOUT_CAUSES: readonly Recogniser[] = [assignment, misread];
