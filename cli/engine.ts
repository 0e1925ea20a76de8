// Sets up V8's optimising compiler for the size of the job. Its defaults suit programs that run much longer.

/** Up to this many bytes of OCaml, the run is over before optimised code could pay for its compilation. */
const SMALL = 16_000;

const FOR_SMALL = ["--no-opt", "--no-sparkplug"];
/** Inlining less gives code that is nearly as fast, much sooner. */
const FOR_LARGE = ["--max-inlined-bytecode-size-cumulative=150", "--max-inlined-bytecode-size=100"];

/** V8 complains of a flag that it does not know, so only the versions that were tried get any. */
const NEWEST_TRIED = 14;

export async function prepareEngine(bytes: number): Promise<void> {
  if (Number.parseInt(process.versions.v8, 10) > NEWEST_TRIED) return;
  const { setFlagsFromString } = await import("node:v8");
  for (const flag of bytes <= SMALL ? FOR_SMALL : FOR_LARGE) setFlagsFromString(flag);
}
