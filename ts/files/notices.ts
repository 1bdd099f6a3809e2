// What a user should know about a file, though the work on it goes on.

export interface Notice {
  /** From 1, if it is about one line. */
  line?: number;
  message: string;
}

const pending: Notice[] = [];

export const notify = (notice: Notice): void => void pending.push(notice);

/** A thread works on one file at a time, so these are about the one that it has just done. */
export const takeNotices = (): Notice[] => pending.splice(0);
