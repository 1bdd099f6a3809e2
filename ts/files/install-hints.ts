// How to get a missing program or font on the user's own system.

import { readFileSync } from "node:fs";
import { filled, type Message, message, words } from "../report/words.ts";

export type System = "windows" | "macos" | "debian" | "fedora" | "arch" | "suse" | "alpine";
type Program = "compiler" | "git" | "mecab" | "mincho";

// biome-ignore format: a table
const COMMANDS: Record<System, Partial<Record<Program, string>>> = {
  windows: { compiler: "winget install BrechtSanders.WinLibs.POSIX.UCRT", git: "winget install Git.Git" },
  macos: { compiler: "xcode-select --install", git: "xcode-select --install", mecab: "brew install mecab mecab-ipadic", mincho: "brew install --cask font-noto-serif-cjk-jp" },
  debian: { compiler: "apt install build-essential", git: "apt install git", mecab: "apt install mecab mecab-ipadic-utf8", mincho: "apt install fonts-noto-cjk" },
  fedora: { compiler: "dnf install gcc", git: "dnf install git", mecab: "dnf install mecab mecab-ipadic", mincho: "dnf install google-noto-serif-cjk-fonts" },
  arch: { compiler: "pacman -S gcc", git: "pacman -S git", mincho: "pacman -S noto-fonts-cjk" },
  suse: { compiler: "zypper install gcc", git: "zypper install git", mincho: "zypper install google-noto-serif-jp-fonts" },
  alpine: { compiler: "apk add build-base", git: "apk add git", mincho: "apk add font-noto-cjk" },
};

// biome-ignore format: a table
const SAYS = {
  run: words("To install it, run: {command}", "次のコマンドでインストールできます: {command}"),
  windowsMecab: message("Run MeCab's installer for Windows, choose UTF-8 for the dictionary, and add its bin folder to PATH.", "Windows 版 MeCab のインストーラーで辞書の文字コードに UTF-8 を選び、bin フォルダーを PATH に追加してください。"),
  windowsMincho: message("Add \"Japanese Supplemental Fonts\" under Optional features in Windows' Settings.", "Windows の設定の「オプション機能」で「日本語補助フォント」を追加してください。"),
  otherMincho: message("Install Noto Serif CJK JP or another Mincho.", "Noto Serif CJK JP などの明朝体をインストールしてください。"),
  other: message("Install it with your system's package manager.", "お使いのシステムのパッケージ管理ツールでインストールしてください。"),
};

function osRelease(): string {
  try {
    return readFileSync("/etc/os-release", "utf8");
  } catch {
    return "";
  }
}

/** A Linux goes by its own name, or by that of the one it derives from. */
export function systemOf(platform: string, release: string): System | undefined {
  if (platform === "win32") return "windows";
  if (platform === "darwin") return "macos";
  return [...release.matchAll(/^ID(?:_LIKE)?=(.*)/gm)]
    .flatMap(([, names]) => names.split(/\W+/))
    .find((name): name is System => Object.hasOwn(COMMANDS, name));
}

export function installHint(
  program: Program,
  system = systemOf(process.platform, osRelease()),
): Message {
  const command = system && COMMANDS[system][program];
  if (command) return filled(SAYS.run, { command });
  if (program === "mincho") return system === "windows" ? SAYS.windowsMincho : SAYS.otherMincho;
  return system === "windows" && program === "mecab" ? SAYS.windowsMecab : SAYS.other;
}
