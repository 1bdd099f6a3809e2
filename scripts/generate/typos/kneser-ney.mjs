// Chooses the n-grams that are worth their room, and gives them probabilities.

const DISCOUNT = 0.9;
/** A kept n-gram counts in its suffix as this power of its count. Plain Kneser-Ney has 0. */
const PASSED = 0.6;
const ROUNDS = 3;

/**
 * Kneser-Ney with backoff, over the n-grams that are `kept`. A suffix counts in full what is pruned,
 * and only a little of what is kept (Siivola, Hirsimäki and Virpioja, 2007). Each level gets a
 * `probability` for every n-gram, and a `backoff`, which is 1 where nothing continues it.
 */
function estimate(levels) {
  for (const [order, level] of levels.entries()) {
    const { length, count, kept, context, suffix } = level;
    const [below, above] = [levels[order - 1], levels[order + 1]];
    const own = new Float64Array(count.subarray(0, length));
    for (let gram = 0; gram < (above?.length ?? 0); gram++)
      if (above.kept[gram])
        own[above.suffix[gram]] -= above.count[gram] - above.count[gram] ** PASSED;
    level.probability ??= new Float64Array(length);
    const { probability } = level;
    if (!below) {
      const total = own.reduce((sum, each) => sum + each + 1, 0);
      for (let gram = 0; gram < length; gram++) probability[gram] = (own[gram] + 1) / total;
      continue;
    }

    const totals = new Float64Array(below.count.subarray(0, below.length));
    const [taken, takenBelow] = [new Float64Array(below.length), new Float64Array(below.length)];
    for (let gram = 0; gram < length; gram++) {
      if (!kept[gram]) continue;
      totals[context[gram]] -= count[gram] - own[gram];
      own[gram] -= DISCOUNT;
      taken[context[gram]] += own[gram];
      takenBelow[context[gram]] += below.probability[suffix[gram]];
    }
    below.backoff = taken.map((sum, gram) =>
      sum > 0 ? (1 - sum / totals[gram]) / (1 - takenBelow[gram]) : 1,
    );
    for (let gram = 0; gram < length; gram++)
      probability[gram] = kept[gram]
        ? own[gram] / totals[context[gram]]
        : below.backoff[context[gram]] * below.probability[suffix[gram]];
  }
}

/** How much the text's log probability owes, or would owe, to each n-gram. */
function weigh(levels, isFirst) {
  const all = levels[0].count.reduce((sum, each) => sum + each, 0);
  for (let order = 1; order < levels.length; order++) {
    const [level, below, lowest] = [levels[order], levels[order - 1], levels[order - 2]];
    const { length, count, spread, context, suffix } = level;
    level.worth ??= new Float32Array(length);
    for (let gram = 0; gram < length; gram++) {
      const uses = below.count[context[gram]];
      const shorter = suffix[gram];
      const seen = (count[gram] - DISCOUNT) / uses;
      const guessed = Math.min(
        0.9999,
        isFirst
          ? below.count[shorter] / (lowest ? lowest.count[below.context[shorter]] : all)
          : below.probability[shorter] * below.backoff[context[gram]],
      );
      const divergence =
        seen * Math.log(seen / guessed) + (1 - seen) * Math.log((1 - seen) / (1 - guessed));
      const worth = uses * divergence * (spread[gram] / count[gram]);
      // The mean with the last round's keeps the choice from swinging.
      level.worth[gram] = isFirst ? worth : (level.worth[gram] + worth) / 2;
    }
  }
}

/** Keeps the worthiest, each with its suffix and its context, through which it is found. */
function choose(levels, room) {
  const ranks = levels.map(({ worth }) => worth?.slice());
  for (let order = levels.length - 1; order > 1; order--) {
    const { length, suffix, context } = levels[order];
    const [rank, below] = [ranks[order], ranks[order - 1]];
    for (let gram = 0; gram < length; gram++) {
      if (rank[gram] > below[suffix[gram]]) below[suffix[gram]] = rank[gram];
      if (rank[gram] > below[context[gram]]) below[context[gram]] = rank[gram];
    }
  }
  // Positive floats sort as their bits do, so a histogram of the high bits finds the threshold.
  const binOf = (bits) => Math.max(0, bits >> 10);
  const bits = ranks.slice(1).map(({ buffer }) => new Int32Array(buffer));
  const sizes = new Int32Array(1 << 21);
  for (const each of bits)
    for (let gram = 0; gram < each.length; gram++) sizes[binOf(each[gram])]++;
  let least = sizes.length;
  for (let left = room; least > 0 && sizes[least - 1] <= left; ) left -= sizes[--least];
  for (const [index, each] of bits.entries()) {
    const kept = new Uint8Array(each.length);
    for (let gram = 0; gram < each.length; gram++) if (binOf(each[gram]) >= least) kept[gram] = 1;
    levels[index + 1].kept = kept;
  }
}

/** What an n-gram is worth depends on which others are kept, so the choice is made several times. */
export function fitLevels(levels, room) {
  for (let round = 0; round < ROUNDS; round++) {
    weigh(levels, round === 0);
    choose(levels, room);
    estimate(levels);
  }
}
