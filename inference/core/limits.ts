// Bounds on the size of types, which a short program can make exponentially large.

/** The most distinct parts that one type may have. */
export const TYPE_SIZE_LIMIT = 20_000;
/** Types are walked by recursion, so their depth must fit the call stack. */
export const TYPE_DEPTH_LIMIT = 800;

export class TypeTooLarge extends Error {}
