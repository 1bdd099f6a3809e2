import type { Picture } from "../../book/pictures.ts";
import type { PdfFile, Ref } from "../objects.ts";

/** Undefined if the picture cannot be decoded. */
export async function addImage(
  _file: PdfFile,
  _picture: Picture,
  _grey: boolean,
): Promise<Ref | undefined> {
  return undefined;
}
