#!/usr/bin/env node

import { fail } from "./failure.ts";
import { run } from "./program.ts";

for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE" && stream === process.stdout) fail(error, "stdout");
    process.exit();
  });
}

void run(process.argv.slice(2));
