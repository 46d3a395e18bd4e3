import { sum } from '../arithmetic.ts';
import type { Book } from '../book/book.ts';
import type { Relativity } from '../book/rating-plan.ts';
import { cannotCompute } from '../failure.ts';
import { NO_ROW } from '../ledger/id-index.ts';
import { bookTriangle } from '../losses/book-triangle.ts';
import { claimHistories, firstRowOf, namedClaims } from '../losses/claims/histories.ts';
import { claimLevels } from '../losses/claims/levels.ts';
import {
  dayTable,
  LEFT_OUT,
  SLOTS,
  SLOTS_A_CELL,
  sumMovements,
} from '../losses/claims/movements.ts';
import { matchPolicies } from '../losses/claims/policy-match.ts';
import { claimsValuation } from '../losses/claims/valuation.ts';
import { develop } from '../losses/development/development.ts';
import { givenUltimate } from '../losses/priors.ts';
import { mergeNotes, note, type Note } from '../note.ts';
import { listed } from '../phrases.ts';
import { toDayNumber } from '../time/civil-date.ts';
import { endOfDay, startOfDayNumber } from '../time/instant.ts';
import { grainOf, MONTHS_IN, spanOf, type Period } from '../time/period.ts';
import { hasVariable, partsOf } from './given-rows.ts';
import { groupByEntry } from './premium-by-level.ts';
import { missingLevel, type RatingTable } from './rating-table.ts';

type ReviewBasis = 'ACCIDENT' | 'POLICY';

interface LevelLosses {
  /** At ultimate. */
  readonly losses: number;
  /** Reported so far. Null from given ultimates. */
  readonly claimCount: number | null;
}

interface LossesByLevel {
  readonly byEntry: ReadonlyMap<Relativity, LevelLosses>;
  readonly notes: readonly Note[];
}

/** Where a variable's losses by level come from. */
interface LossSource {
  readonly has: (origin: Period) => boolean;
  /** Over a run of origins, each of which it has. */
  readonly byLevel: (origins: readonly Period[]) => LossesByLevel;
}

/** Given ultimates by level win over the claim ledger. */
export function lossSource(book: Book, table: RatingTable, basis: ReviewBasis): LossSource {
  const ultimates = book.ultimates.filter(
    (row) => row.basis === basis && hasVariable(row.levels, table.variable),
  );
  if (ultimates.length > 0) return fromUltimates({ ...book, ultimates }, table, basis);
  if (book.claims.length === 0)
    throw cannotCompute(
      `A relativity review needs losses by ${table.variable}. Add a claim ledger, or ultimates by level`,
    );

  const valuation = endOfDay(claimsValuation(book.claims, book.settings).date);
  return {
    has: (origin) => spanOf(origin, book.settings.yearEndMonth).end <= valuation,
    byLevel: (origins) => fromClaims(book, table, basis, origins),
  };
}

function fromUltimates(book: Book, table: RatingTable, basis: ReviewBasis): LossSource {
  const { settings } = book;

  /** A level need not have a row for a period in which it had no losses. */
  function lossIn(ultimates: Book['ultimates'], origin: Period): number {
    return (
      givenUltimate({ ultimates, settings }, basis, origin) ??
      sum(partsOf(origin, settings.yearEndMonth).map((part) => lossIn(ultimates, part)))
    );
  }

  function byLevel(origins: readonly Period[]): LossesByLevel {
    const byEntry = new Map<Relativity, LevelLosses>();
    for (const [entry, ultimates] of groupByEntry(book.ultimates, table, 'an ultimate')) {
      const losses = sum(origins.map((origin) => lossIn(ultimates, origin)));
      byEntry.set(entry, { losses, claimCount: null });
    }

    const absent = table.entries.filter((entry) => !byEntry.has(entry)).map(({ level }) => level);
    const message = `No ultimate is given for ${table.variable} ${listed(absent)}, so the review takes their losses as 0.`;
    return { byEntry, notes: absent.length > 0 ? [note('NO_ULTIMATE_FOR_LEVEL', message)] : [] };
  }

  return { has: (origin) => givenUltimate(book, basis, origin) !== null, byLevel };
}

