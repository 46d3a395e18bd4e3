import { useEffect, useMemo, useState } from 'react';
import { graphql, type FragmentOf } from '../graphql.ts';
import { SOFT_INK } from '../kit/chart/tones.ts';
import type { Activity } from '../kit/surroundings.ts';
import { useObserved } from './observable.ts';
import { windowOf } from './outbox.ts';
import { useSession } from './session.ts';
import type { Colleague } from './use-presence.ts';

export const RECENT_EDIT = graphql(`
  fragment RecentEdit on Edit {
    id
    mutationId
    scenarioId
    author {
      name
    }
    changes(limit: 200) {
      field
    }
  }
`);

type RecentEdit = FragmentOf<typeof RECENT_EDIT>;

/** As long as the animation in activity.css. */
const FLASH_MS = 2_000;

/** The first part of a book's paths. Any other belongs to a scenario. */
const BOOK_FIELD =
  /^(settings|rateChanges|cells|exposures|ultimates|operatingFigures|lossFigures|indexPoints|ratingPlans)\//;

interface Options {
  readonly bookId: string;
  readonly scenarioId: string | null;
  /** Newest first. */
  readonly history: readonly RecentEdit[];
  readonly colleagues: readonly Colleague[];
}

/** By field: the colleague who is there, the one who just changed it, and my own waiting value. */
export function useActivity(options: Options): ReadonlyMap<string, Activity> {
  const { bookId, scenarioId, colleagues } = options;
  const { outbox, windowId } = useSession();
  const { arriving, waiting } = useObserved(outbox.state);
  const fresh = useFreshEdits(options.history);

  return useMemo(() => {
    const activity = new Map<string, Activity>();
    const add = (path: string, more: Activity): unknown =>
      activity.set(path, { ...activity.get(path), ...more });

    for (const visitor of colleagues) {
      const { field } = visitor;
      if (field && (visitor.scenarioId === scenarioId || BOOK_FIELD.test(field)))
        add(field, { visitor });
    }

    for (const { mutationId, author, changes, scenarioId: edited } of fresh) {
      if (windowOf(mutationId) === windowId || (edited && edited !== scenarioId)) continue;
      const changedBy = colleagues.find((one) => one.windowId === windowOf(mutationId)) ?? {
        name: author.name,
        color: SOFT_INK,
      };
      for (const { field } of changes) add(field, { changedBy });
    }

    for (const { subjectId, shows } of [...arriving, ...waiting])
      if (subjectId === bookId) for (const shown of shows) add(shown.path, { waiting: shown });

    return activity;
  }, [bookId, scenarioId, windowId, colleagues, fresh, arriving, waiting]);
}

/** The edits that have arrived in the last moments. Those from before the book opened are not. */
function useFreshEdits(history: readonly RecentEdit[]): readonly RecentEdit[] {
  const newest = Number(history[0]?.id ?? 0);
  const [faded, setFaded] = useState(newest);

  useEffect(() => {
    setTimeout(() => setFaded(newest), FLASH_MS);
  }, [newest]);

  return useMemo(() => history.filter(({ id }) => Number(id) > faded), [history, faded]);
}
