// Every code that a report can have, with the set under which `explain` lists it.

import { BOOK_KINDS } from "../book/reports.ts";
import { encodingReport } from "../encoding/reports.ts";
import { fileReport } from "../files/errors.ts";
import { CONVERSION_KINDS } from "../formats/reports.ts";
import { folderReport } from "../manuscript/reports.ts";
import { pdfReport } from "../pdf/reports.ts";
import { EXPLAINED } from "../proof/rules/catalog.ts";
import { typoDataReport } from "../proof/typos/files.ts";
import type { Kind } from "../report/report.ts";
import { fontError } from "../typeset/fonts/reports.ts";
import { lineReport } from "../typeset/lines/reports.ts";
import { rewriteReport } from "./rewrite-reports.ts";

type Listed = Pick<Kind, "code" | "why"> & {
  set: string;
  wrong?: string;
  right?: string;
  safe?: boolean;
};

const under = (set: string, kinds: Kind[]): Listed[] => kinds.map((kind) => ({ ...kind, set }));

export const CODES: Listed[] = [
  ...EXPLAINED,
  ...under("conversion", CONVERSION_KINDS),
  ...under("book", [
    ...BOOK_KINDS,
    ...lineReport.kinds,
    ...fontError.kinds,
    ...pdfReport.kinds,
    ...folderReport.kinds,
  ]),
  ...under("rewrite", rewriteReport.kinds),
  ...under("file", [...encodingReport.kinds, ...fileReport.kinds, ...typoDataReport.kinds]),
  // A text that is too deep to check is also too deep to open, and is explained once.
].filter(({ code, set }) => code !== "too-deep" || set !== "file");
