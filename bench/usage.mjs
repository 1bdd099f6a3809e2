// Preloaded into a measured process; prints its CPU time in ms, that of all its threads, on stdout.

import { isMainThread } from "node:worker_threads";

if (isMainThread)
  process.on("exit", () => {
    const { user, system } = process.cpuUsage();
    console.log((user + system) / 1000);
  });
