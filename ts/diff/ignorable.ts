export const IGNORABLE = ["ruby", "annotations", "breaks", "forms", "spaces"] as const;
export type Ignorable = (typeof IGNORABLE)[number];
