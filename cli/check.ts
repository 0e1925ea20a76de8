// `whytype check`

import { javascript } from "../inference/index.js";
import { FORMATS } from "../reports/index.js";
import type { Workspace } from "../workspace/index.js";
import type { JobOptions } from "./batch/job.js";
import { Output } from "./batch/output.js";
import { checkAll } from "./batch/threads.js";
import { prepareEngine } from "./engine.js";
import { workspaceFor } from "./files.js";
import { hasColour } from "./terminal.js";
import { sourceFiles } from "./walk.js";

export interface CheckOptions extends Omit<JobOptions, "colour"> {
  readonly javascript?: boolean;
  readonly threads?: number;
}

/** The files that some paths stand for, and what went wrong in finding them. */
export function gather(
  workspace: Workspace,
  paths: readonly string[],
  withScripts = false,
): { files: string[]; complaints: string[] } {
  const found = [...new Set(paths.flatMap((given) => sourceFiles(given, withScripts)))];
  const files = found.filter((path) => typeof path === "string");
  const complaints = found.flatMap((path) => (typeof path === "string" ? [] : [path.message]));
  const none = withScripts
    ? `there are no source files in ${paths.join(", ")}`
    : `there are no .ml or .mli files in ${paths.join(", ")}; --javascript takes in JavaScript and TypeScript`;
  workspace.scripts.expect(files.filter(javascript.isScript));
  return { files, complaints: found.length > 0 ? complaints : [none] };
}

export async function check(paths: readonly string[], options: CheckOptions): Promise<number> {
  const workspace = workspaceFor(options);
  const { files, complaints } = gather(workspace, paths, options.javascript);
  await prepareEngine(files);
  const output = new Output(FORMATS[options.format], files.length + complaints.length);
  for (const complaint of complaints) output.add(complaint);
  for await (const result of checkAll(workspace, files, { ...options, colour: hasColour() }, options.threads))
    output.add(result);
  return output.end();
}
