import { z } from 'zod';
import { amountShape, nameShape } from '../../../actuarial/book/fields.ts';
import { badInput } from '../../../actuarial/failure.ts';
import { claimDatesProblem, NO_CLAIMS } from '../../../actuarial/ledger/claim-ledger.ts';
import type { ClaimLedger } from '../../../actuarial/ledger/claim-ledger.ts';
import { idAt, idColumn } from '../../../actuarial/ledger/id-column.ts';
import type { Column, Ledger } from '../../../actuarial/ledger/ledger.ts';
import { NO_POLICIES, policyDatesProblem } from '../../../actuarial/ledger/policy-ledger.ts';
import type { PolicyLedger } from '../../../actuarial/ledger/policy-ledger.ts';
import { LIMITS } from '../../../actuarial/limits.ts';
import { parse } from '../../../actuarial/parse.ts';
import { civilDateShape, fromDayNumber, toDayNumber } from '../../../actuarial/time/civil-date.ts';
import { onceEach } from '../../../actuarial/once.ts';
import type { LedgerName } from '../../../db/ledger/batches.ts';
import { RECORDS_A_LINE } from './format.ts';

// A run of a ledger's records as a list for each column. Each distinct date is converted once.

/** The records from `start` on, or as many as a line holds. */
export function ledgerLine({ length, columns, variables }: Ledger, start: number): object {
  const end = Math.min(length, start + RECORDS_A_LINE);
  const dateOf = onceEach(fromDayNumber);

  function valuesOf(column: Column): unknown[] {
    if ('offsets' in column)
      return Array.from({ length: end - start }, (_, at) => idAt(column, start + at));
    const values = Array.from(column.subarray(start, end));
    return column instanceof Int32Array ? values.map(dateOf) : values;
  }

  return {
    ...Object.fromEntries(
      Object.entries(columns).map(([name, column]) => [name, valuesOf(column)]),
    ),
    variables: variables.map(({ variable, levels, codes }) => ({
      variable,
      levels,
      codes: Array.from(codes.subarray(start, end)),
    })),
  };
}

function listOf<Item extends z.ZodType>(item: Item): z.ZodArray<Item> {
  return z.array(item).min(1).max(RECORDS_A_LINE);
}

const nameOrNone = z.string().trim().max(LIMITS.nameLength);

const variablesShape = z
  .array(
    z
      .strictObject({
        variable: nameShape,
        levels: z.array(nameOrNone).refine(isDistinct, 'a level is given twice'),
        codes: listOf(z.int().min(0)).transform((codes) => Int32Array.from(codes)),
      })
      .refine(
        ({ levels, codes }) => codes.every((code) => code < levels.length),
        'a code is past the end of the levels',
      ),
  )
  .max(LIMITS.ratingVariables)
  .refine((all) => isDistinct(all.map(({ variable }) => variable)), 'a variable is given twice')
  .overwrite((all) => all.toSorted((a, b) => (a.variable < b.variable ? -1 : 1)));

function isDistinct(names: readonly string[]): boolean {
  return new Set(names).size === names.length;
}

/** A line's records, held to the rules of any other ledger. */
export function readLedgerLine(name: LedgerName, line: unknown): Ledger {
  const empty: Ledger = name === 'policies' ? NO_POLICIES : NO_CLAIMS;
  const { variables, ...lists } = parse(z.looseObject({ variables: variablesShape }), line, name);
  const stray = Object.keys(lists).find((field) => !Object.hasOwn(empty.columns, field));
  if (stray) throw badInput(`${name} have no column ${JSON.stringify(stray)}`);

  const columns = Object.fromEntries(
    Object.entries(empty.columns).map(([field, like]) => [
      field,
      readColumn(like, lists[field], `${name}.${field}`),
    ]),
  );
  const all = [...Object.values(lists), ...variables.map(({ codes }) => codes)] as unknown[][];
  const { length } = all[0]!;
  if (all.some((list) => list.length !== length))
    throw badInput(`the columns of the ${name} are not all of one length`);

  const ledger = { length, columns, variables };
  requireDatesInOrder(name, ledger);
  return ledger;
}

function readColumn(like: Column, list: unknown, what: string): Column {
  if ('offsets' in like) {
    const idShape = what === 'claims.policyId' ? nameOrNone : nameShape;
    return idColumn(parse(listOf(idShape), list, what));
  }
  if (like instanceof Float64Array)
    return Float64Array.from(parse(listOf(amountShape), list, what));
  if (like instanceof Uint8Array)
    return Uint8Array.from(parse(listOf(z.literal([0, 1])), list, what));
  const dayOf = onceEach((date: string) => toDayNumber(parse(civilDateShape, date, what)));
  return Int32Array.from(parse(listOf(z.string()), list, what).map(dayOf));
}

function requireDatesInOrder(name: LedgerName, ledger: Ledger): void {
  const [policy, claim] = [(ledger as PolicyLedger).columns, (ledger as ClaimLedger).columns];
  for (let row = 0; row < ledger.length; row++) {
    const transaction = policy.transactionDate[row]!;
    const problem =
      name === 'policies'
        ? policyDatesProblem(policy.effectiveDate[row]!, policy.expirationDate[row]!, transaction)
        : claimDatesProblem(claim.lossDate[row]!, claim.reportDate[row]!, transaction);
    if (problem === null) continue;
    const [kind, ids] =
      name === 'policies' ? ['policy', policy.policyId] : ['claim', claim.claimId];
    throw badInput(`${kind} ${idAt(ids, row)}: ${problem}`);
  }
}
