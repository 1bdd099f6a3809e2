import { flatten, highlights } from "../../assist/highlights.ts";
import { classFor, THEME, themeStylesheet } from "../../assist/theme.ts";
import { writtenText } from "../../document/masked-buffer.ts";
import type { TextBuffer } from "../../document/text-buffer.ts";
import type { InputOptions } from "../../files/inputs.ts";
import { displayName } from "../../files/paths.ts";
import { expandArguments } from "../../files/wildcards.ts";
import { withSource } from "../../formats/source-buffer.ts";
import { escapeHtml } from "../../html/escape.ts";
import { htmlShell } from "../../html/shell.ts";
import { eachFile } from "../failure.ts";
import { readAndWarn } from "../read.ts";
import { paint, print, printable } from "../terminal.ts";

export interface HighlightFlags extends InputOptions {
  html?: boolean;
}

type Write = (text: string, capture?: string) => string;

const toTerminal: Write = (text, capture) =>
  capture
    ? text
        .split("\n")
        .map((line) => paint(THEME[capture][0], printable(line)))
        .join("\n")
    : printable(text);

const toHtml: Write = (text, capture) =>
  capture ? `<span class="${classFor(capture)}">${escapeHtml(text)}</span>` : escapeHtml(text);

function colour(buffer: TextBuffer, write: Write): string {
  const piece = (start: number, end: number, capture?: string): string =>
    write(writtenText(buffer).slice(start, end).replace(/\r\n?/g, "\n"), capture);
  let output = "";
  let done = 0;
  for (const { start, end, name } of flatten(
    highlights(buffer, { start: 0, end: buffer.length }),
  )) {
    output += piece(done, start) + piece(start, end, name);
    done = end;
  }
  return output + piece(done, buffer.length);
}

const style = `
html { color-scheme: light dark; }
pre { margin: 1em; line-height: 1.7; white-space: pre-wrap; }
${themeStylesheet()}
`;

export async function highlight(paths: string[], flags: HighlightFlags): Promise<void> {
  const files = expandArguments(paths);
  let body = "";
  await eachFile(files, async (file) => {
    const output = await withSource(await readAndWarn(file, flags), (buffer) =>
      colour(buffer, flags.html ? toHtml : toTerminal),
    );
    if (flags.html) body += `<pre>\n${output}</pre>\n`;
    else print(output);
  });
  const title = files.map(displayName).join(", ");
  if (body !== "") print(htmlShell({ title, style }, `<body>\n${body}`));
}
