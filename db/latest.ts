const DONE = { done: true, value: undefined } as const;

/**
 * A stream of only ever the latest value. It listens first, then gives the present value, then
 * reads again each time that it has been woken since. A slow reader skips values and queues none.
 * A `read` that throws ends the stream with that error.
 */
export function latestValues<T>(
  listen: (wake: () => void) => () => void,
  read: () => T,
): AsyncIterableIterator<T> {
  let stale = true;
  let ended = false;
  let resume: (() => void) | undefined;

  const stopListening = listen(() => {
    stale = true;
    resume?.();
  });

  function end(): Promise<typeof DONE> {
    ended = true;
    stopListening();
    resume?.();
    return Promise.resolve(DONE);
  }

  async function next(): Promise<IteratorResult<T>> {
    if (!stale && !ended) await new Promise<void>((resolve) => (resume = resolve));
    if (ended) return DONE;
    stale = false;
    try {
      return { done: false, value: read() };
    } catch (error) {
      await end();
      throw error;
    }
  }

  const stream = {
    next,
    return: end,
    [Symbol.asyncIterator]: (): AsyncIterableIterator<T> => stream,
  };
  return stream;
}
