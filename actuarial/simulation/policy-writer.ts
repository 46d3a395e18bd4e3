import type { PolicyLedger } from '../ledger/policy-ledger.ts';
import type { DayNumber } from '../time/civil-date.ts';
import { RATING_VARIABLES } from './mix.ts';
import { serialIds } from './serial-ids.ts';

export interface Term {
  readonly number: number;
  readonly effective: DayNumber;
  readonly expiration: DayNumber;
  /** For each rating variable, the position of its level. */
  readonly levels: readonly number[];
}

interface PolicyWriter {
  /** A record that covers the term from `day`, and is booked then. */
  readonly add: (term: Term, day: DayNumber, exposure: number, premium: number) => void;
  readonly ledger: () => PolicyLedger;
}

/** Fills the columns of a ledger whose length is known. */
export function policyWriter(length: number): PolicyWriter {
  const numbers = new Int32Array(length);
  const effectiveDate = new Int32Array(length);
  const expirationDate = new Int32Array(length);
  const transactionDate = new Int32Array(length);
  const exposure = new Float64Array(length);
  const premium = new Float64Array(length);
  const variables = RATING_VARIABLES.map(({ variable, levels }) => ({
    variable,
    levels,
    codes: new Int32Array(length),
  }));
  let row = 0;

  return {
    add(term, day, recordExposure, recordPremium) {
      numbers[row] = term.number;
      effectiveDate[row] = term.effective;
      expirationDate[row] = term.expiration;
      transactionDate[row] = day;
      exposure[row] = recordExposure;
      premium[row] = recordPremium;
      for (let at = 0; at < variables.length; at++) variables[at]!.codes[row] = term.levels[at]!;
      row++;
    },
    ledger: () => ({
      length,
      columns: {
        policyId: serialIds('P', numbers),
        effectiveDate,
        expirationDate,
        transactionDate,
        bookedDate: transactionDate.slice(),
        exposure,
        premium,
      },
      variables,
    }),
  };
}
