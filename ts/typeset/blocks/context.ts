// Where and how lines are set, and what each style of a block changes about that.

import type { Parent } from "../../model/nodes.ts";
import { NOWHERE } from "../../model/nodes.ts";
import type { Style } from "../../notation/style.ts";
import type { Variant } from "../fonts/font.ts";
import type { Paragraph, Setter } from "../lines/line.ts";
import { scaleOf } from "../lines/looks.ts";
import type { Grid, Item, Strip } from "../pages/flow.ts";
import type { Ledger } from "./ledger.ts";
import { Stack } from "./stack.ts";

export interface Context {
  ledger: Ledger;
  setter: Setter;
  grid: Grid;
  stack: Stack;
  /** Where a paragraph's first line starts, where its other lines start, and where all end. */
  first: number;
  rest: number;
  end: number;
  /** The part of the indent that would leave too little room. A short line gets it back. */
  denied: number;
  /** The room after `end` that 字詰め has given up. A box takes its padding from there. */
  beyond: number;
  size: number;
  variant: Variant;
  align: Paragraph["align"];
  verbatim: boolean;
  /** Styles of letters around the whole block, the outermost first. Their own children do not count. */
  around: Parent[];
  /** In a box, a cell or a heading, where nothing floats and a page makes no columns. */
  enclosed: boolean;
  /** It is being measured, so nothing moves towards the end of the line. */
  packed?: boolean;
}

/** Sets the content of a block. */
export type Fill = (context: Context) => void;

/** The size of captions, asides, tables and notes, against the text around them. */
export const SMALL = 0.85;

export const roomOf = ({ first, rest, end }: Context): number => end - Math.max(first, rest);

/** The same stretch of the line, without a hanging indent. */
export function squared(context: Context): Context {
  const start = Math.min(context.first, context.rest);
  return { ...context, first: start, rest: start, denied: 0 };
}

/** How much of the line its indents may take, in whole characters. Two fifths stay for text. */
function spare({ grid, rest, end, size }: Context): number {
  const least = Math.max(2 * size, Math.min(grid.characters * grid.size * 0.4, 14 * size));
  return Math.max(0, Math.floor((end - rest - least) / grid.size + 0.01)) * grid.size;
}

/** Amounts count characters of the body, whatever the size of the type (JLReq 3.5.2, 4.1.3). */
export function indented(context: Context, amount: number, hanging = amount): Context {
  const { grid, rest } = context;
  const most = spare(context);
  const first = Math.min(amount * grid.size, most);
  return {
    ...context,
    first: rest + first,
    rest: rest + Math.min(hanging * grid.size, most),
    denied: context.denied + amount * grid.size - first,
  };
}

export const insetOf = (context: Context, amount: number): number =>
  Math.min(amount * context.grid.size, spare(context));

/** No type is too large for its line or its page. */
export function scaled(context: Context, scale: number): Context {
  const { grid, size } = context;
  const largest = Math.min(4 * grid.size, roomOf(context) / 2, (grid.lines * grid.pitch) / 2);
  const wanted = Math.max(size * scale, Math.min(size, grid.size / 2));
  return { ...context, size: Math.min(wanted, Math.max(size, largest)) };
}

export const inVariant = (context: Context, change: Partial<Variant>): Context => ({
  ...context,
  variant: { ...context.variant, ...change },
});

export const inside = (context: Context, parent: Parent): Context => ({
  ...context,
  around: [...context.around, parent],
});

/** For the styles that need no strips of their own. */
export function styled(context: Context, style: Style): Context {
  switch (style.type) {
    case "indent":
      return indented(context, style.amount, style.hanging);
    case "align_end": {
      const whole = squared(context);
      return { ...whole, align: "end", end: whole.end - insetOf(whole, style.amount) };
    }
    case "line_width": {
      const start = Math.min(context.first, context.rest);
      const least = Math.max(context.first, context.rest) + context.size;
      const end = Math.min(context.end, Math.max(start + style.amount * context.size, least));
      return { ...context, end, beyond: context.beyond + context.end - end };
    }
    case "center":
      return style.axis === "line" ? { ...squared(context), align: "center" } : context;
    case "size":
      return scaled(context, scaleOf(style));
    case "bold":
      return inVariant(context, style.face === "bold" ? { bold: true } : { family: "gothic" });
    case "italic":
      return inVariant(context, { italic: true });
    default:
      return inside(context, { ...style, children: [], ...NOWHERE });
  }
}

/** What `fill` sets, apart from the flow around it. */
export function itemsOf(context: Context, fill: Fill): Item[] {
  const stack = new Stack(context.grid.pitch);
  fill({ ...context, stack, beyond: 0 });
  return stack.finish();
}

/** The same, for something that encloses it. A 改段 has no column to end there, and leaves a blank line. */
export const stripsOf = (context: Context, fill: Fill): Strip[] =>
  itemsOf({ ...context, enclosed: true }, fill).map((item) =>
    item.type === "strip" ? item : { type: "strip", breadth: context.grid.pitch, pieces: [] },
  );
