// Where each thread starts.
import { WORKER_FLAG, work } from "./batch/threads.js";

if (process.argv[2] === WORKER_FLAG) work();
else import("./commands.js");
