import { escapeHtml } from "./escape.ts";

/** A whole page. `root` and `head` are further markup for those elements. */
export const htmlShell = (
  { lang = "ja", root = "", head = "", title = "", style = "" },
  body: string,
): string => `<!DOCTYPE html>
<html lang="${lang}"${root}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${head}<title>${escapeHtml(title)}</title>
<style>${style}</style>
</head>
${body}</body>
</html>
`;
