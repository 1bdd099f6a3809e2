// The commands that serve editors and shells.

import { message } from "../../report/words.ts";
import { completionScript, SHELLS } from "../completions.ts";
import type { Declaration } from "./declaration.ts";

// biome-ignore format: a table
export function declareEditors(program: Declaration): void {
  program.subcommand("lsp --stdio", message("run the language server", "言語サーバーを起動する"))
    .flag("--stdio", message("talk over stdin and stdout (the default)", "標準入出力で通信する（既定）"))
    .flag("--clientProcessId <id>", message("exit when the process with this id does", "指定したプロセスが終了したら終了する"))
    .action(async () => (await import("../commands/lsp.ts")).lsp());

  program.subcommand("setup neovim", message("install the parser, queries and settings for an editor", "エディターにパーサー、クエリ、設定をインストールする"))
    .operand("<editor>", undefined, { choices: ["neovim", "helix", "emacs", "zed", "vscode"] })
    .flag("--dry-run", message("only show what would be written", "実際には書き込まず、書き込む内容だけを表示する"))
    .action(async (editor, flags) => (await import("../commands/setup.ts")).setup(editor, flags));

  program.subcommand("completions bash > ~/.local/share/bash-completion/completions/aozora-ts", message("print a script that completes this command in a shell", "シェルの補完スクリプトを出力する"))
    .operand("<shell>", undefined, { choices: SHELLS })
    .action((shell) => void process.stdout.write(completionScript(shell, program)));
}
