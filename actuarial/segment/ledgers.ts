import type { ClaimLedger } from '../ledger/claim-ledger.ts';
import { rowsWhere, takeRecords } from '../ledger/ledger.ts';
import type { LevelColumn } from '../ledger/level-column.ts';
import type { PolicyLedger } from '../ledger/policy-ledger.ts';
import { claimHistories, namedClaims } from '../losses/claims/histories.ts';
import { claimLevels } from '../losses/claims/levels.ts';
import { lastTransactionOf, type ClaimExtract } from '../losses/claims/valuation.ts';
import { mergeNotes, note, type Note } from '../note.ts';
import { listed } from '../phrases.ts';
import { remembered } from '../remembered.ts';
import type { RatingVariable } from './variables.ts';

// Over several variables the highest verdict stands: one wrong level settles that a record is out.
const [INSIDE, UNMARKED, OUTSIDE] = [0, 1, 2];

function verdictsOn(
  length: number,
  limits: readonly RatingVariable[],
  columns: readonly LevelColumn[],
): Uint8Array {
  const verdicts = new Uint8Array(length);
  for (const { variable, levels } of limits) {
    const column = columns.find((one) => one.variable === variable);
    const kept = new Set(levels);
    const byCode = Uint8Array.from(column?.levels ?? [''], (level) => {
      if (level === '') return UNMARKED;
      return kept.has(level) ? INSIDE : OUTSIDE;
    });
    for (let at = 0; at < length; at++)
      verdicts[at] = Math.max(verdicts[at]!, byCode[column ? column.codes[at]! : 0]!);
  }
  return verdicts;
}

export const segmentPolicies = remembered(
  (policies: PolicyLedger, limits: readonly RatingVariable[]) => {
    const verdicts = verdictsOn(policies.length, limits, policies.variables);
    return {
      ledger: takeRecords(
        policies,
        rowsWhere(policies, (row) => verdicts[row] === INSIDE),
      ),
      unmarked: verdicts.reduce((count, verdict) => count + Number(verdict === UNMARKED), 0),
    };
  },
);

/** A claim goes whole, with all its records, where its policy or its own levels put it. */
export const segmentClaims = remembered(
  (
    claims: ClaimLedger,
    policies: PolicyLedger,
    limits: readonly RatingVariable[],
  ): { ledger: ClaimExtract; notes: Note[] } => {
    if (claims.length === 0) return { ledger: claims, notes: [] };

    const { count, rows, starts } = claimHistories(claims);
    const columns = limits.map(({ variable }) => claimLevels(claims, policies, variable));
    const verdicts = verdictsOn(count, limits, columns);

    const inside = new Uint8Array(claims.length);
    const unmarked: number[] = [];
    for (let claim = 0; claim < count; claim++) {
      if (verdicts[claim] === UNMARKED) unmarked.push(claim);
      if (verdicts[claim] !== INSIDE) continue;
      for (let at = starts[claim]!; at < starts[claim + 1]!; at++) inside[rows[at]!] = 1;
    }

    const ledger = takeRecords(
      claims,
      rowsWhere(claims, (row) => inside[row] === 1),
    );
    return {
      ledger: { ...ledger, runsTo: lastTransactionOf(claims) },
      notes: mergeNotes(
        unmarkedNotes(claims, Int32Array.from(unmarked), limits),
        ...columns.map(({ notes }) => notes),
      ),
    };
  },
);

function unmarkedNotes(
  claims: ClaimLedger,
  unmarked: Int32Array,
  limits: readonly RatingVariable[],
): Note[] {
  if (unmarked.length === 0) return [];
  const variables = listed(limits.map(({ variable }) => variable));
  return [
    note(
      'CLAIMS_NOT_IN_SEGMENT',
      `The segment leaves out ${namedClaims(claims, unmarked)} whose ${variables} neither a matching policy nor the claim's own records give.`,
    ),
  ];
}
