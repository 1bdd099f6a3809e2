// The fonts that are installed, and the ones among them that set a book.

import { closeSync, openSync, readdirSync, readSync, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { Failure } from "../report/report.ts";
import { message } from "../report/words.ts";
import { familiesOf, kindOf, nearest, REGULAR } from "../typeset/fonts/choose.ts";
import { type FontSources, usable } from "../typeset/fonts/load.ts";
import { fontError } from "../typeset/fonts/reports.ts";
import { type FontSource, facesIn } from "../typeset/fonts/sfnt.ts";
import { about } from "./errors.ts";
import { installHint } from "./install-hints.ts";

/** The best first: Minchos, those with rare kanji, gothics, and then Latin and symbols. */
// biome-ignore format: a table
const PREFERRED = [
  "Yu Mincho", "Hiragino Mincho ProN", "YuMincho", "Noto Serif CJK JP", "Source Han Serif JP", "Source Han Serif",
  "Noto Serif JP", "Harano Aji Mincho", "BIZ UDMincho", "IPAexMincho", "IPAMincho", "TakaoMincho", "MS Mincho",
  "IPAmjMincho", "HanaMinA", "HanaMinB", "SimSun", "SimSun-ExtB", "MingLiU-ExtB", "Songti SC",
  "Yu Gothic", "Hiragino Sans", "Hiragino Kaku Gothic ProN", "Noto Sans CJK JP", "Source Han Sans JP", "Noto Sans JP",
  "BIZ UDGothic", "IPAexGothic", "IPAGothic", "MS Gothic",
  "Times New Roman", "Liberation Serif", "Noto Serif", "DejaVu Serif",
  "Consolas", "Menlo", "Liberation Mono", "DejaVu Sans Mono",
];

/** Their files, which are looked at first: opening each of a thousand fonts takes long. */
const LIKELY_FILE =
  /^(yu ?(min|goth)|ヒラギノ|noto(serif|sans)(cjk|jp)|notoserif[-[]|sourcehan|haranoaji|biz|ipa|takao|ms(mincho|gothic)|hanamin|simsun|mingliub|songti|times|liberation|dejavu|consola|menlo)/i;
const FONT_FILE = /\.(ttf|otf|ttc|otc)$/i;

export function fontFolders(
  platform: string = process.platform,
  env = process.env,
  home = homedir(),
): string[] {
  if (platform === "win32") {
    const local = env.LOCALAPPDATA ?? join(home, "AppData/Local");
    return [join(env.WINDIR ?? "C:\\Windows", "Fonts"), join(local, "Microsoft/Windows/Fonts")];
  }
  if (platform === "darwin") {
    // Fonts that macOS downloads, 游明朝体 among them, are in numbered folders of assets.
    const assets = "/System/Library/AssetsV2";
    const downloaded = namesIn(assets).filter((name) => name.includes("MobileAsset_Font"));
    const usual = ["/System", "/", home].map((root) => join(root, "Library/Fonts"));
    return [...usual, ...downloaded.map((name) => join(assets, name))];
  }
  const shared = (env.XDG_DATA_DIRS || "/usr/local/share:/usr/share").split(":");
  const data = [env.XDG_DATA_HOME || join(home, ".local/share"), ...shared];
  const windows = env.WSL_DISTRO_NAME ? ["/mnt/c/Windows/Fonts"] : [];
  return [...data.map((folder) => join(folder, "fonts")), join(home, ".fonts"), ...windows];
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

function fontFilesIn(folder: string, seen: Set<string>): string[] {
  const names = namesIn(folder);
  if (!names.length || seen.has(realpathSync(folder))) return [];
  seen.add(realpathSync(folder));
  return names.flatMap((name) =>
    FONT_FILE.test(name) ? join(folder, name) : fontFilesIn(join(folder, name), seen),
  );
}

function facesOfFile(path: string): FontSource[] {
  const { size } = statSync(path);
  return facesIn((offset, length, into) => {
    const bytes = into ?? new Uint8Array(Math.max(0, Math.min(length, size - offset)));
    const file = openSync(path, "r");
    try {
      return bytes.length
        ? bytes.subarray(0, readSync(file, bytes, 0, bytes.length, offset))
        : bytes;
    } finally {
      closeSync(file);
    }
  });
}

/** An installed font that cannot be read is passed over. */
function installedFaces(path: string): FontSource[] {
  try {
    // macOS's last resort draws a placeholder for every character.
    return facesOfFile(path).filter((face) => !face.postScriptName.includes("LastResort"));
  } catch {
    return [];
  }
}

const folded = (name: string) =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_-]/g, "");
const isCalled = (names: string[], name: string) => names.map(folded).includes(folded(name));
const embeddable = (face: FontSource) => face.embedding !== "none";
const isSerif = ({ families }: FontSource) => +/mincho|明朝|serif/i.test(families.join(" "));
const regularFirst = (faces: FontSource[]) => [nearest(faces, REGULAR, false).source, ...faces];

const areRelated = (face: FontSource, other: FontSource) =>
  embeddable(face) && face.families[0] === other.families[0];

/** A family's files start with the same letters. */
function relativesBeside(path: string, face: FontSource): FontSource[] {
  const own = basename(path);
  return namesIn(dirname(path))
    .filter((name) => name !== own && FONT_FILE.test(name) && name.startsWith(own.slice(0, 3)))
    .flatMap((name) => installedFaces(join(dirname(path), name)))
    .filter((other) => areRelated(other, face));
}

/** The one that sets the body comes first. */
function namedFaces(font: string, folder: string, installed: () => FontSource[]): FontSource[] {
  const path = resolve(folder, font);
  if (/[\\/]|\.(ttf|otf|ttc|otc|woff2?)$/i.test(font)) {
    try {
      const [family] = familiesOf(usable(facesOfFile(path), font));
      return [...regularFirst(family), ...relativesBeside(path, family[0])];
    } catch (cause) {
      throw cause instanceof Failure ? cause : new Failure(about(font, cause), { cause });
    }
  }
  const named = installed().filter((face) => isCalled(face.names, font));
  if (named.length) return regularFirst(usable(named, font));
  const japanese = familiesOf(installed().filter((face) => face.japanese && embeddable(face)));
  const names = japanese.map(([face]) => face.families[0]).join(", ");
  throw new Failure(
    fontError("font-not-found", { font, installed: names || message("none", "なし") }),
  );
}

/** `font` is a name, or a path from `folder`. Without it, the best Mincho sets the body. */
export function findFonts(font?: string, folder = ".", folders = fontFolders()): FontSources {
  const seen = new Set<string>();
  const files = folders.flatMap((each) => fontFilesIn(each, seen));
  const isLikely = (path: string) => LIKELY_FILE.test(basename(path).normalize());
  const likely = files.filter(isLikely).flatMap(installedFaces);
  let all: FontSource[] | undefined;
  const installed = () => {
    all ??= [...likely, ...files.filter((path) => !isLikely(path)).flatMap(installedFaces)];
    return all;
  };
  const ranks = new Map(PREFERRED.map((name, rank) => [name, rank]));
  const rankOf = ({ families }: FontSource) => ranks.get(families[0]) ?? -1;
  const preferred = likely
    .filter((face) => embeddable(face) && rankOf(face) >= 0)
    .sort((a, b) => rankOf(a) - rankOf(b));
  const allowed = () => installed().filter(embeddable);

  const japaneseIn = (faces: FontSource[], kind: string) =>
    familiesOf(faces.filter((face) => face.japanese && kindOf(face) === kind)).at(0);
  const bestJapanese = () =>
    japaneseIn(preferred, "mincho") ??
    japaneseIn(allowed(), "mincho") ??
    japaneseIn([...preferred, ...allowed()], "gothic");
  const chosen = font ? namedFaces(font, folder, installed) : bestJapanese();
  if (!chosen) throw new Failure(fontError("no-japanese-font", { advice: installHint("mincho") }));

  const [body] = font ? chosen : regularFirst(chosen);
  const relatives = (all ?? likely).filter((face) => areRelated(face, body));
  const faces = new Set([body, ...chosen, ...relatives, ...preferred]);
  return {
    faces: [...faces],
    others: () =>
      allowed()
        .filter((face) => !faces.has(face))
        .sort((a, b) => +b.japanese - +a.japanese || isSerif(b) - isSerif(a)),
  };
}
