import { readPicture } from "../../ts/book/pictures.ts";

const urls = new WeakMap<Uint8Array, string | undefined>();
const revoker = new FinalizationRegistry<string>((url) => URL.revokeObjectURL(url));

/** Nothing if the bytes are no picture that a book can have. */
export function urlOfPicture(bytes: Uint8Array): string | undefined {
  if (!urls.has(bytes)) {
    const type = readPicture(bytes)?.mediaType;
    const url = type && URL.createObjectURL(new Blob([bytes as BlobPart], { type }));
    if (url) revoker.register(bytes, url);
    urls.set(bytes, url);
  }
  return urls.get(bytes);
}
