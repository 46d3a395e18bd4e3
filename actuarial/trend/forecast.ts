import { z } from 'zod';
import { termShape } from '../book/fields.ts';
import { civilDateShape, type CivilDate } from '../time/civil-date.ts';

export const WRITINGS = ['UNIFORM', 'ON_EFFECTIVE_DATE'] as const;
export type Writing = (typeof WRITINGS)[number];

/** The policies that will be written at the new rates. */
export interface Forecast {
  readonly effectiveDate: CivilDate;
  readonly monthsInEffect: number;
  readonly policyTermMonths: number;
  readonly writing: Writing;
}

/** A forecast as a user gives it: any part may be left out. */
type ForecastOptions = Readonly<z.output<typeof forecastShape>>;
export const forecastShape = z.object({
  effectiveDate: civilDateShape.optional(),
  monthsInEffect: z
    .int()
    .min(1, 'rates are in effect for at least 1 month')
    .max(120, 'rates are in effect for at most 120 months')
    .optional(),
  policyTermMonths: termShape.optional(),
  writing: z.enum(WRITINGS).optional(),
});

/** Unless told otherwise, policies are written evenly for a year. */
export function completeForecast(
  given: ForecastOptions,
  defaults: Pick<Forecast, 'effectiveDate' | 'policyTermMonths'>,
): Forecast {
  return {
    effectiveDate: given.effectiveDate ?? defaults.effectiveDate,
    monthsInEffect: given.monthsInEffect ?? 12,
    policyTermMonths: given.policyTermMonths ?? defaults.policyTermMonths,
    writing: given.writing ?? 'UNIFORM',
  };
}
