/** Runs `work` once things have been quiet for a moment, and never twice at a time. */
export function settled(work: () => void | Promise<void>, milliseconds: number): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let queue = Promise.resolve();
  return () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      queue = queue.then(work).catch(console.error);
    }, milliseconds);
  };
}
