// Unicode's interlinear annotation characters.

import { rubyOrDots } from "../model/nodes.ts";
import type { LineFormat } from "./line-format.ts";

export const interlinear: LineFormat = {
  pattern: /\uFFF9(?<base>[^\uFFF9-\uFFFB]+)\uFFFA(?<reading>[^\uFFF9-\uFFFB]+)\uFFFB/g,
  node: ({ base, reading }) => rubyOrDots(base, reading),
  // They have no escape; the writer reports the change.
  text: (value) => value.replace(/[\uFFF9-\uFFFB]/g, ""),
  ruby: (base, reading) => `\uFFF9${base}\uFFFA${reading}\uFFFB`,
};
