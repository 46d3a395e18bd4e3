import { useState } from 'react';
import type { Value } from '../../../kit/format/format.ts';

interface Place {
  readonly origin: string;
  readonly age: number;
}

interface DraftCell extends Place {
  readonly value: number;
}

interface Draft {
  readonly cells: readonly DraftCell[];
  readonly valueAt: (place: Place) => number | undefined;
  readonly enter: (entries: readonly (Place & { readonly value: Value | null })[]) => void;
}

/** Cells typed into a dialog, which go to the book together, as one edit. */
export function useDraftCells(): Draft {
  const [cells, setCells] = useState<ReadonlyMap<string, DraftCell>>(new Map());
  const keyOf = ({ origin, age }: Place): string => `${origin} ${age}`;

  const enter: Draft['enter'] = (entries) =>
    setCells((held) => {
      const next = new Map(held);
      for (const { origin, age, value } of entries)
        if (value === null) next.delete(keyOf({ origin, age }));
        else next.set(keyOf({ origin, age }), { origin, age, value: Number(value) });
      return next;
    });

  return { cells: [...cells.values()], valueAt: (place) => cells.get(keyOf(place))?.value, enter };
}
