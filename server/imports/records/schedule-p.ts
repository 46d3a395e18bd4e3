import { LIMITS } from '../../../actuarial/limits.ts';
import { endOfDay } from '../../../actuarial/time/instant.ts';
import { spanOf } from '../../../actuarial/time/period.ts';
import type { Line } from '../layout/table.ts';
import type { Drafts } from './drafts.ts';
import { periodsOf } from './periods.ts';
import { ifWanted } from './segments.ts';
import type { TableReader } from './table-reader.ts';

/**
 * The CAS Loss Reserve Database: a book for each company and line. Its incurred losses hold bulk
 * and IBNR reserves, so reported losses are incurred less bulk. Its zeros are observations.
 */
export function readScheduleP(reader: TableReader, lines: readonly Line[], drafts: Drafts): void {
  const { options, findings, target } = reader.reading;
  if (target.settings.yearEndMonth !== 12)
    reader.problem(
      undefined,
      undefined,
      "Schedule P is by calendar year, and the book's years are not",
    );
  const [code, name, business, lags, paids, incurreds, bulks, premiums] = [
    'companyCode',
    'companyName',
    'line',
    'lag',
    'paid',
    'incurred',
    'bulk',
    'earnedPremium',
  ].map((field) => reader.column(field));
  const origins = periodsOf(reader, lines, reader.column('origin')!);
  const end = options.valuationDate ? endOfDay(options.valuationDate) : Infinity;
  const withPremium = new Set<string>();

  lines.forEach((line, at) => {
    const company = `${reader.text(line, name)} (${reader.text(line, code)})`.trim();
    const segment = ifWanted(
      business ? `${company}, ${reader.text(line, business)}` : company,
      reader.reading,
    );
    const [origin, age] = [origins[at], 12 * (reader.peek(line.cells[lags!.index]) ?? 0)];
    if (!(age % 12 === 0 && age > 0 && age <= LIMITS.ageMonths))
      return reader.refuse(line, lags!, 'a lag in years, from 1');
    if (!origin || !segment || spanOf(origin, 12).start + age > end) return;

    const [draft, source] = [drafts.of(segment), { reader, line }];
    const [paid, incurred, bulk] = [
      reader.number(line, paids),
      reader.number(line, incurreds),
      reader.number(line, bulks),
    ];
    const reported = incurred === undefined || bulk === undefined ? undefined : incurred - bulk;
    if (paid !== undefined)
      draft.put(
        'cells',
        { measure: 'PAID_LOSS', basis: 'ACCIDENT', origin, age },
        'value',
        paid,
        source,
      );
    if (reported !== undefined)
      draft.put(
        'cells',
        { measure: 'REPORTED_LOSS', basis: 'ACCIDENT', origin, age },
        'value',
        reported,
        source,
      );

    // Each of an accident year's rows repeats its premium.
    const premium = withPremium.has(origin + segment) ? undefined : reader.number(line, premiums);
    if (premium !== undefined) {
      withPremium.add(origin + segment);
      draft.put(
        'exposures',
        { period: origin, aggregation: 'CALENDAR', levels: [] },
        'earnedPremium',
        premium,
        source,
      );
    }
    reader.show({
      Book: segment,
      Origin: origin,
      Age: age,
      Paid: paid ?? null,
      Reported: reported ?? null,
    });
  });

  findings.note(
    'SCHEDULE_P',
    'Reported losses are incurred less bulk and IBNR reserves, and earned premium is net of reinsurance.',
  );
}
