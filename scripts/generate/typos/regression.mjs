// Logistic regression by Newton's method. Each kind has its own weights, drawn towards weights that
// all kinds share, so that a rare kind borrows from the others.

/** How strongly a kind's weight is drawn to the shared one. Its bias, which comes first, is nearly free. */
const [PULL, BIAS_PULL, RIDGE] = [25, 0.05, 0.1];
const STEPS = 12;

/** Gaussian elimination. The matrix is positive definite, so it needs no pivots. */
function solve(matrix, vector) {
  const size = vector.length;
  for (let row = 0; row < size; row++)
    for (let below = row + 1; below < size; below++) {
      const factor = matrix[below][row] / matrix[row][row];
      if (factor === 0) continue;
      for (let at = row; at < size; at++) matrix[below][at] -= factor * matrix[row][at];
      vector[below] -= factor * vector[row];
    }
  for (let row = size - 1; row >= 0; row--) {
    for (let at = row + 1; at < size; at++) vector[row] -= matrix[row][at] * vector[at];
    vector[row] /= matrix[row][row];
  }
  return vector;
}

/** Each example is `{ kind, features, isSlip, weight }`, where `kind` is below `kinds`. */
export function regress(examples, kinds) {
  const width = examples[0].features.length;
  const [shared, size] = [kinds * width, (kinds + 1) * width];
  const weights = new Float64Array(size);
  for (let step = 0; step < STEPS; step++) {
    const slope = new Float64Array(size);
    const curve = Array.from(slope, () => new Float64Array(size));
    for (const { kind, features, isSlip, weight } of examples) {
      const first = kind * width;
      let score = 0;
      for (let at = 0; at < width; at++) score += weights[first + at] * features[at];
      const chance = 1 / (1 + Math.exp(-score));
      for (let at = 0; at < width; at++) {
        if (features[at] === 0) continue;
        slope[first + at] += weight * (chance - isSlip) * features[at];
        const [row, factor] = [curve[first + at], weight * chance * (1 - chance) * features[at]];
        for (let other = 0; other < width; other++) row[first + other] += factor * features[other];
      }
    }
    for (let own = 0; own < shared; own++) {
      const [common, pull] = [shared + (own % width), own % width === 0 ? BIAS_PULL : PULL];
      for (const [a, b] of [
        [own, common],
        [common, own],
      ]) {
        slope[a] += pull * (weights[a] - weights[b]);
        curve[a][a] += pull;
        curve[a][b] -= pull;
      }
    }
    for (let common = shared; common < size; common++) {
      slope[common] += RIDGE * weights[common];
      curve[common][common] += RIDGE;
    }
    for (const [at, change] of solve(curve, slope).entries()) weights[at] -= change;
  }
  return Array.from({ length: kinds }, (_, kind) => [
    ...weights.subarray(kind * width, (kind + 1) * width),
  ]);
}
