import * as vscode from "vscode";
import { PREVIEW_STYLESHEET } from "../../../ts/assist/preview.ts";
import { escapeHtml } from "../../../ts/html/escape.ts";
import { STYLESHEET } from "../../../ts/html/stylesheet.ts";

const FRAME = `
body { padding: 1.5em; font-size: 17px; }
[role=alert] { position: fixed; z-index: 1; inset: 0 0 auto; padding: 0.6em 1em; writing-mode: horizontal-tb; font: 13px/1.5 var(--vscode-font-family); color: var(--vscode-foreground); background: var(--vscode-inputValidation-warningBackground); border-bottom: 1px solid var(--vscode-inputValidation-warningBorder); }
[role=alert]:empty { display: none; }
`;

export function previewPage(webview: vscode.Webview, extension: vscode.Uri): string {
  const script = webview.asWebviewUri(vscode.Uri.joinPath(extension, "webview.js"));
  const policy = `default-src 'none'; style-src 'unsafe-inline'; img-src ${webview.cspSource}; script-src ${webview.cspSource}`;
  return `<!DOCTYPE html>
<html lang="ja">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<base>
<style>${STYLESHEET}${PREVIEW_STYLESHEET}${FRAME}</style>
</head>
<body class="aozora"><div role="alert"></div><main class="aozora-preview"></main>
<script src="${escapeHtml(String(script))}"></script>
</body>
</html>`;
}

/** The page may load pictures from the workspace, or else from beside the chapter. */
export function previewOptions(extension: vscode.Uri, chapter: vscode.Uri): vscode.WebviewOptions {
  const folders = (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri);
  if (chapter.scheme !== "untitled" && !vscode.workspace.getWorkspaceFolder(chapter))
    folders.push(vscode.Uri.joinPath(chapter, ".."));
  return { enableScripts: true, localResourceRoots: [extension, ...folders] };
}
