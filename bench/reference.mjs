import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

/** The reference parser in a process of its own, so that runs of the two can alternate. */
export async function startReference() {
  const script = fileURLToPath(new URL("reference.py", import.meta.url));
  const child = spawn(process.env.PYTHON ?? "python3", [script], {
    stdio: ["pipe", "pipe", "ignore"],
  });
  child.on("error", () => {});
  const replies = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  if ((await replies.next()).done) {
    console.error("The reference parser is missing: pip install aozora==0.5.0");
    process.exit(1);
  }
  return {
    /** The milliseconds to parse and render all the texts. */
    async time(texts) {
      child.stdin.write(`${JSON.stringify(texts)}\n`);
      return JSON.parse((await replies.next()).value);
    },
    async stop() {
      child.stdin.end();
      await once(child, "exit");
    },
  };
}
