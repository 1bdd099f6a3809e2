// VS Code's extension holds all that it needs, so there is only something to say.

import { message } from "../report/words.ts";
import type { Plan } from "./plan.ts";

// biome-ignore format: a table
const STEPS = [
  message("VS Code needs the extension, not this command, so nothing was written.", "VS Code では、このコマンドではなく拡張機能を使います。ファイルは書き込んでいません。"),
  message("1. Get the .vsix file from a release. In a clone of tree-sitter-aozora, this builds it as out/aozora.vsix: npm run vscode", "1. リリースから .vsix ファイルを入手します。tree-sitter-aozora を clone している場合は、次のコマンドで out/aozora.vsix を作成できます: npm run vscode"),
  message('2. Choose it in "Extensions: Install from VSIX...", or run: code --install-extension FILE.vsix', "2. 「拡張機能: VSIX からのインストール...」で選択するか、次を実行します: code --install-extension ファイル名.vsix"),
  message('3. Open the folder of your manuscript, and run "Aozora: Use for This Folder" from the Command Palette.', "3. 原稿のフォルダーを開き、コマンドパレットで「Aozora: このフォルダーで使う」を実行します。"),
];

export const vscode = (): Plan => ({ files: [], advice: STEPS });
