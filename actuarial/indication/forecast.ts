import type { Book } from '../book/book.ts';
import { cannotCompute } from '../failure.ts';
import { LIMITS } from '../limits.ts';
import { note } from '../note.ts';
import type { CivilDate } from '../time/civil-date.ts';
import { dayHolding, startOfDay } from '../time/instant.ts';
import { completeForecast, type Forecast } from '../trend/forecast.ts';
import { choose, select, selectionOf, type Reasoned, type Selection } from './choice.ts';
import { dataEnd } from './data-on-hand.ts';
import type { Review } from './review.ts';

export interface ScenarioForecast extends Reasoned {
  readonly forecast: Forecast;
  readonly effectiveDate: Selection;
  readonly monthsInEffect: Selection;
  readonly policyTermMonths: Selection;
}

/** The default date follows the whole book, so that its segments are priced for the same policies. */
export function forecastOf({ wholeBook, assumptions }: Review): ScenarioForecast {
  const typed = assumptions.forecast ?? {};
  const forecast = completeForecast(typed, {
    effectiveDate: typed.effectiveDate ?? nextNewYear(wholeBook),
    policyTermMonths: wholeBook.settings.policyTermMonths,
  });

  const date = choose('forecast/effectiveDate', typed.effectiveDate, forecast.effectiveDate);
  const months = select('forecast/monthsInEffect', typed.monthsInEffect, forecast.monthsInEffect);
  const term = select(
    'forecast/policyTermMonths',
    typed.policyTermMonths,
    forecast.policyTermMonths,
  );
  const message = `New rates are taken to start on ${date.value}, the first 1 January after the data ends.`;
  return {
    forecast,
    effectiveDate: selectionOf({ ...date, value: startOfDay(date.value) }),
    monthsInEffect: months,
    policyTermMonths: term,
    choices: [date, months, term, choose('forecast/writing', typed.writing, forecast.writing)],
    notes: typed.effectiveDate ? [] : [note('DEFAULT_EFFECTIVE_DATE', message)],
  };
}

function nextNewYear(book: Book): CivilDate {
  const end = dataEnd(book);
  if (end === null)
    throw cannotCompute(
      'The book has no premium or losses to date the forecast from: give an effective date',
    );
  if (end > 12 * LIMITS.lastYear)
    throw cannotCompute(
      `The data runs to ${LIMITS.lastYear}, the last year allowed: check its dates`,
    );
  return dayHolding(12 * Math.ceil(end / 12));
}
