// Counts one rule's marks over the work, so that an edit costs the marks of its lines.

import type { AnyRule, Mark } from "./rules/rule.ts";

interface Group<Holder> {
  counts: Map<string, number>;
  /** For each variant, how often each holder has it. */
  holders: Map<string, Map<Holder, number>>;
  verdict?: Map<string, string | undefined>;
}

function bump<Key>(counts: Map<Key, number>, key: Key, by: number): void {
  const count = (counts.get(key) ?? 0) + by;
  if (count === 0) counts.delete(key);
  else counts.set(key, count);
}

const isSame = (a: Mark, b: Mark): boolean => a.group === b.group && a.variant === b.variant;

export class Tally<Holder> {
  readonly #groups = new Map<string, Group<Holder>>();
  readonly #touched = new Set<Group<Holder>>();
  readonly #vote: AnyRule["vote"];

  constructor({ vote }: AnyRule) {
    this.#vote = vote;
  }

  /** An edit leaves most marks of its line as they were, and those are not counted again. */
  exchange(holder: Holder, old: Mark[], fresh: Mark[]): void {
    const most = Math.min(old.length, fresh.length);
    let [head, tail] = [0, 0];
    while (head < most && isSame(old[head], fresh[head])) head++;
    while (head + tail < most && isSame(old[old.length - 1 - tail], fresh[fresh.length - 1 - tail]))
      tail++;
    this.#count(holder, fresh.slice(head, fresh.length - tail), 1);
    this.#count(holder, old.slice(head, old.length - tail), -1);
  }

  #count(holder: Holder, marks: Mark[], by: 1 | -1): void {
    for (const { group: name, variant } of marks) {
      const group: Group<Holder> = this.#groups.get(name) ?? {
        counts: new Map(),
        holders: new Map(),
      };
      const holders = group.holders.get(variant) ?? new Map<Holder, number>();
      bump(group.counts, variant, by);
      bump(holders, holder, by);
      if (holders.size === 0) group.holders.delete(variant);
      else if (by > 0 && holders.size === 1) group.holders.set(variant, holders);
      if (group.counts.size === 0) this.#groups.delete(name);
      else if (by > 0 && group.counts.size === 1) this.#groups.set(name, group);
      if (this.#vote) this.#touched.add(group);
    }
  }

  /** Votes again where counts have changed, and tells of each holder whose marks are judged otherwise. */
  settle(changed: (holder: Holder) => void): void {
    for (const group of this.#touched) {
      const [old, fresh] = [group.verdict, this.#vote?.(group.counts)];
      group.verdict = fresh?.size ? fresh : undefined;
      if (!old && !group.verdict) continue;
      for (const [variant, holders] of group.holders)
        if (old?.has(variant) !== fresh?.has(variant) || old?.get(variant) !== fresh?.get(variant))
          for (const holder of holders.keys()) changed(holder);
    }
    this.#touched.clear();
  }

  verdictOn(group: string): Map<string, string | undefined> | undefined {
    return this.#groups.get(group)?.verdict;
  }

  has(group: string): boolean {
    return this.#groups.has(group);
  }

  holdersOf(group: string): Holder[] {
    return [
      ...new Set(
        [...(this.#groups.get(group)?.holders.values() ?? [])].flatMap((holders) => [
          ...holders.keys(),
        ]),
      ),
    ];
  }
}
