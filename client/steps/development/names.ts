import type { Schema } from '../../graphql.ts';
import { choicesOf } from '../../kit/format/format.ts';

export const MEASURE_NAMES: Readonly<Record<Schema<'Measure'>, string>> = {
  REPORTED_LOSS: 'Reported losses',
  PAID_LOSS: 'Paid losses',
  CASE_RESERVE: 'Case reserves',
  PAID_ALAE: 'Paid ALAE',
  RECOVERIES: 'Recoveries',
  REPORTED_COUNT: 'Reported claims',
  CLOSED_COUNT: 'Closed claims',
  PAID_COUNT: 'Claims closed with payment',
  WRITTEN_PREMIUM: 'Written premium',
};

export const METHOD_NAMES: Readonly<Record<Schema<'UltimateMethod'>, string>> = {
  CHAIN_LADDER: 'Chain ladder',
  BORNHUETTER_FERGUSON: 'Bornhuetter-Ferguson',
  CAPE_COD: 'Cape Cod',
  EXPECTED_LOSS: 'Expected loss',
  GIVEN: 'Given',
};

export const MEASURES = choicesOf(MEASURE_NAMES);
export const METHODS = choicesOf(METHOD_NAMES);

export const BASES = choicesOf<Schema<'OriginBasis'>>({
  ACCIDENT: 'Accident',
  POLICY: 'Policy',
  REPORT: 'Report',
});

interface Origins {
  readonly basis: Schema<'OriginBasis'>;
  readonly grain: Schema<'Grain'>;
}

/** "accident half year" */
export function originName({ basis, grain }: Origins): string {
  return `${basis} ${grain}`.toLowerCase().replace('_', ' ');
}

/** "12–24" */
export function stepName(ages: readonly number[], column: number): string {
  return `${ages[column]}–${ages[column + 1] ?? 'Ult'}`;
}
