// Runs long work in steps, and lets the client's messages in between them.

/** A browser holds a chain of timers back by 4 ms each, but not a message. */
function later(callback: () => void): void {
  if (typeof setImmediate === "function") return void setImmediate(callback);
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    callback();
  };
  port2.postMessage(null);
}

/** An editor follows a change with its requests, which would each wait for several steps. */
const PAUSE_MS = 30;

export class Background {
  /** Each returns whether it has more to do. The last one goes first. */
  #jobs: { name: string; step(): boolean }[] = [];
  #isWaiting = false;
  #resumesAt = 0;
  readonly #failed: (error: unknown) => void;

  constructor(failed: (error: unknown) => void) {
    this.#failed = failed;
  }

  /** It starts after a pause, and takes the place of an earlier job of that name. */
  run(name: string, step: () => boolean): void {
    this.#jobs = [...this.#jobs.filter((job) => job.name !== name), { name, step }];
    this.#resumesAt = performance.now() + PAUSE_MS;
    this.#wait();
  }

  stop(): void {
    this.#jobs = [];
  }

  #wait(): void {
    if (this.#isWaiting || this.#jobs.length === 0) return;
    this.#isWaiting = true;
    const pause = this.#resumesAt - performance.now();
    if (pause > 0) setTimeout(() => this.#step(), pause);
    else later(() => this.#step());
  }

  #step(): void {
    this.#isWaiting = false;
    const job = performance.now() >= this.#resumesAt ? this.#jobs.pop() : undefined;
    try {
      if (job?.step()) this.#jobs.push(job);
    } catch (error) {
      this.#failed(error);
    }
    this.#wait();
  }
}
