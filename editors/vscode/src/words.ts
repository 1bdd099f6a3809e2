import { env } from "vscode";
import { localeOf } from "../../../ts/report/words.ts";
import { translate } from "../../../ts/words/translate.ts";

export const say = (message: string): string => translate(message, localeOf(env.language));
