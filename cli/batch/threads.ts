// Shares a batch among threads. Each takes the next few files when it is free, and results come out in order.
import type { Worker } from "node:worker_threads";
import { javascript } from "../../inference/index.js";
import type { Workspace } from "../../workspace/index.js";
import { STANDARD_INPUT, workspaceFor } from "../files.js";
import { checkFile, type JobOptions, type Result } from "./job.js";

/** A thread takes as long to start and warm up as this many small files take to check. */
const FILES_FOR_EACH_THREAD = 100;
const MOST_THREADS = 8;
const FILES_AT_A_TIME = 4;

export interface Share {
  readonly paths: readonly string[];
  readonly options: JobOptions;
  /** Holds the first file that no thread has taken. */
  readonly next: Int32Array;
}

type Results = [number, Result][];

function takeSome(workspace: Workspace, { paths, options, next }: Share): Results {
  const first = Atomics.add(next, 0, FILES_AT_A_TIME);
  return paths.slice(first, first + FILES_AT_A_TIME).map((path, i) => [first + i, checkFile(workspace, path, options)]);
}

export const WORKER_FLAG = "--worker-thread";

export async function work(): Promise<void> {
  const { parentPort, workerData } = await import("node:worker_threads");
  if (!parentPort) throw new Error(`${WORKER_FLAG} is not for the command line`);
  const workspace = workspaceFor((workerData as Share).options);
  for (let results = takeSome(workspace, workerData); results.length > 0; results = takeSome(workspace, workerData))
    parentPort.postMessage(results);
}

/** Fixes must see each other's files, and scripts share one TypeScript program. */
async function threadsFor(paths: readonly string[], { fix }: JobOptions, wanted: number | undefined): Promise<number> {
  if (fix || paths.some((path) => path === STANDARD_INPUT || javascript.isScript(path))) return 1;
  const worthwhile = Math.min(MOST_THREADS, Math.floor(paths.length / FILES_FOR_EACH_THREAD));
  if (wanted || worthwhile < 2) return Math.min(wanted || 1, paths.length);
  return Math.min(worthwhile, (await import("node:os")).availableParallelism());
}

export async function* checkAll(
  workspace: Workspace,
  paths: readonly string[],
  options: JobOptions,
  wanted?: number,
): AsyncGenerator<Result> {
  const threads = await threadsFor(paths, options, wanted);
  if (threads > 1)
    yield* inParallel(workspace, { paths, options, next: new Int32Array(new SharedArrayBuffer(4)) }, threads - 1);
  else for (const path of paths) yield checkFile(workspace, path, options);
}

async function* inParallel(workspace: Workspace, share: Share, count: number): AsyncGenerator<Result> {
  const { Worker } = await import("node:worker_threads");
  const done = new Map<number, Result>();
  let [running, wake] = [count, (): void => undefined];
  const receive = (results: Results): void => {
    for (const [index, result] of results) done.set(index, result);
    wake();
  };
  const end = (): void => {
    running--;
    wake();
  };
  // The stack is that of the main thread, so that results do not depend on the thread. What a failed worker had is checked here.
  const start = (): Worker =>
    new Worker(process.argv[1], {
      argv: [WORKER_FLAG],
      workerData: share,
      resourceLimits: { stackSizeMb: 1.2, maxYoungGenerationSizeMb: 96 },
    });
  const workers = Array.from({ length: count }, () => start().on("message", receive).on("error", wake).on("exit", end));
  for (const [index, path] of share.paths.entries()) {
    while (!done.has(index)) {
      const own = takeSome(workspace, share);
      receive(own.length > 0 || running > 0 ? own : [[index, checkFile(workspace, path, share.options)]]);
      if (own.length > 0) await new Promise(setImmediate);
      else if (!done.has(index))
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
    }
    yield done.get(index) as Result;
    done.delete(index);
  }
  for (const worker of workers) worker.unref();
}
