import { setTimeout as sleep } from 'node:timers/promises';

/** How many milliseconds the work took. */
export async function timed(work: () => unknown): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/** The longest time that a probe gives, run again and again until the work is done. */
export async function longestDuring(
  work: Promise<unknown>,
  probe: () => Promise<number>,
  pauseMs = 10,
): Promise<number> {
  let [isUnderWay, longest] = [true, 0];
  async function keepProbing() {
    while (isUnderWay) {
      longest = Math.max(longest, await probe());
      await sleep(pauseMs);
    }
  }

  await Promise.all([keepProbing(), work.finally(() => (isUnderWay = false))]);
  return longest;
}

/** By nearest rank, so it is always one of the values. */
export function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1]!;
}

export function median(values: readonly number[]): number {
  return quantile(values, 0.5);
}
