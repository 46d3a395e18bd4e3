import type { Aggregation } from '../book/rows.ts';
import { cannotCompute } from '../failure.ts';
import { mergeNotes, note, type Note } from '../note.ts';
import { remembered } from '../remembered.ts';
import type { CivilDate } from '../time/civil-date.ts';
import { endOfDay, type Instant } from '../time/instant.ts';
import { spanOf, type Grain, type Period } from '../time/period.ts';
import { PREMIUM_BASES } from './conventions.ts';
import { byGrain, possiblePeriods, trimmed } from './data-periods.ts';
import { fromLedger, type Total } from './derived-total.ts';
import { net, type View } from './monthly-table.ts';
import { isComplete, notesOn, periodTotal, type Unknown } from './period-total.ts';
import { booked, premiumData, valuationOf, type PremiumData, type Quantity } from './quantity.ts';
import { ledgerDifferenceNotes } from './reconciliation.ts';

export interface Amounts {
  readonly written: number | null;
  readonly earned: number | null;
  readonly unearned: number | null;
  readonly complete: boolean;
  readonly notes: readonly Note[];
}

export interface ExposurePeriod {
  readonly period: Period;
  readonly aggregation: Aggregation;
  readonly asOf: Instant;
  readonly exposure: Amounts;
  readonly premium: Amounts;
  /** False where rows are missing for part of the period, or it is not over. */
  readonly complete: boolean;
  readonly notes: readonly Note[];
}

interface ExposureOptions {
  readonly aggregation: Aggregation;
  readonly grain: Grain;
  /** The end of that day. Default: the valuation date, else fully earned. */
  readonly asOf?: CivilDate | null;
}

type Dating = Omit<View, 'basis'>;

/** Exposure and premium, from the first period with data to the last. Werner and Modlin, ch. 4 and 5. */
export function exposureTable(
  book: PremiumData,
  { aggregation, grain, asOf }: ExposureOptions,
): readonly ExposurePeriod[] {
  const instant = asOf ? endOfDay(asOf) : valuationOf(book.settings);
  return tabulate(premiumData(book), aggregation, grain, instant);
}

const tabulate = remembered(
  (data: PremiumData, aggregation: Aggregation, grain: Grain, asOf: Instant): ExposurePeriod[] => {
    if (data.exposures.length + data.policies.length === 0)
      throw cannotCompute(
        'The book has no exposure or premium. Add a policy ledger or summary rows',
      );

    const dating = { aggregation, asOf };
    const periods = possiblePeriods(data, grain, dating);
    const exposures = amountsByPeriod(booked(data, 'exposure'), periods, dating);
    const premiums = amountsByPeriod(booked(data, 'premium'), periods, dating);
    const rows = periods.map((period, at) => {
      const [exposure, premium] = [exposures[at]!, premiums[at]!];
      const complete = exposure.complete && premium.complete;
      const notes = mergeNotes(exposure.notes, premium.notes);
      return { period, ...dating, exposure, premium, complete, notes };
    });

    const table = trimmed(
      rows,
      ({ exposure, premium }) => hasFigure(exposure) || hasFigure(premium),
    );
    if (table.length > 0 || rows.length === 0) return table;
    const reason = rows.flatMap(({ notes }) => notes)[0]?.message;
    throw cannotCompute(
      `The summary rows give no exposure or premium ${byGrain(aggregation, grain)}. ${reason ? `${reason} ` : ''}Add rows of that kind, or a policy ledger`,
    );
  },
);

function hasFigure({ written, earned }: Amounts): boolean {
  return written !== null || earned !== null;
}

function amountsByPeriod(
  quantity: Quantity,
  periods: readonly Period[],
  dating: Dating,
): Amounts[] {
  const { yearEndMonth } = quantity.data.settings;
  const views = PREMIUM_BASES.map((basis) => ({ ...dating, basis }));
  const unearnedAfter = runningUnearned(quantity, dating);

  return periods.map((period) => {
    const written = periodTotal(quantity, period, { ...dating, basis: 'WRITTEN' });
    const earned = periodTotal(quantity, period, { ...dating, basis: 'EARNED' });
    const unearned = unearnedAfter(period, written, earned);
    return {
      written: written.value,
      earned: earned.value,
      unearned: unearned.value,
      complete: [written, earned].every(
        (total) => total.value === null || isComplete(total, period, yearEndMonth),
      ),
      notes: mergeNotes(
        ...views.map((view) => notesOn(quantity, period, view)),
        ...views.map((view) => ledgerDifferenceNotes(quantity, period, view)),
        unearned.notes,
      ),
    };
  });
}

interface Unearned {
  readonly value: number | null;
  readonly notes: readonly Note[];
}

const NO_OPENING_BALANCE = note(
  'NO_OPENING_BALANCE',
  'Unearned is all written less all earned in the rows. It leaves out what was unearned before the first of them.',
);

/** Takes each period in turn. A calendar period's unearned is all written less all earned so far. */
function runningUnearned(
  quantity: Quantity,
  dating: Dating,
): (period: Period, written: Total | Unknown, earned: Total | Unknown) => Unearned {
  let soFar: { written: number; earned: number } | null | undefined;

  function inLedger(period: Period, basis: View['basis']): number {
    const { end } = spanOf(period, quantity.data.settings.yearEndMonth);
    return fromLedger(quantity, { start: -Infinity, end }, { ...dating, basis })!.value;
  }

  return (period, written, earned) => {
    const own = comparable(written, earned);
    if (dating.aggregation === 'POLICY')
      return { value: own && net(own.written, own.earned), notes: [] };
    if (soFar === undefined && (written.value ?? earned.value) === null)
      return { value: null, notes: [] };

    const before = soFar === undefined ? { written: 0, earned: 0 } : soFar;
    soFar = before &&
      own && { written: before.written + own.written, earned: before.earned + own.earned };
    if (written.value === null && earned.value === null) return { value: null, notes: [] };
    if (isFrom('LEDGER', written) && isFrom('LEDGER', earned))
      return { value: net(inLedger(period, 'WRITTEN'), inLedger(period, 'EARNED')), notes: [] };
    if (!soFar) return { value: null, notes: [] };
    const notes = isFrom('ROWS', earned) ? [NO_OPENING_BALANCE] : [];
    return { value: net(soFar.written, soFar.earned), notes };
  };
}

/** A period's written and earned amounts, if they are for the same business and time. */
function comparable(
  written: Total | Unknown,
  earned: Total | Unknown,
): { written: number; earned: number } | null {
  if (earned.value === null) return null;
  if (written.value === null)
    return earned.source === 'RUN_OFF' ? { written: 0, earned: earned.value } : null;

  const alike = written.whole === earned.whole && written.span.end === earned.span.end;
  return alike || earned.source === 'BLOCKS'
    ? { written: written.value, earned: earned.value }
    : null;
}

function isFrom(source: Total['source'], total: Total | Unknown): boolean {
  return total.value !== null && total.source === source;
}
