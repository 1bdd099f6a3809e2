// Stands for ts/files/fonts.ts in a browser, which does not let a page read installed fonts.

import type { FontSources } from "./load.ts";

export const findFonts = (_font?: string): FontSources => ({ faces: [] });
