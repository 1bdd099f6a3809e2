import { execFileSync } from "node:child_process";

const run = (command, ...args) =>
  execFileSync(command, args, { encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 26 });

/** The text of each page without its spaces, and what Poppler says of the file and of its fonts. */
export function readPdf(path) {
  const pages = run("pdftotext", "-raw", path, "-").split("\f").slice(0, -1);
  return {
    pages: pages.map((page) => page.replace(/\s/g, "")),
    info: run("pdfinfo", "-box", path),
    fonts: run("pdffonts", path),
  };
}
