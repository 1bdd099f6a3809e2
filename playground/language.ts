// Highlights, folds and diagnostics for CodeMirror, from a document that follows its edits.

import { foldGutter, foldService } from "@codemirror/language";
import { linter, lintGutter } from "@codemirror/lint";
import {
  EditorState,
  type Extension,
  RangeSetBuilder,
  StateEffect,
  StateField,
} from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  ViewPlugin,
  type ViewUpdate,
} from "@codemirror/view";
import { flatten } from "../ts/assist/highlights.ts";
import { classFor } from "../ts/assist/theme.ts";
import { composed } from "../ts/document/composing.ts";
import { checkSize } from "../ts/encoding/limits.ts";
import type { Aozora, Document, Fold } from "../ts/toolkit.ts";
import { chosenDialect, locale } from "./page.ts";

const MAX_DIAGNOSTICS = 500;

/** `doc` is undefined while the text is over the limits. */
export interface Parsed {
  doc: Document | undefined;
  folds?: Map<number, Fold>;
}

export const reparse = StateEffect.define();

export function aozoraLanguage(
  aozora: Aozora,
  onError: (error: unknown) => void,
): [StateField<Parsed>, Extension] {
  const parse = (state: EditorState): Parsed => {
    try {
      // An edit keeps a leading BOM, which `parse` would drop.
      const doc = aozora.parse("", { dialect: chosenDialect() });
      doc.edit({ start: 0, end: 0, text: state.doc.toString() });
      return { doc };
    } catch (error) {
      onError(error);
      return { doc: undefined };
    }
  };

  const parsed = StateField.define<Parsed>({
    create: parse,
    update(value, { docChanged, changes, state, effects }) {
      const { doc } = value;
      if (effects.some((effect) => effect.is(reparse))) {
        doc?.dispose();
        return parse(state);
      }
      if (!docChanged) return value;
      if (!doc) return parse(state);
      try {
        changes.iterChanges((from, to, start, _, text) =>
          doc.edit({ start, end: start + to - from, text: text.toString() }),
        );
        return { doc };
      } catch (error) {
        onError(error);
        return { doc: undefined };
      }
    },
  });

  const withinLimit = EditorState.changeFilter.of(({ newDoc }) => {
    try {
      checkSize(newDoc.length);
      return true;
    } catch (error) {
      onError(error);
      return false;
    }
  });

  // The document composes kana, so the editor must too, or their offsets would part.
  const composing = EditorState.transactionFilter.of((transaction) => {
    const changes: { from: number; to: number; insert: string }[] = [];
    const source = {
      slice: (from: number, to: number) => transaction.newDoc.sliceString(from, to),
    };
    transaction.changes.iterChangedRanges((_from, _to, from, to) => {
      const { start, end, text } = composed(source, {
        start: from,
        end: to,
        text: source.slice(from, to),
      });
      if (text.length < end - start) changes.push({ from: start, to: end, insert: text });
    });
    return changes.length > 0 ? [transaction, { changes, sequential: true }] : transaction;
  });

  function decorate({ state, visibleRanges }: EditorView): DecorationSet {
    const builder = new RangeSetBuilder<Decoration>();
    for (const { from, to } of visibleRanges) {
      for (const { name, start, end } of flatten(
        state.field(parsed).doc?.highlights({ start: from, end: to }) ?? [],
      )) {
        if (end > from && start < to)
          builder.add(
            Math.max(start, from),
            Math.min(end, to),
            Decoration.mark({ class: classFor(name) }),
          );
      }
    }
    return builder.finish();
  }

  const highlighter = ViewPlugin.define(
    (view) => ({
      decorations: decorate(view),
      update({ view, changes }: ViewUpdate) {
        // Redrawing the text that an IME is composing would end the composition.
        this.decorations = view.composing ? this.decorations.map(changes) : decorate(view);
      },
    }),
    {
      decorations: (plugin) => plugin.decorations,
      eventObservers: { compositionend: (_, view) => void setTimeout(() => view.dispatch({}), 60) },
    },
  );

  const folding = foldService.of((state, start, end) => {
    const value = state.field(parsed);
    value.folds ??= new Map(
      value.doc
        ?.folds()
        .reverse()
        .map((fold) => [fold.start, fold]),
    );
    const fold = value.folds.get(start);
    return fold ? { from: end, to: state.doc.line(fold.endLine).to } : null;
  });

  const diagnostics = linter(
    ({ state, composing }) =>
      (state.field(parsed).doc?.diagnostics({ locale }) ?? [])
        .filter(
          ({ line }) => !composing || line !== state.doc.lineAt(state.selection.main.head).number,
        )
        .slice(0, MAX_DIAGNOSTICS)
        .map(({ start, end, severity, message, hint }) => ({
          from: start,
          to: end,
          severity,
          message: `${message}\n${hint}`,
        })),
    {
      delay: 200,
      needsRefresh: ({ transactions }) =>
        transactions.some(({ effects }) => effects.some((each) => each.is(reparse))),
    },
  );

  return [
    parsed,
    [parsed, withinLimit, composing, highlighter, folding, foldGutter(), diagnostics, lintGutter()],
  ];
}
