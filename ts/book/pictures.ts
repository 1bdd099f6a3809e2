import { imageMeta } from "image-meta";

export interface Picture {
  bytes: Uint8Array;
  extension: string;
  mediaType: string;
  width: number;
  height: number;
  /** Its path as the text wrote it, and where that first did so. A cover has none. */
  origin?: { path: string; source: number; line?: number };
}

/** The kinds that EPUB 3.3 has and that hold no script, each with how a whole file ends. */
const KINDS: Record<string, { mediaType: string; end?: number[] }> = {
  png: { mediaType: "image/png", end: [0x49, 0x45, 0x4e, 0x44] },
  jpg: { mediaType: "image/jpeg", end: [0xff, 0xd9] },
  gif: { mediaType: "image/gif" },
  webp: { mediaType: "image/webp" },
};

/** By its bytes, since names lie. Undefined if it is of another kind, or cut short. */
export function readPicture(bytes: Uint8Array): Picture | undefined {
  try {
    const { type = "", orientation = 1, ...stored } = imageMeta(bytes);
    // From 5 on, EXIF's orientations say that a photograph is stored on its side.
    const [width, height] =
      orientation >= 5 ? [stored.height, stored.width] : [stored.width, stored.height];
    const { mediaType, end } = KINDS[type];
    const whole =
      !end || bytes.findLastIndex((_, at) => end.every((byte, i) => bytes[at + i] === byte)) > 0;
    return whole && width && height
      ? { bytes, extension: type, mediaType, width, height }
      : undefined;
  } catch {
    return undefined;
  }
}
