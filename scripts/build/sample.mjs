import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";

for (const [page, ...flags] of [["out/sample.html"], ["out/sample-vertical.html", "--vertical"]]) {
  const args = ["dist/cli.js", "render", "corpus/sample.aozora", "-o", page, ...flags];
  execFileSync(process.execPath, args, { stdio: "inherit" });
  console.log(`Rendered corpus/sample.aozora to ${pathToFileURL(page)}`);
}
