// How often each key occurs. A novel has a million of them, which a Map would make slow to collect.

export class GramCounts {
  /** Pairs of a key and its count plus one, with open addressing. A count of 0 marks a free pair. */
  #slots = new Int32Array(2 << 10);
  #used = 0;

  #find(key: number): number {
    const slots = this.#slots;
    const mask = slots.length - 2;
    let at = (Math.imul(key ^ (key >>> 15), 0x9e3779b1) >>> 7) & mask;
    while (slots[at + 1] !== 0 && slots[at] !== key) at = (at + 2) & mask;
    return at;
  }

  get(key: number): number {
    return Math.max(0, this.#slots[this.#find(key) + 1] - 1);
  }

  /** Returns the new count. */
  add(key: number, by: number): number {
    if (this.#used * 3 > this.#slots.length) this.#grow();
    const at = this.#find(key);
    if (this.#slots[at + 1] === 0) {
      this.#slots[at] = key;
      this.#slots[at + 1] = 1;
      this.#used++;
    }
    this.#slots[at + 1] += by;
    return this.#slots[at + 1] - 1;
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Int32Array(old.length * 2);
    this.#used = 0;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] <= 1) continue;
      const at = this.#find(old[from]);
      this.#slots[at] = old[from];
      this.#slots[at + 1] = old[from + 1];
      this.#used++;
    }
  }
}
