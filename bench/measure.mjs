export function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[
    Math.min(values.length - 1, Math.floor(values.length * share))
  ];
}

export const median = (values) => quantile(values, 0.5);

export const ms = (value) => value.toFixed(value < 1 ? 3 : value < 10 ? 2 : 0);

export const seconds = (milliseconds) => (milliseconds / 1000).toFixed(milliseconds < 1e4 ? 1 : 0);

/** How often to measure. `ROUNDS=1` gives a quick look. */
export const rounds = (usual) => Number(process.env.ROUNDS ?? usual);

export const times = (value) => `${value.toFixed(value < 10 ? 1 : 0)}×`;

/** Prints rows of the same keys as a Markdown table. */
export function table(title, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  const keys = Object.keys(rows[0]);
  const lines = [keys, keys.map(() => "---"), ...rows.map(Object.values)].map(line);
  console.log(`\n${title}\n\n${lines.join("\n")}`);
}

/** Places to type at, spread evenly over a text but visited out of order. */
export function places(text, count) {
  return Array.from({ length: count }, (_, i) =>
    Math.floor(((i * 0.618034 + 0.3) % 1) * text.length),
  );
}
