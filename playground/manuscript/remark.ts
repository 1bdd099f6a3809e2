import { withLine } from "../../ts/assist/words.ts";
import type { Place, Report } from "../../ts/report/report.ts";
import { type Message, message } from "../../ts/report/words.ts";

/** A report, or another sentence about one of the manuscript's files. */
export type Remark = Message & Place;

export function withPlace(remark: Remark): Message {
  const said = withLine(remark as Report);
  return remark.file
    ? message("{file}: {said}", "{file}: {said}", { file: remark.file, said })
    : said;
}
