import { cannotCompute } from '../failure.ts';
import { note, type Note } from '../note.ts';
import { listed } from '../phrases.ts';
import type { Period } from '../time/period.ts';
import type { PeriodValue } from '../trend/series.ts';
import { over, plus, times, type Expression } from '../working/expression.ts';
import { caption, computed, type Figure } from '../working/figure.ts';
import { select, type Reasoned } from './choice.ts';

export interface Weights extends Reasoned {
  /** Whether any were given. Without them, an indication is a ratio of totals. */
  readonly typed: boolean;
  /** By period. They sum to 1. */
  readonly shares: ReadonlyMap<Period, Figure>;
}

export function weightsOf(periods: readonly Period[], entries: readonly PeriodValue[]): Weights {
  const given = new Map(
    entries.flatMap(({ period, value }) => (value == null ? [] : [[period, value]])),
  );
  const typed = periods.some((period) => given.has(period));
  const weights = periods.map((period) =>
    select(`experience/weights/${period}`, given.get(period), typed ? 0 : 1),
  );

  const total = computed(caption('weights/total', 'Total weight', 'NUMBER'), plus(...weights));
  if (total.value === 0)
    throw cannotCompute(`Every weight from ${periods[0]} to ${periods.at(-1)} is 0: raise one`);
  const shares = periods.map((period, at): [Period, Figure] => [
    period,
    computed(
      caption(`losses/${period}/weight`, `Share of weight ${period}`, 'RATIO'),
      over(weights[at]!, total),
    ),
  ]);
  return { typed, shares: new Map(shares), choices: weights, notes: notesOn(periods, given) };
}

/** A period with no weight is not asked for its value, which it may lack. */
export function weightedAverage(
  { shares }: Weights,
  valueOf: (period: Period) => Expression,
): Expression {
  const counted = [...shares].filter(([, share]) => share.value > 0);
  return plus(...counted.map(([period, share]) => times(share, valueOf(period))));
}

function notesOn(periods: readonly Period[], given: ReadonlyMap<Period, number>): Note[] {
  const notes: Note[] = [];
  const without = periods.filter((period) => !given.has(period));
  const outside = [...given.keys()].filter((period) => !periods.includes(period));
  if (without.length > 0 && without.length < periods.length)
    notes.push(note('NO_WEIGHT', `No weight is given for ${listed(without)}, so it is 0.`));
  if (outside.length > 0)
    notes.push(
      note(
        'UNUSED_WEIGHT',
        `The experience leaves out ${listed(outside)}, whose weight is not used.`,
      ),
    );
  return notes;
}
