import type { Settings } from '../../book/settings.ts';
import type { ClaimLedger } from '../../ledger/claim-ledger.ts';
import { note, type Note } from '../../note.ts';
import { remembered } from '../../remembered.ts';
import { toDayNumber, type CivilDate, type DayNumber } from '../../time/civil-date.ts';
import { dayEndingAt, startOfDayNumber } from '../../time/instant.ts';
import { claimHistories, namedClaims } from './histories.ts';

/** Part of a ledger runs as far as the whole did, however early its own last transaction. */
export type ClaimExtract = ClaimLedger & { readonly runsTo?: DayNumber };

export interface ClaimsValuation {
  readonly date: CivilDate;
  /** On the date, and on the records that every result from the ledger reads. */
  readonly notes: readonly Note[];
}

export function lastTransactionOf(claims: ClaimExtract): DayNumber {
  return claims.runsTo ?? claimHistories(claims).lastTransaction;
}

/**
 * The date at which a ledger of one or more claims is valued: the book's, else the end of the
 * month of its last transaction.
 */
export function claimsValuation(claims: ClaimLedger, settings: Settings): ClaimsValuation {
  return valuationOf(claims, settings.valuationDate);
}

const valuationOf = remembered(
  (claims: ClaimLedger, given: CivilDate | undefined): ClaimsValuation => {
    const { disagreeing, lastTransaction } = claimHistories(claims);
    const date = given ?? dayEndingAt(Math.floor(startOfDayNumber(lastTransactionOf(claims))) + 1);

    const notes: Note[] = [];
    if (!given)
      notes.push(
        note(
          'VALUATION_ASSUMED',
          `The book has no valuation date, so claims are valued at ${date}, the end of the month of their last transaction.`,
        ),
      );
    if (lastTransaction > toDayNumber(date))
      notes.push(
        note('AFTER_VALUATION', `Claim records after the valuation date, ${date}, are left out.`),
      );
    if (disagreeing.length > 0)
      notes.push(
        note(
          'CLAIM_DATES_DISAGREE',
          `The records of ${namedClaims(claims, disagreeing)} disagree on the loss date or the report date. Each claim takes the dates of its earliest record.`,
        ),
      );
    return { date, notes };
  },
);
