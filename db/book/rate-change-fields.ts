import { v7 as newId } from 'uuid';
import { rateChangeShape, type RateChange } from '../../actuarial/book/rows.ts';
import { parse } from '../../actuarial/parse.ts';
import { remembered } from '../../actuarial/remembered.ts';
import { distinctWrites } from '../../actuarial/patch/distinct-writes.ts';
import {
  partsOf,
  pathOf,
  valueAt,
  type Fields,
  type Section,
  type Write,
} from '../../actuarial/patch/fields.ts';
import type { RowPatch } from './row-fields.ts';
import { fieldLabel } from '../edits/labels.ts';

// The rate history, one field a change: `rateChanges/ID`.

type Stored = Omit<RateChange, 'id'>;

/** With an id that the book holds, it changes what it gives of that change. Otherwise it adds one. */
export type RateChangePatch = RowPatch<RateChange> & { readonly remove?: boolean | null };

export function rateChangeWrites(fields: Fields, patches: readonly RateChangePatch[]): Write[] {
  const writes = patches.map((patch, position): Write => {
    const id = patch.id ?? newId();
    const path = pathOf('rateChanges', id);
    if (patch.remove) return [path, null];

    const held = valueAt(fields, path) as Stored | null;
    const merged = {
      id,
      effectiveDate: patch.effectiveDate ?? held?.effectiveDate,
      change: patch.change ?? held?.change,
      scope: patch.scope ?? held?.scope,
    };
    const { effectiveDate, change, scope } = parse(
      rateChangeShape,
      merged,
      `rateChanges[${position}]`,
    );
    return [path, { effectiveDate, change, scope }];
  });
  return distinctWrites(writes, fieldLabel);
}

/** By date. Ids rise with time, so changes of one day stay in the order in which they were entered. */
export const readRateChanges = remembered((section: Section): readonly RateChange[] =>
  [...section]
    .map(([path, stored]) => ({ id: partsOf(path)[1]!, ...(stored as Stored) }))
    .sort((a, b) => (a.effectiveDate + a.id < b.effectiveDate + b.id ? -1 : 1)),
);
