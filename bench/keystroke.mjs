// The whole keystroke: a change, and all that an editor then asks of the language server.

import { startClient } from "../scripts/check/support/lsp-client.mjs";
import { median, ms, places, quantile, rounds, table, times } from "./measure.mjs";

const ROUNDS = rounds(3);
const KEYSTROKES = 50;
/** VS Code asks for the hints of this many lines. */
const SCREEN = 154;

/** What VS Code sends, which includes all that Neovim does. scripts/check/vscode records it. */
export const REQUESTS = [
  "linkedEditingRange",
  "codeAction",
  "semanticTokens/full/delta",
  "foldingRange",
  "documentSymbol",
  "documentSymbol",
  "inlayHint",
  "inlayHint",
  "aozora/count",
];

const CAPABILITIES = {
  textDocument: {
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } },
  },
};

function paramsOf(method, position) {
  const top = Math.max(0, position.line - SCREEN / 2);
  const [start, end] = [top, top + SCREEN].map((line) => ({ line, character: 0 }));
  return {
    linkedEditingRange: { position },
    codeAction: { range: { start: position, end: position }, context: { diagnostics: [] } },
    inlayHint: { range: { start, end } },
  }[method];
}

/** Places are spread by character, so a long line gets as many as a writer would type in it. */
export function positionsIn(text, count) {
  return places(text, count).map((at) => {
    const above = text.slice(0, at).split("\n");
    return { line: above.length - 1, character: above.at(-1).length };
  });
}

async function openEditor(text) {
  const client = await startClient({ capabilities: CAPABILITIES });
  await client.open(text);
  const ids = { "semanticTokens/full/delta": (await client.ask("semanticTokens/full")).resultId };
  async function ask(method, position) {
    const params = { ...paramsOf(method, position), previousResultId: ids[method] };
    ids[method] = (await client.ask(method, params))?.resultId;
  }
  const top = { line: 0, character: 0 };
  for (const method of [...REQUESTS, "aozora/preview"]) await ask(method, top);
  return {
    /** Until the diagnostics and the last answer have come. */
    async type(position, typed, methods) {
      const before = performance.now();
      const changed = client.change({ start: position, end: position }, typed);
      await Promise.all([changed, ...methods.map((method) => ask(method, position))]);
      return performance.now() - before;
    },
    stop: client.stop,
  };
}

/** The reference takes turns with the server, so that both meet the same load. */
async function measure(name, text, reference) {
  const editor = await openEditor(text);
  const positions = positionsIn(text, ROUNDS * KEYSTROKES);
  const [baselines, whole, preview, breaks] = [[], [], [], []];
  for (let round = 0; round < ROUNDS; round++) {
    baselines.push(await reference.time([text]));
    for (const position of positions.slice(round * KEYSTROKES, (round + 1) * KEYSTROKES))
      whole.push(await editor.type(position, "あ", REQUESTS));
  }
  const some = positions.slice(0, KEYSTROKES);
  await editor.type(some[0], "あ", ["aozora/preview"]);
  for (const position of some) preview.push(await editor.type(position, "あ", ["aozora/preview"]));
  await editor.type(some[0], "あ", REQUESTS);
  // From the bottom up, so that a new line moves none of the places to come.
  for (const position of some.toSorted((a, b) => b.line - a.line))
    breaks.push(await editor.type(position, "\r\n", REQUESTS));
  editor.stop();
  const baseline = median(baselines);
  return {
    work: name,
    "a character": ms(median(whole)),
    "95th percentile": ms(quantile(whole, 0.95)),
    "a line break": ms(median(breaks)),
    "the preview": ms(median(preview)),
    reference: ms(baseline),
    "speed-up": times(baseline / median(whole)),
  };
}

export async function keystrokes(novels, reference) {
  const rows = [];
  for (const { name, texts } of novels) rows.push(await measure(name, texts[0], reference));
  table("The whole keystroke, in ms", rows);
}
