// The facts of a manuscript's publication (奥付), which its text does not state.

/** Each is shown as it is written. */
export interface Imprint {
  /** 2025-08-17 is shown as a Japanese date; other words, such as an event's name, stay as they are. */
  date?: string;
  publisher?: string;
  contact?: string;
  printer?: string;
  isbn?: string;
}

const LABELS: Record<keyof Imprint, string> = {
  date: "発行日",
  publisher: "発行者",
  contact: "連絡先",
  printer: "印刷所",
  isbn: "ISBN",
};

const KEYS = Object.keys(LABELS) as (keyof Imprint)[];

/** Without its blank entries, and undefined if it has no other. */
export function statedImprint(imprint: Imprint = {}): Imprint | undefined {
  const stated = KEYS.flatMap((key) => {
    const value = imprint[key]?.trim();
    return value ? [[key, value]] : [];
  });
  return stated.length > 0 ? Object.fromEntries(stated) : undefined;
}

const ISO_DATE = /^(\d{4})-(\d\d)(?:-(\d\d))?$/;

function shown(key: keyof Imprint, value: string): string {
  if (key === "isbn") return value.replace(/^ISBN[:：\s]*/i, "") || value;
  const [, year, month, day] = (key === "date" && ISO_DATE.exec(value)) || [];
  return year ? `${year}年${Number(month)}月${day ? `${Number(day)}日` : ""}` : value;
}

/** What stands under the title, in the usual order. */
export function imprintRows(imprint: Imprint, author: string): [label: string, value: string][] {
  const rows = KEYS.flatMap((key): [string, string][] =>
    imprint[key] ? [[LABELS[key], shown(key, imprint[key])]] : [],
  );
  return author ? rows.toSpliced(imprint.date ? 1 : 0, 0, ["著者", author]) : rows;
}

/** As W3C's dates have it, if the words hold a day or month of the calendar. */
export function calendarDate(date = ""): string | undefined {
  const found = /(?<!\d)(\d{4}) ?[-/.年] ?(\d\d?)(?!\d)(?: ?[-/.月] ?(\d\d?)(?!\d))?/.exec(
    date.normalize("NFKC"),
  );
  if (!found) return undefined;
  const [, year, month, day] = found;
  const written = [year, month, day].flatMap((part) => part?.padStart(2, "0") ?? []).join("-");
  const read = new Date(Date.UTC(Number(year), Number(month) - 1, Number(day ?? 1)));
  return read.toISOString().startsWith(written) ? written : undefined;
}

/** Its 10 or 13 figures alone, if its check digit is right. */
export function validIsbn(isbn = ""): string | undefined {
  const figures = isbn
    .normalize("NFKC")
    .toUpperCase()
    .replace(/^ISBN(?:-1[03](?=[:\s]))?|[:\s\p{Pd}−ー]/gu, "");
  const sum = (weight: (index: number) => number): number =>
    [...figures].reduce((all, each, at) => all + weight(at) * (each === "X" ? 10 : +each), 0);
  const isValid = /^97[89]\d{10}$/.test(figures)
    ? sum((index) => (index % 2 === 0 ? 1 : 3)) % 10 === 0
    : /^\d{9}[\dX]$/.test(figures) && sum((index) => 10 - index) % 11 === 0;
  return isValid ? figures : undefined;
}
