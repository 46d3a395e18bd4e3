import { isDeepStrictEqual } from 'node:util';
import type { Viewer } from '../../db/viewer.ts';

/** One subscription's query and variables, ready to be run for any viewer. */
export interface Topic {
  /** Watchers with equal keys share a feed. Throws for a viewer who may not watch. */
  keyFor(viewer: Viewer): Promise<string>;
  open(viewer: Viewer): Promise<Source>;
}

export interface Source {
  /** The present state, and then the latest after each change. */
  readonly events: AsyncIterator<unknown>;
  /** The reply to the query for the latest event, as JSON. */
  render(event: unknown): Promise<Buffer>;
}

export interface Member {
  readonly viewer: Viewer;
  /** Gives the present state, which the member may have already. */
  catchUp(json: Buffer): void;
  /** Gives the state after a change. */
  send(json: Buffer): void;
  /** The member must then leave the feed. */
  fail(error: unknown): void;
}

/** The reading of the topic with one viewer's access. */
interface Run {
  readonly viewer: Viewer;
  source?: Source;
  /** The last state sent, unless a newer one is being computed. */
  present?: Buffer;
  /** Whether something may have changed of which the source tells nothing. */
  doubted?: boolean;
}

/**
 * Executes and serialises a subscription once for all its members. It reads with the access of one
 * of them, and starts again with another's when that one leaves.
 */
export class Feed {
  readonly #members = new Set<Member>();
  readonly #topic: Topic;
  readonly #accessChecked: () => Promise<void>;
  #run: Run | undefined;

  /** `accessChecked` settles once those who have lost access so far have left. */
  constructor(topic: Topic, accessChecked: () => Promise<void>) {
    this.#topic = topic;
    this.#accessChecked = accessChecked;
  }

  get isEmpty(): boolean {
    return this.#members.size === 0;
  }

  join(member: Member): void {
    this.#members.add(member);
    if (!this.#run || this.#run.doubted) this.#restartAs(member.viewer);
    else if (this.#run.present) member.catchUp(this.#run.present);
  }

  leave(member: Member): void {
    this.#members.delete(member);
    const viewer = this.#run?.viewer;
    const members = [...this.#members];
    if (members.some((other) => isDeepStrictEqual(other.viewer, viewer))) return;
    // The newest member is the likeliest to outstay the rest.
    this.#restartAs(members.at(-1)?.viewer);
  }

  /** Has the next member to join read afresh: a book's members, say, change without an edit. */
  doubt(): void {
    if (this.#run) this.#run.doubted = true;
  }

  #restartAs(viewer: Viewer | undefined): void {
    const previous = this.#run;
    this.#run = viewer && { viewer };
    // The new source opens before the old one closes, so that a window's presence is unbroken.
    const opened = this.#run ? this.#open(this.#run) : Promise.resolve();
    void opened.then(() => previous?.source?.events.return?.());
  }

  async #open(run: Run): Promise<void> {
    try {
      run.source = await this.#topic.open(run.viewer);
      this.#relay(run, run.source).catch((error: unknown) => this.#fail(run, error));
    } catch (error) {
      this.#fail(run, error);
    }
  }

  async #relay(run: Run, source: Source): Promise<void> {
    for (let isFirst = true; this.#run === run; isFirst = false) {
      const json = await nextState(run, source);
      if (!json) return;
      await this.#accessChecked();
      if (this.#run !== run) break;

      run.present = json;
      for (const member of this.#members) {
        if (isFirst) member.catchUp(json);
        else member.send(json);
      }
    }
    await source.events.return?.();
  }

  /** The error may be this viewer's alone, so any others try in their turn. */
  #fail(run: Run, error: unknown): void {
    if (this.#run !== run) return;
    for (const member of [...this.#members]) {
      if (isDeepStrictEqual(member.viewer, run.viewer)) member.fail(error);
    }
  }
}

/** Apart from the relay's loop, which would hold each event, and so its book, until the next came. */
async function nextState(run: Run, source: Source): Promise<Buffer | undefined> {
  const event = await source.events.next();
  if (event.done) return undefined;
  run.present = undefined;
  return source.render(event.value);
}
