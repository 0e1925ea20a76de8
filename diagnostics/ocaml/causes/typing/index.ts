// Causes that the types give away. A new one is a file here and a line in this list. The first that holds is told.
import type { Recogniser } from "../cause.js";

export const TYPING_CAUSES: readonly Recogniser[] = [];
