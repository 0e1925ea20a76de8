// Where each thread starts.
import { isMainThread, parentPort, workerData } from "node:worker_threads";
import { work } from "./batch/threads.js";

if (isMainThread) import("./commands.js");
else work(workerData, (results) => parentPort?.postMessage(results));
