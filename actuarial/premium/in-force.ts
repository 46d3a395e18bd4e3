import { sum } from '../arithmetic.ts';
import { cannotCompute } from '../failure.ts';
import { mergeNotes, note, type Note } from '../note.ts';
import { remembered } from '../remembered.ts';
import type { CivilDate } from '../time/civil-date.ts';
import { dayEndingAt, startOfDay, type Instant } from '../time/instant.ts';
import { spanOf, type Period } from '../time/period.ts';
import { writtenBlocks } from './blocks.ts';
import { ledgerCovers } from './covers.ts';
import { blocksNote } from './derived-total.ts';
import { ledgerEarning, type Earning } from './earning.ts';
import { monthsWithData, net } from './monthly-table.ts';
import { booked, type PremiumData, type Quantity } from './quantity.ts';
import { reconciliation } from './reconciliation.ts';

export interface InForce {
  /** Insured units: a six-month policy of 0.5 is one. */
  readonly exposure: number | null;
  /** Full-term premium. */
  readonly premium: number | null;
  readonly notes: readonly Note[];
}

/** What is insured on a day. Werner and Modlin, ch. 4 and 5. */
export function inForce(book: PremiumData, on: CivilDate): InForce {
  const exposure = amountInForce(booked(book, 'exposure'), startOfDay(on));
  const premium = amountInForce(booked(book, 'premium'), startOfDay(on));
  if (!exposure && !premium)
    throw cannotCompute(
      'What is in force needs a policy ledger, or summary rows of written exposure or premium',
    );
  return {
    exposure: exposure?.value ?? null,
    premium: premium?.value ?? null,
    notes: mergeNotes(exposure?.notes ?? [], premium?.notes ?? []),
  };
}

/** On a period's last day or, if the period is not over by `asOf`, on the last day before that. */
export function inForceAtEnd(book: PremiumData, period: Period, asOf: Instant): InForce {
  const { end } = spanOf(period, book.settings.yearEndMonth);
  return inForce(book, dayEndingAt(Math.min(end, asOf)));
}

const LEDGER_ONLY = note(
  'IN_FORCE_FROM_LEDGER',
  'What is in force comes from the policy ledger, which does not agree with the summary rows.',
);

const tiesToRows = remembered(
  (data: PremiumData): boolean => data.exposures.length === 0 || reconciliation(data).agrees,
);

function amountInForce(quantity: Quantity, day: Instant): { value: number; notes: Note[] } | null {
  const { policies, settings } = quantity.data;
  const blocks = writtenBlocks(quantity, 'CALENDAR');
  const ledgerStart = monthsWithData(ledgerCovers(policies), 'POLICY', Infinity).start;
  const rowsAreOlder = day < ledgerStart && blocks.span.start < ledgerStart;
  if (policies.length > 0 && !rowsAreOlder) {
    const earning = ledgerEarning(policies, settings);
    const value = sumInForce(quantity, earning, quantity.byCover(), day);
    return { value, notes: tiesToRows(quantity.data) ? [] : [LEDGER_ONLY] };
  }

  if (blocks.list.length === 0) return null;
  const value = sumInForce(quantity, blocks.earning, blocks.amounts, day);
  return { value, notes: [blocksNote(blocks)] };
}

function sumInForce(
  { unit }: Quantity,
  { covers, shareOfTerm }: Earning,
  amounts: Float64Array,
  day: Instant,
): number {
  const { effective, start, end } = covers;
  const fullTerm = amounts.map((amount, cover) => {
    if (day < start[cover]! || day >= end[cover]!) return 0;
    const termYears = (end[cover]! - effective[cover]!) / 12;
    return amount / shareOfTerm(cover) / (unit === 'exposure' ? termYears : 1);
  });
  const added = sum(fullTerm.filter((amount) => amount > 0));
  return net(added, -sum(fullTerm.filter((amount) => amount < 0)));
}
