// The manuscript in the Explorer: its chapters in the book's order, each with its count.

import * as vscode from "vscode";
import { settled } from "../../../ts/assist/settled.ts";
import { COUNT } from "../../../ts/assist/words.ts";
import type { Chapter, Manuscript, Notice } from "../../../ts/lsp/protocol.ts";
import { filled } from "../../../ts/report/words.ts";
import type { Chapters } from "./chapters.ts";
import type { Connection } from "./connection.ts";
import type { Counted } from "./counter.ts";
import { isSame } from "./files.ts";
import { workspaceManuscript } from "./manuscript.ts";
import { noticesOf } from "./tell.ts";
import { shown } from "./words.ts";

const WAS_SHOWN = "chaptersWereShown";

const opening = (uri: string): vscode.Command => ({
  command: "vscode.open",
  title: "",
  arguments: [vscode.Uri.parse(uri)],
});

const chapterItem = ({ uri, path, title, count, fault }: Chapter): vscode.TreeItem => ({
  id: uri,
  label: title,
  description: count ? shown(filled(COUNT, count)) : fault,
  tooltip: fault ? `${path}\n${fault}` : path,
  resourceUri: vscode.Uri.parse(uri),
  iconPath: fault ? new vscode.ThemeIcon("error") : vscode.ThemeIcon.File,
  contextValue: "chapter",
  command: opening(uri),
});

const noticeItem = ({ message, severity }: Notice, settingsFile?: string): vscode.TreeItem => ({
  label: "",
  description: message,
  tooltip: message,
  iconPath: new vscode.ThemeIcon(severity === "error" ? "error" : "info"),
  command: settingsFile ? opening(settingsFile) : undefined,
});

const itemsOf = (manuscript: Manuscript): vscode.TreeItem[] => [
  ...manuscript.chapters.map(chapterItem),
  ...noticesOf(manuscript).map((notice) => noticeItem(notice, manuscript.settingsFile)),
];

export function showChapters(
  connection: Connection,
  chapters: Chapters,
  onCount: vscode.Event<Counted>,
  memory: vscode.Memento,
): vscode.Disposable {
  let manuscript: Manuscript | null = null;
  let items: vscode.TreeItem[] = [];
  const changed = new vscode.EventEmitter<void>();
  const view = vscode.window.createTreeView<vscode.TreeItem>("aozora.chapters", {
    treeDataProvider: {
      onDidChangeTreeData: changed.event,
      getChildren: (parent) => (parent ? [] : items),
      getTreeItem: (item) => item,
      getParent: () => undefined,
    },
  });

  /** A note beside the chapters does not empty the view. */
  const find = async (): Promise<Manuscript | null> => {
    const document = chapters.current;
    if (document && chapters.has(document) && !document.isUntitled)
      return connection.ask("aozora/manuscript", { uri: String(document.uri) });
    return manuscript
      ? connection.ask("aozora/manuscript", { folder: manuscript.folder })
      : workspaceManuscript(connection);
  };
  const show = (next: Manuscript | null): void => {
    if (JSON.stringify(next) === JSON.stringify(manuscript)) return;
    manuscript = next;
    items = next ? itemsOf(next) : [];
    view.description = next ? shown(filled(COUNT, next.count)) : undefined;
    changed.fire();
  };
  const recount = ({ uri, characters, sheets }: Counted): void => {
    const index = manuscript?.chapters.findIndex((chapter) => isSame(chapter.uri, uri)) ?? -1;
    const old = manuscript?.chapters[index];
    if (!manuscript || !old?.count) return;
    const count = {
      characters: manuscript.count.characters + characters - old.count.characters,
      sheets: manuscript.count.sheets + sheets - old.count.sheets,
    };
    const chapter = { ...old, count: { characters, sheets } };
    show({ ...manuscript, count, chapters: manuscript.chapters.with(index, chapter) });
  };
  const update = settled(async () => {
    show(await find());
    const context = { hasChapters: items.length > 0, hasSettings: !!manuscript?.settingsFile };
    for (const [key, value] of Object.entries(context))
      await vscode.commands.executeCommand("setContext", `aozora.${key}`, value);
    // The Explorer starts with the view collapsed, where nobody would find it.
    if (context.hasChapters && context.hasSettings && !memory.get(WAS_SHOWN)) {
      await memory.update(WAS_SHOWN, true);
      await view.reveal(items[0], { select: false });
    }
    const active = vscode.window.activeTextEditor?.document.uri;
    const item = active && items.find(({ id }) => id && isSame(id, active));
    if (item && view.visible && view.selection[0]?.id !== item.id) await view.reveal(item);
  }, 50);
  return vscode.Disposable.from(
    view,
    changed,
    onCount(recount),
    chapters.onChanged(update),
    view.onDidChangeVisibility(update),
    vscode.workspace.onDidSaveTextDocument(update),
  );
}
