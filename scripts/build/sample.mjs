import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";

const OUTPUTS = [
  ["render", "out/sample.html"],
  ["render", "out/sample-vertical.html", "--vertical"],
  ["book", "out/sample.epub"],
];

for (const [command, output, ...flags] of OUTPUTS) {
  const args = ["dist/cli.js", command, "corpus/sample.aozora", "-o", output, ...flags];
  execFileSync(process.execPath, args, { stdio: "inherit" });
  console.log(`Wrote corpus/sample.aozora to ${pathToFileURL(output)}`);
}
