import type { InputOptions } from "../../files/inputs.ts";
import { displayName } from "../../files/paths.ts";
import { expandArguments } from "../../files/wildcards.ts";
import { withSource } from "../../formats/source-buffer.ts";
import { printTree } from "../../syntax/print-tree.ts";
import { load } from "../../toolkit.ts";
import { eachFile } from "../failure.ts";
import { readAndWarn } from "../read.ts";
import { oneLine, print, printable } from "../terminal.ts";

export async function parse(paths: string[], flags: InputOptions): Promise<void> {
  const files = expandArguments(paths);
  const aozora = await load();
  await eachFile(files, async (file) => {
    const source = await readAndWarn(file, flags);
    const { dialect, header } = source.settings;
    const masked = source.format === "markdown" && (await withSource(source, ({ text }) => text));
    const document = aozora.parse(masked || source.text, { dialect, header });
    if (files.length > 1) print(`; ${oneLine(displayName(file))}\n`);
    print(printable(printTree(document.tree.walk(), source.text)));
    document.dispose();
  });
}
