import { latestValues } from '../../db/latest.ts';

/** A subscription's replies as JSON: the present state, and then only ever the latest. */
export interface States extends AsyncIterableIterator<Buffer> {
  return(): Promise<IteratorResult<Buffer>>;
}

/** Holds one watcher's latest state until its transport is ready to send it. */
export class Mailbox {
  /** Settles with the first state, or with the error that came instead. */
  readonly states: Promise<States>;
  #latest: { json: Buffer } | { error: unknown } | undefined;
  #wake!: () => void;

  /** `onEnd` is called when the reader stops reading. */
  constructor(onEnd: () => void) {
    const listen = (wake: () => void): (() => void) => {
      this.#wake = wake;
      return onEnd;
    };
    this.states = new Promise<void>((filled) => (this.#wake = filled)).then(() => {
      this.#read();
      return latestValues(listen, () => this.#read()) as States;
    });
  }

  put(json: Buffer): void {
    this.#latest = { json };
    this.#wake();
  }

  putIfNew(json: Buffer): void {
    if (!(this.#latest && 'json' in this.#latest && this.#latest.json.equals(json))) this.put(json);
  }

  /** A state not yet sent is dropped: the watcher may no longer be allowed it. */
  fail(error: unknown): void {
    this.#latest = { error };
    this.#wake();
  }

  #read(): Buffer {
    const latest = this.#latest!;
    if ('error' in latest) throw latest.error;
    return latest.json;
  }
}
