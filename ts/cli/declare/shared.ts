// The flags that commands of several families take.

import { InvalidArgumentError } from "commander";
import { encodingNamed } from "../../encoding/codecs.ts";
import { messageOf } from "../../files/errors.ts";
import { SOURCE_FORMATS } from "../../formats/names.ts";
import { RUBY_MODES } from "../../model/plain-text.ts";
import { DIALECTS } from "../../reader/source-line.ts";
import { type Message, message } from "../../report/words.ts";
import { say } from "../locale.ts";
import type { Declaration } from "./declaration.ts";

export const FILE = message("a file, or - for stdin", "ファイル（- は標準入力）");
export const AS_JSON = message("print the results as JSON", "結果を JSON で出力する");

/** For the parser of a flag's value. */
export function refuse(reason: Message): never {
  throw new InvalidArgumentError(say(reason));
}

export function encoding(label: string): string {
  try {
    return encodingNamed(label);
  } catch (error) {
    return refuse(messageOf(error));
  }
}

// biome-ignore format: a table
export const decoding = (command: Declaration): Declaration => command
  .flag("--encoding <name>", message("read as this encoding, instead of detecting it", "入力の文字コードを指定する（既定: 自動判別）"), { parse: encoding });

// biome-ignore format: a table
export const reading = (command: Declaration): Declaration => decoding(command)
  .operand("<files...>", message("files, or - for stdin", "ファイル（- は標準入力）"));

// biome-ignore format: a table
export const sources = (command: Declaration): Declaration => reading(command)
  .flag("--from <format>", message("the input's format (default: by each file's extension)", "入力の形式（既定: 拡張子から判別）"), { choices: SOURCE_FORMATS });

// biome-ignore format: a table
export const manuscripts = (command: Declaration): Declaration => command
  .flag("--dialect <name>", message("the notation's dialect; web also reads 《《…》》 as emphasis and | as the start of ruby", "記法の種類。web では 《《…》》 を傍点、| をルビの始まりとして読む"), { choices: DIALECTS })
  .flag("--header", message("read the first lines as title and author", "冒頭の行を題名と著者名として読む"))
  .flag("--no-header", message("read the first lines as body, not as title and author", "冒頭の行を題名や著者名ではなく本文として読む"));

// biome-ignore format: a table
export const plainRuby = (command: Declaration): Declaration => command
  .flag("--ruby <mode>", message("what plain text keeps of ruby: the base, the reading, or both", "テキスト出力でルビの親文字、読み、両方のどれを残すか"), { choices: RUBY_MODES, default: "drop" });
