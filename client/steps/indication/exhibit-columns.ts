import { AMOUNT, decimals, FACTOR, MONEY, PERCENT } from '../../kit/format/format.ts';
import type { Format } from '../../kit/format/format.ts';
import type { Cell } from '../../kit/grid/column.ts';
import { inWords } from '../units.ts';
import { assumptionIn, isWeighted, workingIn, type Exhibits, type Review } from './exhibits.ts';

const YEARS = decimals(2);

/** The row under the periods. */
export const TOTAL = 'Total';

type Part = 'premium' | 'losses' | 'indication';
type NumberIn<Row> = {
  [Name in keyof Row & string]: Row[Name] extends number | null ? Name : never;
}[keyof Row & string];

/** A column of the exhibit, which can be read from any review. */
export interface ExhibitColumn {
  /** Footnotes cite it as `{key}`. */
  readonly key: string;
  readonly header: string;
  readonly format: Format;
  readonly footnote: string;
  readonly cell: (review: Review, period: string) => Cell | null;
}

function column<Its extends Part>(
  part: Its,
  field: NumberIn<NonNullable<Exhibits[Its]>['periods'][number]>,
  look: Omit<ExhibitColumn, 'key' | 'cell'> & { total?: NumberIn<NonNullable<Exhibits[Its]>> },
): ExhibitColumn {
  const { total, ...heading } = look;

  function cell({ exhibits, of }: Review, period: string): Cell | null {
    const [holder, name, place] =
      period === TOTAL
        ? [exhibits[part], total, part]
        : [
            exhibits[part]?.periods.find((row) => row.period === period),
            field,
            `${part}/${period}`,
          ];
    const value = name && (holder as Record<string, number | null> | null | undefined)?.[name];
    return typeof value === 'number' ? { value, working: workingIn(of, `${place}/${name}`) } : null;
  }

  return { ...heading, key: `${part}.${field}`, cell };
}

export function periodsOf(...reviews: readonly Review[]): string[] {
  const periods = reviews.flatMap(
    ({ exhibits }) => (exhibits.premium ?? exhibits.losses)?.periods.map((row) => row.period) ?? [],
  );
  return [...new Set(periods)].sort();
}

/** Those of the columns in which any of the reviews has a number. */
export function filled(columns: readonly ExhibitColumn[], ...reviews: Review[]): ExhibitColumn[] {
  const periods = periodsOf(...reviews);
  return columns.filter(({ cell }) =>
    reviews.some((review) => periods.some((period) => cell(review, period))),
  );
}

function chosen(exhibits: Exhibits, path: string): string {
  return assumptionIn(exhibits, path)?.text ?? '';
}

/** "At +4.0% a year over (4)", or as much of that as holds for a trend of another shape. */
function trendFootnote(exhibits: Exhibits, trend: string, over: string): string {
  const [rate, projected, amount] = ['selected', 'projected', 'annualAmount'].map((field) =>
    chosen(exhibits, `${trend}/${field}`),
  );
  if (projected) return `In two steps${over}, the second at ${projected} a year`;
  if (rate) return `At ${rate} a year${over}`;
  return amount ? `By ${amount} an exposure a year${over}` : `As selected${over}`;
}

export function premiumColumns(exhibits: Exhibits): ExhibitColumn[] {
  const method = chosen(exhibits, 'onLevelMethod');
  const rerated = assumptionIn(exhibits, 'onLevelMethod')?.value === 'EXTENSION_OF_EXPOSURES';

  return [
    column('premium', 'earned', {
      header: 'Earned premium',
      total: 'totalEarned',
      format: AMOUNT,
      footnote: 'As booked',
    }),
    column('premium', 'onLevelFactor', {
      header: 'On-level factor',
      format: FACTOR,
      footnote: rerated
        ? '{premium.onLevel} ÷ {premium.earned}'
        : `${method}: current rate index ÷ average rate index`,
    }),
    column('premium', 'onLevel', {
      header: 'Premium at current rates',
      total: 'totalOnLevel',
      format: AMOUNT,
      footnote: rerated
        ? 'Exposure rerated under the current plan'
        : '{premium.earned} × {premium.onLevelFactor}',
    }),
    column('premium', 'developmentFactor', {
      header: 'Premium development',
      format: FACTOR,
      footnote: 'To ultimate, for audits and cancellations',
    }),
    column('premium', 'exposureTrendFactor', {
      header: 'Exposure trend factor',
      format: FACTOR,
      footnote: trendFootnote(exhibits, 'exposureTrend', ''),
    }),
    column('premium', 'trendYears', {
      header: 'Years of trend',
      format: YEARS,
      footnote: "From the period's average date to the forecast's",
    }),
    column('premium', 'trendFactor', {
      header: 'Premium trend factor',
      format: FACTOR,
      footnote: trendFootnote(exhibits, 'premiumTrend', ' over {premium.trendYears}'),
    }),
    column('premium', 'projected', {
      header: 'Projected premium',
      format: AMOUNT,
      total: 'total',
      footnote: ['{premium.onLevel}', ...onExposure(exhibits), '{premium.trendFactor}'].join(' × '),
    }),
  ];
}

