import * as Plot from '@observablehq/plot';
import type { ReactNode } from 'react';
import type { LegendEntry } from '../../kit/chart/chart-frame.tsx';
import { Chart } from '../../kit/chart/chart.tsx';
import { DASHED, INK, SOFT_INK, tone } from '../../kit/chart/tones.ts';
import { changes } from '../../kit/format/format.ts';
import { Panel } from '../../kit/layout/page.tsx';
import { TREND, type Fit } from '../trend/series.ts';
import { intervalOf } from './sources.ts';

export interface SourceFit {
  readonly label: string;
  readonly tone: number;
  readonly fit: Fit;
}

interface Props {
  readonly fits: readonly SourceFit[];
  /** The scenario's rate. */
  readonly rate: number | null | undefined;
}

const ROW_HEIGHT = 34;
const AXIS = changes(1);

/** Every source's trend with its interval, on one scale, against the one selected. */
export function SourceComparison({ fits, rate }: Props): ReactNode {
  if (fits.length === 0) return null;
  const legend: LegendEntry[] = [
    { label: 'Fit and 95% interval', color: SOFT_INK, mark: 'circle' },
  ];
  if (rate != null)
    legend.push({ label: `Selected, ${TREND.show(rate)}`, color: INK, mark: 'dashed' });

  return (
    <Panel>
      <Chart
        title="The sources compared"
        units="pure premium, a year"
        height={fits.length * ROW_HEIGHT + 48}
        legend={legend}
        options={() => intervals(fits, rate)}
      />
    </Panel>
  );
}

function intervals(fits: readonly SourceFit[], rate: Props['rate']): Plot.PlotOptions {
  const rows = fits.map(({ label, tone: place, fit }, row) => ({
    row,
    label,
    color: tone(place),
    trend: fit.annualTrend,
    low: fit.widenedLower,
    high: fit.widenedUpper,
    shown: TREND.show(fit.annualTrend),
    title: [
      label,
      `${TREND.show(fit.annualTrend)} over ${fit.periods.length} points`,
      intervalOf(fit),
    ]
      .filter(Boolean)
      .join('\n'),
  }));

  return {
    marginLeft: 124,
    marginRight: 24,
    color: { type: 'identity' },
    x: {
      label: null,
      grid: true,
      tickSize: 0,
      ticks: 3,
      inset: 8,
      tickFormat: (value: number) => AXIS.show(value),
    },
    y: { type: 'point', domain: rows.map(({ row }) => row), axis: null },
    marks: [
      Plot.axisY({
        tickSize: 0,
        label: null,
        lineWidth: 11,
        textOverflow: 'ellipsis',
        text: (row: number) => rows[row]!.label,
      }),
      rate == null ? null : Plot.ruleX([rate], { stroke: INK, strokeDasharray: DASHED }),
      Plot.ruleY(rows, { y: 'row', x1: 'low', x2: 'high', stroke: 'color', strokeWidth: 2.5 }),
      Plot.dot(rows, { y: 'row', x: 'trend', fill: 'color', r: 4.5, title: 'title', tip: true }),
      Plot.text(rows, {
        y: 'row',
        x: 'trend',
        text: 'shown',
        dy: -12,
        fill: INK,
        stroke: 'var(--sheet)',
      }),
    ],
  };
}
