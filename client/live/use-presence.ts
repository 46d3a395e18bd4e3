import { useEffect, useState } from 'react';
import { graphql } from '../graphql.ts';
import { tone } from '../kit/chart/tones.ts';
import type { Person } from '../kit/surroundings.ts';
import { observable, useObserved } from './observable.ts';
import { useServer } from './server.ts';
import { useSession } from './session.ts';
import { useSteady } from './use-steady.ts';
import { useStream } from './use-stream.ts';

const PRESENCE = graphql(`
  subscription Presence($bookId: ID!, $windowId: String) {
    presenceChanged(bookId: $bookId, windowId: $windowId) {
      windowId
      userId
      name
      colour
      scenarioId
      field
    }
  }
`);

const MOVE = graphql(`
  mutation MovePresence($bookId: ID!, $windowId: String!, $scenarioId: ID, $field: String) {
    movePresence(bookId: $bookId, windowId: $windowId, scenarioId: $scenarioId, field: $field)
  }
`);

/** A held arrow key crosses many cells, and only where it stops is worth telling. */
const SETTLE_MS = 120;

export interface Colleague extends Person {
  readonly windowId: string;
  readonly userId: string;
  readonly scenarioId: string | null;
  readonly field: string | null;
}

interface Presence {
  /** Every other window that has the book open. */
  readonly colleagues: readonly Colleague[];
  readonly visit: (field: string | null) => void;
}

export function usePresence(bookId: string, scenarioId: string | null): Presence {
  const { client, socketState } = useServer();
  const { windowId } = useSession();
  const online = useObserved(socketState) === 'open';
  // Not state, so that moving my own cursor does not redraw the page.
  const [cursor] = useState(() => observable<string | null>(null));
  const everyone = useStream(PRESENCE, { bookId, windowId }, bookId).data?.presenceChanged;

  // The server forgets my place when my socket drops, so it is told whenever it has it wrong.
  useEffect(() => {
    const known = everyone?.find((one) => one.windowId === windowId);
    let timer: number | undefined;

    function correct(): void {
      window.clearTimeout(timer);
      const field = cursor.get();
      if (!known || (known.field === field && known.scenarioId === scenarioId)) return;
      const move = (): unknown =>
        client.mutation(MOVE, { bookId, windowId, scenarioId, field }).toPromise();
      timer = window.setTimeout(move, SETTLE_MS);
    }

    correct();
    const stop = cursor.watch(correct);
    return () => {
      stop();
      window.clearTimeout(timer);
    };
  }, [client, cursor, everyone, bookId, windowId, scenarioId]);

  const colleagues = useSteady(
    (online ? (everyone ?? []) : [])
      .filter((one) => one.windowId !== windowId)
      .map(({ colour, ...one }) => ({ ...one, color: tone(colour) })),
  );
  return { colleagues, visit: cursor.set };
}
