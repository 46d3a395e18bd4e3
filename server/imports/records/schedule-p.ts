import type { Measure } from '../../../actuarial/book/rows.ts';
import { groupBy } from '../../../actuarial/group-by.ts';
import { LIMITS } from '../../../actuarial/limits.ts';
import { endOfDay } from '../../../actuarial/time/instant.ts';
import type { Period } from '../../../actuarial/time/period.ts';
import type { Line } from '../layout/table.ts';
import type { Draft } from './draft.ts';
import type { Drafts } from './drafts.ts';
import { periodsOf } from './periods.ts';
import { ifWanted } from './segments.ts';
import type { TableReader } from './table-reader.ts';

/** The CAS Loss Reserve Database: a book for each company and line. Its zeros are observations. */
export function readScheduleP(reader: TableReader, lines: readonly Line[], drafts: Drafts): void {
  const { findings, target } = reader.reading;
  if (target.settings.yearEndMonth !== 12)
    reader.problem(
      undefined,
      undefined,
      "Schedule P is by calendar year, and the book's years are not",
    );

  const [code, name, business] = ['companyCode', 'companyName', 'line'].map((field) =>
    reader.column(field),
  );
  const origins = periodsOf(reader, lines, reader.column('origin')!);
  const dated = lines.map((line, at) => ({ line, origin: origins[at] }));
  const read = lineReader(reader);

  for (const rows of groupBy(
    dated,
    ({ line }) => `${reader.text(line, code)} ${reader.text(line, business)}`,
  ).values()) {
    const [{ line: first }] = rows;
    const company = `${reader.text(first, name)} (${reader.text(first, code)})`.trim();
    const segment = ifWanted(
      business ? `${company}, ${reader.text(first, business)}` : company,
      reader.reading,
    );
    if (!segment) continue;

    const draft = drafts.of(segment);
    for (const { line, origin } of rows) if (origin) read(line, origin, draft);
  }
  findings.note(
    'SCHEDULE_P',
    'Reported losses are incurred less bulk and IBNR reserves, and earned premium is net of reinsurance.',
  );
}

function lineReader(reader: TableReader): (line: Line, origin: Period, draft: Draft) => void {
  const [names, lags, paids, incurreds, bulks, premiums] = [
    'companyName',
    'lag',
    'paid',
    'incurred',
    'bulk',
    'earnedPremium',
  ].map((field) => reader.column(field));
  const { valuationDate } = reader.reading.options;
  const end = valuationDate ? endOfDay(valuationDate) : Infinity;

  return (line, origin, draft) => {
    const age = 12 * (reader.peek(line.cells[lags!.index]) ?? 0);
    if (!(age % 12 === 0 && age > 0 && age <= LIMITS.ageMonths))
      return reader.refuse(line, lags!, 'a lag in years, from 1');
    if (12 * parseInt(origin) + age > end) return;

    const source = { reader, line };
    const store = (measure: Measure, value: number | undefined): void => {
      const key = `${origin} ${age} ${measure}`;
      if (draft.has('cells', key))
        reader.problem(
          line,
          undefined,
          'an earlier row is for the same company, line, accident year and lag',
        );
      else if (value !== undefined)
        draft.add('cells', key, { measure, basis: 'ACCIDENT', origin, age, value }, source);
    };
    const [paid, incurred, bulk] = [
      reader.number(line, paids),
      reader.number(line, incurreds),
      reader.number(line, bulks),
    ];
    const reported = incurred === undefined || bulk === undefined ? undefined : incurred - bulk;
    store('PAID_LOSS', paid);
    store('REPORTED_LOSS', reported);

    // Each of an accident year's rows repeats its premium.
    const earnedPremium = draft.has('exposures', origin)
      ? undefined
      : reader.number(line, premiums);
    if (earnedPremium !== undefined)
      draft.add(
        'exposures',
        origin,
        { period: origin, aggregation: 'CALENDAR', levels: [], earnedPremium },
        source,
      );
    if (reader.wantsExample)
      reader.show({
        Company: reader.text(line, names),
        Origin: origin,
        Age: age,
        Paid: paid ?? null,
        Reported: reported ?? null,
      });
  };
}
