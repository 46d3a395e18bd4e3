import { isDeepStrictEqual } from 'node:util';
import { limitExceeded } from '../../actuarial/failure.ts';
import { amount } from '../../actuarial/phrases.ts';
import type { Store } from '../../db/store.ts';
import type { Viewer } from '../../db/viewer.ts';
import { Stopping } from '../errors.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { Feed, type Member, type Topic } from './feed.ts';
import { Mailbox, type States } from './mailbox.ts';

/** Whoever is on the other end of a request or a socket. */
export interface Caller {
  /** Asked again for as long as a subscription is open. Throws once they are no longer let in. */
  identify(): Promise<Viewer>;
  /** Whether the transport is one that may not carry mutations. */
  readonly readsOnly?: boolean;
}

interface Watcher {
  readonly topic: Topic;
  readonly caller: Caller;
  readonly userId: string;
  readonly mailbox: Mailbox;
  seat?: { readonly key: string; readonly feed: Feed; readonly member: Member };
  /** Counts its admissions, so that an overtaken one can tell. */
  admissions: number;
}

/** Sessions and tokens expire without anything being announced. */
const REVIEW_MS = 60_000;

/** Every open subscription, each seated at the feed that its query and its access call for. */
export class Watchers {
  readonly #watchers = new Set<Watcher>();
  readonly #countByUser = new Map<string, number>();
  readonly #feeds = new Map<string, Feed>();
  readonly #timer = setInterval(() => this.#review(), REVIEW_MS).unref();
  readonly #stopListening: () => void;
  #reviewed = Promise.resolve();
  #closed = false;

  constructor(store: Store) {
    this.#stopListening = store.onAccessChange(() => this.#review());
  }

  /** Settles once the first state is ready. */
  watch(topic: Topic, caller: Caller, { id: userId }: Viewer): Promise<States> {
    if (this.#closed) throw new Stopping();
    const count = this.#countByUser.get(userId) ?? 0;
    if (count >= SERVER_LIMITS.subscriptionsPerUser) {
      throw limitExceeded(`One user may hold at most ${amount(count)} subscriptions at once.`);
    }

    const mailbox = new Mailbox(() => this.#remove(watcher));
    const watcher: Watcher = { topic, caller, userId, mailbox, admissions: 0 };
    this.#watchers.add(watcher);
    this.#countByUser.set(userId, count + 1);
    void this.#admit(watcher);
    return mailbox.states;
  }

  close(): void {
    this.#closed = true;
    clearInterval(this.#timer);
    this.#stopListening();
    for (const watcher of this.#watchers) this.#fail(watcher, new Stopping());
  }

  /** Checks everyone's access again. No feed sends anything until it is done. */
  #review(): void {
    for (const feed of this.#feeds.values()) feed.doubt();
    const admissions = [...this.#watchers].map((watcher) => this.#admit(watcher));
    this.#reviewed = Promise.all(admissions).then(() => undefined);
  }

  async #accessChecked(): Promise<void> {
    let awaited;
    while (awaited !== this.#reviewed) await (awaited = this.#reviewed);
  }

  async #admit(watcher: Watcher): Promise<void> {
    const admission = ++watcher.admissions;
    const stands = (): boolean => admission === watcher.admissions && this.#watchers.has(watcher);
    try {
      const viewer = await watcher.caller.identify();
      const key = await watcher.topic.keyFor(viewer);
      if (stands()) this.#seat(watcher, key, viewer);
    } catch (error) {
      if (stands()) this.#fail(watcher, error);
    }
  }

  #seat(watcher: Watcher, key: string, viewer: Viewer): void {
    const { seat, mailbox, topic } = watcher;
    if (seat?.key === key && isDeepStrictEqual(seat.member.viewer, viewer)) return;
    this.#unseat(watcher);

    const feed = this.#feeds.get(key) ?? new Feed(topic, () => this.#accessChecked());
    const member: Member = {
      viewer,
      catchUp: (json) => mailbox.putIfNew(json),
      send: (json) => mailbox.put(json),
      fail: (error) => this.#fail(watcher, error),
    };
    this.#feeds.set(key, feed);
    watcher.seat = { key, feed, member };
    feed.join(member);
  }

  #unseat({ seat }: Watcher): void {
    seat?.feed.leave(seat.member);
    if (seat?.feed.isEmpty) this.#feeds.delete(seat.key);
  }

  #fail(watcher: Watcher, error: unknown): void {
    this.#remove(watcher);
    watcher.mailbox.fail(error);
  }

  #remove(watcher: Watcher): void {
    if (!this.#watchers.delete(watcher)) return;
    this.#unseat(watcher);
    const count = this.#countByUser.get(watcher.userId)! - 1;
    if (count > 0) this.#countByUser.set(watcher.userId, count);
    else this.#countByUser.delete(watcher.userId);
  }
}
