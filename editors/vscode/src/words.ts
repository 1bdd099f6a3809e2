import { env } from "vscode";
import { localeOf, type Message, say } from "../../../ts/report/words.ts";

/** In the language of VS Code's display. */
export const shown = (said: Message): string => say(said, localeOf(env.language));
