// Colours, and the characters that gaiji stand for, in the part of the text that is in sight.

import { type Range, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";
import { classFor } from "../../ts/assist/theme.ts";
import { LEGEND } from "../../ts/lsp/tokens.ts";
import { tag } from "../page.ts";
import { following, isOutdated } from "./following.ts";
import { ask, offsetAt, rangeOf, type Span } from "./sync.ts";

/** The capture whose colour a type of token takes, where their names differ. */
// biome-ignore format: a table
const CAPTURES: Record<string, string> = {
  variable: "variable.member", operator: "punctuation.bracket", enumMember: "constant",
  regexp: "string.special", decorator: "attribute", struct: "markup.bold",
  typeParameter: "markup.italic", class: "markup.heading", macro: "punctuation.special",
  namespace: "markup.link", parameter: "markup.quote",
};

const MARKS = LEGEND.tokenTypes.map((type) =>
  Decoration.mark({ class: classFor(CAPTURES[type] ?? type) }),
);

class Hint extends WidgetType {
  readonly label: string;

  constructor(label: string) {
    super();
    this.label = label;
  }

  eq(other: Hint): boolean {
    return other.label === this.label;
  }

  toDOM(): HTMLElement {
    return tag("span", { className: "hint" }, this.label);
  }
}

function* marksOf(doc: Text, data: number[]): Generator<Range<Decoration>> {
  let [line, character] = [0, 0];
  for (let at = 0; at < data.length; at += 5) {
    const [down, right, length, type] = data.slice(at, at + 4);
    line += down;
    character = down > 0 ? right : character + right;
    const from = offsetAt(doc, { line, character });
    yield MARKS[type].range(from, from + length);
  }
}

async function decorationsIn(view: EditorView, span: Span): Promise<Range<Decoration>[]> {
  const { doc } = view.state;
  const range = rangeOf(doc, span);
  const [tokens, hints = []] = await Promise.all([
    ask(view, "textDocument/semanticTokens/range", { range }),
    ask(view, "textDocument/inlayHint", { range }),
  ]);
  return [
    ...marksOf(doc, tokens?.data ?? []),
    ...hints.map(({ position, label }) =>
      Decoration.widget({ widget: new Hint(label), side: -1 }).range(offsetAt(doc, position)),
    ),
  ];
}

const decorate = StateEffect.define<DecorationSet>();

const decorations = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { changes, effects }) =>
    effects.find((each) => each.is(decorate))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

async function refresh(view: EditorView): Promise<void> {
  const { doc } = view.state;
  const found = await Promise.all(view.visibleRanges.map((span) => decorationsIn(view, span)));
  if (view.state.doc === doc && !view.composing)
    view.dispatch({ effects: decorate.of(Decoration.set(found.flat(), true)) });
}

export const highlights = [
  decorations,
  following(refresh, 0, (update) => isOutdated(update) || update.viewportChanged),
];