const DEVELOPED_ALIKE = note(
  'DEVELOPED_ALIKE',
  "Each level's reported losses are developed by the whole book's chain ladder factors, and are not trended.",
);

/** Undeveloped losses would flatter a growing level, more of whose claims are young. */
function fromClaims(
  book: Book,
  table: RatingTable,
  basis: ReviewBasis,
  origins: readonly Period[],
): LossesByLevel {
  const { claims, settings } = book;
  const triangle = bookTriangle(book, {
    measure: 'REPORTED_LOSS',
    basis,
    grain: grainOf(origins[0]!),
  });
  const development = develop(triangle, { method: 'CHAIN_LADDER' });
  const factors = origins.map(
    (origin) => development.origins.find((one) => one.origin === origin)?.factorToUltimate ?? 1,
  );

  const { rowOfClaim, notes } = placeClaims(book, table, basis, origins);
  const valuation = claimsValuation(claims, settings);
  const lastDay = toDayNumber(valuation.date);
  const columnOfDay = dayTable(
    Math.min(claimHistories(claims).firstReport, lastDay),
    lastDay,
    () => 0,
  );
  const rowCount = table.entries.length * origins.length;
  const totals = sumMovements(claims, { rowCount, columnCount: 1, rowOfClaim, columnOfDay }, {});

  const entries = table.entries.map((entry, position) => {
    const byOrigin = (slot: number): number[] =>
      origins.map(
        (_, origin) => totals[(position * origins.length + origin) * SLOTS_A_CELL + slot]!,
      );
    const losses = sum(
      byOrigin(SLOTS.REPORTED_LOSS).map((loss, origin) => loss * factors[origin]!),
    );
    return [entry, { losses, claimCount: sum(byOrigin(SLOTS.REPORTED_COUNT)) }] as const;
  });
  return {
    byEntry: new Map(entries),
    notes: mergeNotes([DEVELOPED_ALIKE], valuation.notes, development.notes, notes),
  };
}

/** Each claim's row of a grid that has one for every origin of every entry. */
function placeClaims(
  book: Book,
  table: RatingTable,
  basis: ReviewBasis,
  origins: readonly Period[],
): { rowOfClaim: Int32Array; notes: Note[] } {
  const { levels, codes, notes } = claimLevels(book.claims, book.policies, table.variable);
  const positionOf = new Map(table.entries.map((entry, position) => [entry, position]));
  const positions = levels.map((level) => positionOf.get(table.entryFor(level)!));
  const originOf = originFinder(book, basis, origins[0]!);
  const levelless: number[] = [];

  const rowOfClaim = codes.map((code, claim) => {
    const origin = originOf(claim);
    if (origin < 0 || origin >= origins.length) return LEFT_OUT;
    const position = positions[code];
    if (position !== undefined) return position * origins.length + origin;
    if (levels[code] !== '') throw missingLevel(table, levels[code]!, 'a claim');
    levelless.push(claim);
    return LEFT_OUT;
  });

  if (levelless.length === 0) return { rowOfClaim, notes: [...notes] };
  const message = `The review leaves out ${namedClaims(book.claims, Int32Array.from(levelless))} with no ${table.variable}, of their own or from a policy.`;
  return { rowOfClaim, notes: [...notes, note('CLAIMS_WITHOUT_LEVEL', message)] };
}

/** A claim's origin, counted from the first. A claim with no policy has no policy period. */
function originFinder(
  { claims, policies, settings }: Book,
  basis: ReviewBasis,
  first: Period,
): (claim: number) => number {
  const histories = claimHistories(claims);
  const { policyRows } = matchPolicies(claims, policies);
  const { start } = spanOf(first, settings.yearEndMonth);
  const months = MONTHS_IN[grainOf(first)];
  const originOn = (day: number): number => Math.floor((startOfDayNumber(day) - start) / months);

  return (claim) => {
    if (basis === 'ACCIDENT')
      return originOn(claims.columns.lossDate[firstRowOf(histories, claim)]!);
    const row = policyRows[claim]!;
    return row === NO_ROW ? LEFT_OUT : originOn(policies.columns.effectiveDate[row]!);
  };
}
