import { setImmediate } from 'node:timers/promises';

/** How long one piece of work keeps its thread before it lets the others in. */
const SLICE_MS = 10;

/** Settles when the work may take its next step. */
export type Turn = () => Promise<void>;

/**
 * Shares a thread between one long piece of work and whatever else arrives meanwhile. Steps that
 * ask at once are let through one by one, since promises alone would never give the thread back.
 */
export function takingTurns(): Turn {
  let queue = Promise.resolve();
  let sliceEnds = performance.now() + SLICE_MS;

  async function afterLastStep(): Promise<void> {
    // A tick runs once every promise that the last step set off has been worked.
    await new Promise((resolve) => process.nextTick(resolve));
    if (performance.now() < sliceEnds) return;
    await setImmediate();
    sliceEnds = performance.now() + SLICE_MS;
  }

  return () => (queue = queue.then(afterLastStep));
}
