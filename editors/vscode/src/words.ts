import { env } from "vscode";

export const say = (english: string, japanese: string): string =>
  env.language.startsWith("ja") ? japanese : english;