/** The factors in use that move premium and exposure alike. */
function onExposure({ premium }: Exhibits): string[] {
  return (['developmentFactor', 'exposureTrendFactor'] as const)
    .filter((field) => premium?.periods.some((row) => row[field] !== null))
    .map((field) => `{premium.${field}}`);
}

export function lossColumns(exhibits: Exhibits): ExhibitColumn[] {
  const measure = chosen(exhibits, 'experience/measure') || 'Loss';
  const growthFree = assumptionIn(exhibits, 'adjustForGrowth')?.value === true;

  return [
    column('losses', 'latest', {
      header: `${measure} to date`,
      total: 'totalLatest',
      format: AMOUNT,
      footnote: 'The latest diagonal',
    }),
    column('losses', 'factorToUltimate', {
      header: 'Factor to ultimate',
      format: FACTOR,
      footnote: `From the selected link ratios and the tail${growthFree ? ', adjusted for growth' : ''}`,
    }),
    column('losses', 'ultimate', {
      header: 'Ultimate losses',
      total: 'totalUltimate',
      format: AMOUNT,
      footnote: ultimateFootnote(exhibits),
    }),
    column('losses', 'trendYears', {
      header: 'Years of trend',
      format: YEARS,
      footnote: "From the period's average accident date to the forecast's",
    }),
    column('losses', 'trendFactor', {
      header: 'Loss trend factor',
      format: FACTOR,
      footnote: trendFootnote(exhibits, 'lossTrend', ' over {losses.trendYears}'),
    }),
    column('losses', 'projected', {
      header: 'Projected losses',
      format: AMOUNT,
      total: 'total',
      footnote: '{losses.ultimate} × {losses.trendFactor}',
    }),
  ];
}

const ULTIMATES = {
  CHAIN_LADDER: '{losses.latest} × {losses.factorToUltimate}',
  BORNHUETTER_FERGUSON: 'Bornhuetter-Ferguson',
  CAPE_COD: 'Cape Cod',
  EXPECTED_LOSS: 'Premium × the expected loss ratio',
  GIVEN: 'As given',
};

function ultimateFootnote({ losses }: Exhibits): string {
  const rows = losses?.periods ?? [];
  const methods = [...new Set(rows.map(({ method }) => method))];
  const phrases = methods.map((method) => {
    const periods = rows.filter((row) => row.method === method).map(({ period }) => period);
    return methods.length === 1 ? ULTIMATES[method] : `${periods.join(', ')}: ${ULTIMATES[method]}`;
  });
  return phrases.join('; ');
}

export function ratioColumns(exhibits: Exhibits): ExhibitColumn[] {
  const total = isWeighted(exhibits) ? '; in total, weighted by {losses.weight}' : '';

  return [
    column('indication', 'lossRatio', {
      header: 'Projected loss ratio',
      format: PERCENT,
      total: 'experienceLossRatio',
      footnote: `{losses.projected} ÷ {premium.projected}${total}`,
    }),
    column('indication', 'exposure', {
      header: 'Projected exposure',
      total: 'exposure',
      format: AMOUNT,
      footnote: ['Earned exposure', ...onExposure(exhibits)].join(' × '),
    }),
    column('indication', 'purePremium', {
      header: 'Projected pure premium',
      total: 'experiencePurePremium',
      format: MONEY,
      footnote: `{losses.projected} ÷ {indication.exposure}${total}`,
    }),
  ];
}

export const WEIGHT_SHARE = column('losses', 'weight', {
  header: 'Share of weight',
  format: PERCENT,
  footnote: '{weight} ÷ the sum of {weight}',
});

/** "Accident year" */
export function periodHeader(exhibits: Exhibits): string {
  const basis = assumptionIn(exhibits, 'experience/basis')?.value;
  const yearly = periodsOf({ exhibits }).every((period) => /^\d+$/.test(period));
  return typeof basis === 'string' ? `${inWords(basis)} ${yearly ? 'year' : 'period'}` : 'Period';
}
