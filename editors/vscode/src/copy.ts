// Puts a chapter on the clipboard in the notation of a novel site.

import * as vscode from "vscode";
import { withLine } from "../../../ts/assist/words.ts";
import { convert } from "../../../ts/formats/convert.ts";
import { formatOf } from "../../../ts/formats/names.ts";
import { Failure } from "../../../ts/report/report.ts";
import { message } from "../../../ts/report/words.ts";
import { openDocumentAt } from "./chapters.ts";
import type { Connection } from "./connection.ts";
import { nameOf } from "./files.ts";
import { inputOf } from "./manuscript.ts";
import { NO_TEXT, tell } from "./tell.ts";
import { shown } from "./words.ts";

const SITES = [
  { to: "kakuyomu", site: message("Kakuyomu", "カクヨム") },
  { to: "narou", site: message("Narou (小説家になろう)", "小説家になろう") },
  { to: "pixiv", site: message("pixiv", "pixiv") },
] as const;

const LAST_SITE = "lastSite";

export async function copyForSite(
  connection: Connection,
  memory: vscode.Memento,
  uri: vscode.Uri | undefined,
): Promise<void> {
  if (!uri) throw new Failure(NO_TEXT);
  const isLast = ({ to }: { to: string }): number => Number(to === memory.get(LAST_SITE));
  const choices = SITES.map((each) => ({ ...each, label: shown(each.site) }));
  const choice = await vscode.window.showQuickPick(
    choices.sort((a, b) => isLast(b) - isLast(a)),
    { placeHolder: shown(message("Copy for which site?", "投稿先を選んでください")) },
  );
  if (!choice) return;
  const { to, site } = choice;
  await memory.update(LAST_SITE, to);

  const { dialect, header, encoding } = await connection.ask("aozora/settings", {
    uri: String(uri),
  });
  const isMarkdown = openDocumentAt(String(uri))?.languageId === "markdown";
  const from = isMarkdown ? "markdown" : formatOf(uri.path);
  const input = await inputOf(uri, encoding);
  const { text, reports } = await convert(input, { from, to, dialect, header, encoding });
  await vscode.env.clipboard.writeText(text);
  await tell(
    message("Copied {name} for {site}.", "{name} を{site}の記法でコピーしました。", {
      name: nameOf(uri),
      site,
    }),
    reports.map(withLine).map(shown),
  );
}
