import { setImmediate } from 'node:timers/promises';

/** How long one piece of work keeps its thread before it lets the others in. */
const SLICE_MS = 10;

/**
 * Shares a thread between one long piece of work and whatever else arrives meanwhile. Steps that
 * ask at once are let through one by one, since promises alone would never give the thread back.
 */
export class Turns {
  readonly #signal: AbortSignal | undefined;
  #queue = Promise.resolve();
  #sliceStart = performance.now();
  #earlierSlicesMs = 0;

  /** Once `signal` aborts, each step that is left fails with its reason. */
  constructor(signal?: AbortSignal) {
    this.#signal = signal;
  }

  /** The time so far, without what the others have taken. */
  get ownMs(): number {
    return this.#earlierSlicesMs + performance.now() - this.#sliceStart;
  }

  /** Settles when the work may take its next step. */
  next(): Promise<void> {
    return (this.#queue = this.#queue.then(() => this.#afterLastStep()));
  }

  async #afterLastStep(): Promise<void> {
    // A tick runs once every promise that the last step set off has been worked.
    await new Promise((resolve) => process.nextTick(resolve));
    if (performance.now() - this.#sliceStart < SLICE_MS) return;

    this.#earlierSlicesMs = this.ownMs;
    await setImmediate();
    this.#sliceStart = performance.now();
    this.#signal?.throwIfAborted();
  }
}
