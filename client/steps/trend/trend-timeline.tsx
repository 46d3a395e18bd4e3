import * as Plot from '@observablehq/plot';
import type { ReactNode } from 'react';
import type { LegendEntry } from '../../kit/chart/chart-frame.tsx';
import { Chart } from '../../kit/chart/chart.tsx';
import { DASHED, INK, SHAPES, SOFT_INK, tone } from '../../kit/chart/tones.ts';
import { DATE, decimals, FACTOR, PERIOD } from '../../kit/format/format.ts';
import type { Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import { Panel } from '../../kit/layout/page.tsx';
import { inWords } from '../units.ts';
import { TREND } from './series.ts';
import type { ScenarioTrend, TrendedPeriod, TrendName, TrendStep } from './series.ts';

interface Props {
  readonly name: TrendName;
  readonly trend: ScenarioTrend | null | undefined;
  readonly periods: readonly TrendedPeriod[] | null | undefined;
  /** Why there are no periods. */
  readonly problem?: string;
}

const YEARS = decimals(3);
const DATES = { LOSS: 'accident', WRITTEN_PREMIUM: 'written', EARNED_PREMIUM: 'earned' };

/** How the ids of each trend's figures start, for one period. */
const STEMS: Record<TrendName, (period: string) => string> = {
  premiumTrend: (period) => `premium/${period}/trend`,
  lossTrend: (period) => `losses/${period}/trend`,
  exposureTrend: (period) => `premium/${period}/exposureTrend`,
};

/** Each experience period's way to the forecast, drawn and then tabled. */
export function TrendTimeline({ name, trend, periods, problem }: Props): ReactNode {
  if (!trend) return null;
  if (!periods?.length)
    return (
      <Panel title="Trend periods">
        <p className="soft">{problem}</p>
      </Panel>
    );

  const { steps } = periods[0]!;
  const rowHeight = periods.length > 8 ? 16 : 26;
  const legend = steps.map((step, at): LegendEntry => ({
    label: stepLabel(step, at, steps.length),
    color: tone(at),
    mark: SHAPES[at]!,
  }));

  return (
    <Panel>
      <Chart
        title="Trend periods"
        units={`from each period's average ${DATES[trend.kind]} date to the forecast's`}
        height={periods.length * rowHeight + 56}
        legend={legend}
        options={() => timeline(periods, trend.pivotDate)}
      />
      <Grid
        title={`${inWords(name)} factors`}
        columns={columnsOf(name, steps.length)}
        rows={periods}
        rowKey={({ period }) => period}
      />
    </Panel>
  );
}

function stepLabel({ rate }: TrendStep, at: number, count: number): string {
  const pace = rate === null ? "from each period's own average" : `${TREND.show(rate)} a year`;
  return count === 1 ? `Trend, ${pace}` : `Step ${at + 1}, ${pace}`;
}

function timeline(periods: readonly TrendedPeriod[], pivot: string | null): Plot.PlotOptions {
  const end = periods[0]!.steps.at(-1)!.to;
  // The pivot's label goes on the side away from the forecast's.
  const landmarks = [
    ...(pivot ? [{ date: pivot, text: `Pivot ${pivot}`, late: pivot > end }] : []),
    { date: end, text: `Forecast ${end}`, late: pivot !== null && pivot <= end },
  ];

  // A step that runs backwards would lie under the other, so then they are set apart.
  const doublesBack =
    pivot !== null && periods.some(({ steps }) => steps.some(({ years }) => years < 0));

  function legMarks(at: number): Plot.Markish {
    const legs = periods.map(({ period, steps }) => {
      const { from, to, years, factor } = steps[at]!;
      const title = `${period}\n${from} to ${to}\n${YEARS.show(years)} years\nFactor ${FACTOR.show(factor)}`;
      return { period, from: new Date(from), to: new Date(to), title };
    });
    const look = { y: 'period', dy: doublesBack ? at * 4 - 2 : 0 };
    return [
      Plot.ruleY(legs, {
        ...look,
        x1: 'from',
        x2: 'to',
        stroke: tone(at),
        strokeWidth: 2.5,
        title: 'title',
        tip: true,
      }),
      Plot.dot(legs, { ...look, x: 'from', fill: tone(at), symbol: SHAPES[at], r: 4 }),
    ];
  }

  return {
    marginTop: 24,
    marginLeft: 60,
    marginRight: 120,
    x: { type: 'utc', label: null, grid: true, tickSize: 0, insetLeft: 12, ticks: 'year' },
    y: { type: 'point', domain: periods.map(({ period }) => period), label: null, tickSize: 0 },
    marks: [
      landmarks.map(({ date, text, late }) => [
        Plot.ruleX([new Date(date)], { stroke: SOFT_INK, strokeDasharray: DASHED }),
        Plot.text([new Date(date)], {
          x: Plot.identity,
          text: () => text,
          frameAnchor: 'top',
          textAnchor: late ? 'start' : 'end',
          dy: -16,
          fill: INK,
        }),
      ]),
      periods[0]!.steps.map((_, at) => legMarks(at)),
      Plot.text(periods, {
        x: () => new Date(pivot && pivot > end ? pivot : end),
        y: 'period',
        text: ({ trendFactor }: TrendedPeriod) => trendFactor && `× ${FACTOR.show(trendFactor)}`,
        textAnchor: 'start',
        dx: 10,
        fill: INK,
      }),
    ],
  };
}

function columnsOf(name: TrendName, stepCount: number): Column<TrendedPeriod>[] {
  const id = ({ period }: TrendedPeriod, rest: string): string => STEMS[name](period) + rest;

  const ofStep = (at: number): Column<TrendedPeriod>[] =>
    (['years', 'factor'] as const).map((field) => ({
      key: `${field} ${at}`,
      header: inWords(field),
      group: `Step ${at + 1}`,
      format: field === 'years' ? YEARS : FACTOR,
      cell: (row) => ({
        value: row.steps[at]![field],
        working: id(row, `Steps/${at + 1}/${field}`),
      }),
    }));
  const years: Column<TrendedPeriod> = {
    header: 'Years',
    format: YEARS,
    cell: (row) => ({ value: row.steps[0]!.years, working: id(row, 'Years') }),
  };

  return [
    { header: 'Period', format: PERIOD, cell: ({ period }) => period },
    {
      header: 'From',
      format: DATE,
      cell: (row) => ({ value: row.steps[0]!.from, working: id(row, 'From') }),
    },
    {
      header: 'To',
      format: DATE,
      cell: ({ steps }) => ({ value: steps.at(-1)!.to, working: `${name}/to` }),
    },
    ...(stepCount === 1 ? [years] : [...ofStep(0), ...ofStep(1)]),
    {
      header: 'Trend factor',
      format: FACTOR,
      cell: (row) => ({ value: row.trendFactor, working: id(row, 'Factor'), strong: true }),
    },
  ];
}
