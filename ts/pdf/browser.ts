// Prints HTML through a Chrome, Chromium or Edge that is installed.

import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { type Layout, RUBY_ROOM } from "../book/print/paper.ts";
import { Failure } from "../report/report.ts";
import { filled, words } from "../report/words.ts";

const COMMANDS = [
  "google-chrome",
  "google-chrome-stable",
  "chromium",
  "chromium-browser",
  "microsoft-edge",
  "microsoft-edge-stable",
  "chrome",
  "msedge",
];
const MAC_APPS = ["Google Chrome", "Chromium", "Microsoft Edge"];
const WINDOWS_APPS = [
  "Google/Chrome/Application/chrome.exe",
  "Chromium/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
];

type System = Pick<typeof process, "platform" | "env">;

const onPath = (name: string, { platform, env }: System): string[] =>
  (env.PATH ?? "")
    .split(delimiter)
    .filter(Boolean)
    .map((folder) => join(folder, platform === "win32" ? `${name}.exe` : name));

function usualPlaces(system: System): string[] {
  const { platform, env } = system;
  const installed =
    platform === "darwin"
      ? MAC_APPS.flatMap((app) =>
          ["/", homedir()].map((root) =>
            join(root, `Applications/${app}.app/Contents/MacOS/${app}`),
          ),
        )
      : platform === "win32"
        ? WINDOWS_APPS.flatMap((app) =>
            [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA].flatMap((root) =>
              root ? join(root, app) : [],
            ),
          )
        : [];
  return [...installed, ...COMMANDS.flatMap((name) => onPath(name, system))];
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

// biome-ignore format: a table
const SAID = {
  noBrowser: words("A PDF needs a browser. Install Google Chrome, Chromium or Microsoft Edge, or name one with --browser.", "PDF の作成にはブラウザーが必要です。Google Chrome、Chromium、Microsoft Edge のいずれかをインストールするか、--browser で指定してください。"),
  noProgram: words("{named} is not a program that can be run. Name Google Chrome, Chromium or Microsoft Edge with --browser.", "{named} は実行できません。--browser には Google Chrome、Chromium、Microsoft Edge のいずれかを指定してください。"),
  noStart: words("{executablePath} did not start as a Chrome, Chromium or Edge: {reason}", "{executablePath} を Chrome、Chromium、Edge として起動できませんでした: {reason}"),
};

/** `named` is a path, a command, or an application of macOS. */
export function findBrowser(named: string | undefined, system: System = process): string {
  const app = /([^/]+)\.app\/?$/.exec(named ?? "")?.[1];
  const places =
    named === undefined
      ? usualPlaces(system)
      : [resolve(named, app ? `Contents/MacOS/${app}` : ""), ...onPath(named, system)];
  const found = places.find(isProgram);
  if (found) return found;
  throw new Failure(
    named === undefined ? filled(SAID.noBrowser) : filled(SAID.noProgram, { named }),
  );
}

/** With `whole`, the page has no margins. */
export type Print = (html: string, whole: boolean) => Promise<Uint8Array>;

/** The browser rounds the page's area, and must not round a line or a character out of it. */
const SLACK = 3;
/** Emphasis marks on the first line of a page push all its lines on a little. */
const PUSH = 14;

export async function withPrinter<T>(
  executablePath: string,
  { page, text, vertical }: Layout,
  use: (print: Print) => Promise<T>,
): Promise<T> {
  const { chromium } = await import("playwright-core");
  const args = [
    "--disable-background-networking",
    "--host-resolver-rules=MAP * ~NOTFOUND",
    "--font-render-hinting=none",
  ];
  const browser = await chromium.launch({ executablePath, args }).catch((cause: Error) => {
    const [reason] = cause.message.split("\n");
    throw new Failure(filled(SAID.noStart, { executablePath, reason }), { cause });
  });
  const length = (pixels: number): string => `${pixels}px`;
  try {
    return await use(async (html, whole) => {
      const tab = await browser.newPage({ javaScriptEnabled: false, offline: true });
      // Otherwise the whole text would be laid out for a screen first.
      await tab.setContent(
        html.replace("</style>", "@media screen { body { display: none; } }</style>"),
        { timeout: 0 },
      );
      const [x, y] = [page.width - text.width, page.height - text.height].map(
        (spare) => spare / 2 - SLACK,
      );
      const sides = {
        left: vertical ? x - PUSH : x,
        right: vertical ? x - RUBY_ROOM : x,
        top: vertical ? y : y - RUBY_ROOM,
        bottom: vertical ? y : y - PUSH,
      };
      const margin = Object.fromEntries(
        Object.entries(sides).map(([side, pixels]) => [side, length(whole ? 0 : pixels)]),
      );
      const bytes = await tab.pdf({
        width: length(page.width),
        height: length(page.height),
        margin,
      });
      await tab.close();
      return bytes;
    });
  } finally {
    await browser.close();
  }
}
