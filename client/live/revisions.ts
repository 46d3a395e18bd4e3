import { observable } from './observable.ts';

/** A revision of a book or a scenario. */
interface Seen {
  readonly id: string;
  readonly revision: number;
}

/** Which revisions of the books and scenarios the screen is showing. */
export interface Revisions {
  /** Records what one subscription has drawn. Null when it ends. */
  readonly report: (stream: string, seen: Seen | null) => void;
  /** Keeps `base` where it is now, until the returned function is called. */
  readonly hold: () => () => void;
  /** The oldest revision that the user can be acting on. */
  readonly base: (id: string) => number | undefined;
  /** Resolves once no part of the screen is behind this revision. */
  readonly reached: (id: string, revision: number) => Promise<void>;
}

export function trackRevisions(): Revisions {
  const streams = observable<ReadonlyMap<string, Seen>>(new Map());
  const holds = new Set<readonly Seen[]>();
  const drawn = (): Seen[] => [...streams.get().values()];

  function oldest(views: readonly Seen[], id: string): number | undefined {
    const revisions = views.filter((seen) => seen.id === id).map((seen) => seen.revision);
    return revisions.length > 0 ? Math.min(...revisions) : undefined;
  }

  return {
    report(stream, seen) {
      const next = new Map(streams.get());
      if (seen) next.set(stream, seen);
      else next.delete(stream);
      streams.set(next);
    },
    hold() {
      const held = drawn();
      holds.add(held);
      return () => holds.delete(held);
    },
    base: (id) => oldest([...drawn(), ...[...holds].flat()], id),
    reached: (id, revision) =>
      new Promise((resolve) => {
        const stop = streams.watch(check);
        function check(): void {
          if ((oldest(drawn(), id) ?? revision) < revision) return;
          stop();
          resolve();
        }
        check();
      }),
  };
}
