import type { ReactNode } from 'react';
import { SHORT_FACTOR, type Format } from '../../kit/format/format.ts';
import type { Cell, Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import { useAssumptions } from '../../live/use-assumptions.ts';
import type { Shows } from '../../live/use-send.ts';
import { cellOf, remark } from '../terms.ts';
import { fitTerms, type FitTerms } from './fit-working.ts';
import { stepsByRatio, TREND } from './series.ts';
import type { Fit, FittedSeries, ScenarioTrend, TrendName } from './series.ts';

export interface OfferedSeries {
  readonly label: string;
  readonly series: FittedSeries | null | undefined;
  /** Of its points. */
  readonly format: Format<number>;
  /** Whether it is the series that the scenario fits. Default: true. */
  readonly inUse?: boolean;
  /** What else a pick sets, such as the source. */
  readonly picks?: Shows;
  /** The whole edit that a pick makes, in place of the usual one. */
  readonly pick?: (fit: Fit) => Shows;
}

interface Props {
  readonly name: TrendName;
  readonly trend: ScenarioTrend | null | undefined;
  readonly series: readonly OfferedSeries[];
  readonly title?: string;
  readonly actions?: ReactNode;
  /** The fit of the first series in use, in the row under the pointer or the keyboard. */
  readonly onHover?: (fit: Fit | null) => void;
}

/** How many of the latest points a row fits; null for all of them. */
interface Row {
  readonly latest: number | null;
}

/** Any of these would override a fit. */
const TYPED_RATES: Record<TrendName, readonly string[]> = {
  premiumTrend: ['selected', 'annualAmount'],
  lossTrend: ['selected', 'annualAmount', 'frequency', 'severity'],
  exposureTrend: ['selected'],
};

/** The usual table of fits. A click on a trend makes it the scenario's. */
export function FitsTable({ name, trend, series, ...props }: Props): ReactNode {
  const { typed, set } = useAssumptions();
  const offered = series.filter((one) => one.series);
  const forSecondStep = stepsByRatio(trend);

  function usualPick({ picks = [] }: OfferedSeries, fit: Fit): Shows {
    const latest = { path: `${name}/latest`, value: fit.latest };
    if (forSecondStep) return [latest, { path: `${name}/projected`, value: fit.annualTrend }];
    const cleared = TYPED_RATES[name].map((field) => ({ path: `${name}/${field}`, value: null }));
    return [latest, ...cleared, ...picks];
  }

  function isChosen({ inUse = true }: OfferedSeries, fit: Fit): boolean {
    if (!inUse || fit.latest !== typed(`${name}/latest`)) return false;
    return forSecondStep ? trend?.projectedRate === fit.annualTrend : trend?.source === 'FITTED';
  }

  function choice(one: OfferedSeries, fit: Fit): Partial<Cell> {
    return {
      selected: isChosen(one, fit) || undefined,
      note: remark(fit.notes.filter(({ code }) => OWN_NOTES.includes(code))),
      action: {
        label: forSecondStep ? 'Use this trend for the second step' : 'Use this fit',
        run: () => set(one.pick?.(fit) ?? usualPick(one, fit)),
      },
    };
  }

  function columnsOf(one: OfferedSeries): Column<Row>[] {
    const column = (part: keyof FitTerms, header: string): Column<Row> => ({
      key: `${one.label} ${part}`,
      header,
      group: offered.length > 1 ? one.label : undefined,
      format: part === 'rSquared' ? SHORT_FACTOR : TREND,
      cell(row) {
        const fit = fitAt(one, row);
        if (!fit) return null;
        const figure = cellOf(fitTerms(fit, one.series!, one.format)[part]);
        return { ...figure, ...(part === 'trend' ? choice(one, fit) : { muted: true }) };
      },
    });
    return [
      column('trend', 'Trend'),
      column('lower', '95% low'),
      column('upper', '95% high'),
      column('rSquared', 'R²'),
    ];
  }

  const shown = offered.find(({ inUse = true }) => inUse) ?? offered[0];
  const points: Column<Row> = {
    header: 'Points',
    cell(row) {
      const fit = offered.length === 1 ? fitAt(shown, row) : undefined;
      const value = row.latest === null ? 'All' : `Latest ${row.latest}`;
      return { value, action: fit && choice(shown!, fit).action };
    },
  };
  const from: Column<Row> = { header: 'From', cell: (row) => fitAt(shown, row)?.periods[0] };

  return (
    <Grid
      title={props.title ?? 'Fits'}
      units="a year"
      howTo={`click a trend to use it${forSecondStep ? ' for the second step' : ''}`}
      actions={props.actions}
      columns={[points, ...(offered.length === 1 ? [from] : []), ...offered.flatMap(columnsOf)]}
      rows={rowsOf(offered)}
      rowKey={({ latest }) => String(latest)}
      empty="A fit needs at least two points, and an exponential one needs them above 0."
      onRowHover={(row) => props.onHover?.((row && fitAt(shown, row)) ?? null)}
    />
  );
}

/** The notes of one fit. Those of its whole series would mark every row. */
const OWN_NOTES = ['POINTS_SKIPPED', 'THIN_FIT'];

function fitAt(one: OfferedSeries | undefined, { latest }: Row): Fit | undefined {
  return one?.series?.fits.find((fit) => fit.latest === latest);
}

function rowsOf(offered: readonly OfferedSeries[]): Row[] {
  const counts = new Set(offered.flatMap(({ series }) => series!.fits.map((fit) => fit.latest)));
  return [...counts]
    .sort((a, b) => (a ?? Infinity) - (b ?? Infinity))
    .map((latest) => ({ latest }));
}
