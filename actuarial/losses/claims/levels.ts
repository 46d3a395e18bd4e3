import type { ClaimLedger } from '../../ledger/claim-ledger.ts';
import { indexIds, NO_ROW } from '../../ledger/id-index.ts';
import { levelColumn, type LevelColumn } from '../../ledger/level-column.ts';
import type { PolicyLedger } from '../../ledger/policy-ledger.ts';
import { note, type Note } from '../../note.ts';
import { remembered } from '../../remembered.ts';
import type { DayNumber } from '../../time/civil-date.ts';
import { claimHistories, firstRowOf, namedClaims } from './histories.ts';
import { matchPolicies } from './policy-match.ts';

/** A code for each claim of `claimHistories`, not for each record. */
export interface ClaimLevels extends LevelColumn {
  readonly notes: readonly Note[];
}

/**
 * Each claim's level of a rating variable: its policy's on the date of loss, else its own, else ''.
 * Where a policy covers several levels at once, as with two cars, only the claim can say which.
 */
export const claimLevels = remembered(
  (claims: ClaimLedger, policies: PolicyLedger, variable: string): ClaimLevels => {
    const histories = claimHistories(claims);
    const { policyRows } = matchPolicies(claims, policies);
    const ofPolicies = policies.variables.find((column) => column.variable === variable);
    const ofClaims = claims.variables.find((column) => column.variable === variable);

    const levels: string[] = [];
    const guessed: number[] = [];
    for (let claim = 0; claim < histories.count; claim++) {
      const policyRow = policyRows[claim]!;
      let level = '';
      for (let at = histories.starts[claim]!; !level && at < histories.starts[claim + 1]!; at++)
        level = levelAt(ofClaims, histories.rows[at]!);

      if (ofPolicies && policyRow !== NO_ROW && levelAt(ofPolicies, policyRow)) {
        const loss = claims.columns.lossDate[firstRowOf(histories, claim)]!;
        const unclear = coversAnotherLevel(policies, ofPolicies, policyRow, loss);
        if (unclear && !level) guessed.push(claim);
        if (!unclear || !level) level = levelAt(ofPolicies, policyRow);
      }
      levels.push(level);
    }

    const notes = guessNotes(claims, variable, Int32Array.from(guessed));
    return { ...levelColumn(variable, levels), notes };
  },
);

function levelAt(column: LevelColumn | undefined, row: number): string {
  return column ? column.levels[column.codes[row]!]! : '';
}

/** Whether the policy's records of other levels that cover a day outnumber their reversals. */
function coversAnotherLevel(
  { columns }: PolicyLedger,
  column: LevelColumn,
  policyRow: number,
  day: DayNumber,
): boolean {
  const { first, next } = indexIds(columns.policyId);
  let inForce = 0;
  for (let row = first()[policyRow]!; row !== NO_ROW; row = next[row]!) {
    const covers = columns.transactionDate[row]! <= day && day < columns.expirationDate[row]!;
    if (covers && column.codes[row] !== column.codes[policyRow] && levelAt(column, row))
      inForce += Math.sign(columns.exposure[row]!);
  }
  return inForce > 0;
}

function guessNotes(claims: ClaimLedger, variable: string, guessed: Int32Array): Note[] {
  if (guessed.length === 0) return [];
  return [
    note(
      'CLAIM_LEVEL_UNCLEAR',
      `The policies of ${namedClaims(claims, guessed)} cover more than one level of ${variable} on the date of loss. Each claim takes its policy's latest: give the claims their own ${variable} to say which.`,
    ),
  ];
}
