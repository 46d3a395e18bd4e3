import type { Measure } from '../../../../actuarial/book/rows.ts';
import { inWords } from '../../../../actuarial/phrases.ts';
import { quoted } from '../../findings.ts';
import { rangeOf } from '../../layout/table.ts';
import type { Reading } from '../reading.ts';
import { isTitledAsRatios, looksLikeRatios, type Series } from './series.ts';

/** What each of a file's series measures. Those that are worked from the others are left out. */
export function measuresOf(
  all: readonly Series[],
  { options, findings }: Reading,
): Map<Series, Measure> {
  const ratios = new Set(all.filter(looksLikeRatios));
  const isDerived = (series: Series): boolean =>
    ratios.has(series) &&
    (isTitledAsRatios(series) ||
      (series.columns.length > 1 &&
        all.some((other) => !ratios.has(other) && other.named === (series.named ?? other.named))));
  const amounts = all.filter((series) => !isDerived(series));
  const kept = amounts.length > 1 ? amounts.filter(({ named }) => named !== 'OTHER') : amounts;

  for (const series of all.filter((one) => !kept.includes(one))) {
    series.reader.description = 'Ratios or averages, left out';
    const what = isDerived(series) ? 'link ratios or shares' : quoted(series.namedBy);
    findings.note('TRIANGLE_LEFT_OUT', `A triangle of ${what} in ${whereIs(series)} was left out.`);
  }

  const hasIncurred = kept.some(({ named, isUnsure }) => named === 'REPORTED_LOSS' && !isUnsure);
  const measures = new Map<Series, Measure>();
  for (const series of kept) {
    const named = series.isUnsure && hasIncurred ? 'REPORTED_COUNT' : series.named;
    const found = named === 'OTHER' ? undefined : named;
    const measure = kept.length === 1 ? (options.measure ?? found) : (found ?? options.measure);
    if (measure) measures.set(series, measure);
    else
      series.reader.problem(
        undefined,
        undefined,
        'no title or header says what this triangle measures',
        'measure',
      );

    const finding = `${quoted(series.namedBy)} was read as ${inWords(found ?? '')}.`;
    if (found && kept.length > 1) findings.note('MEASURE', finding);
    else if (found && !options.measure) findings.guess('MEASURE', finding, 'measure', found);
  }
  return measures;
}

export function whereIs({ reader: { table }, lines }: Series): string {
  const range = rangeOf(table, lines.at(-1)!.line.row);
  return table.sheet.name ? `${range} of ${quoted(table.sheet.name)}` : range;
}
