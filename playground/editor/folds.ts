import { foldGutter, foldService } from "@codemirror/language";
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, type EditorView } from "@codemirror/view";
import { following } from "./following.ts";
import { ask, offsetAt } from "./sync.ts";

/** Never drawn: a set of decorations is simply ranges that move with the edits. */
const FOLD = Decoration.mark({});
const replace = StateEffect.define<DecorationSet>();

const foldable = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { changes, effects }) =>
    effects.find((each) => each.is(replace))?.value ?? old.map(changes),
});

async function refresh(view: EditorView): Promise<void> {
  const found = await ask(view, "textDocument/foldingRange", {});
  if (!found) return;
  const endOf = (line: number): number => offsetAt(view.state.doc, { line, character: Infinity });
  const ranges = found
    .filter(({ startLine, endLine }) => endOf(endLine) > endOf(startLine))
    .map(({ startLine, endLine }) => FOLD.range(endOf(startLine), endOf(endLine)));
  view.dispatch({ effects: replace.of(Decoration.set(ranges, true)) });
}

export const folds = [
  foldable,
  following(refresh, 300),
  foldService.of((state, start, end) => {
    let longest = end;
    state.field(foldable).between(start, end, (from, to) => {
      if (from >= start) longest = Math.max(longest, to);
    });
    return longest > end ? { from: end, to: longest } : null;
  }),
  foldGutter({
    foldingChanged: ({ startState, state }) => startState.field(foldable) !== state.field(foldable),
  }),
];
