import { expect, test, vi } from "vitest";
import { prepareEngine } from "./engine.js";

const flags = vi.hoisted(() => []);
vi.mock("node:v8", () => ({ setFlagsFromString: (flag) => flags.push(flag) }));

test("a large job leaves alone the one limit that V8 cannot have changed while it compiles", async () => {
  vi.spyOn(process, "versions", "get").mockReturnValue({ ...process.versions, v8: "11.3.0" });
  await prepareEngine(["a.ml", "b.ml", "c.ml", "d.ml", "e.ml"]);
  expect(flags).not.toEqual([]);
  expect(flags.filter((flag) => flag.startsWith("--max-inlined-bytecode-size="))).toEqual([]);
});
