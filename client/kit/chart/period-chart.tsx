import * as Plot from '@observablehq/plot';
import type { ReactNode } from 'react';
import { COMPACT, type Format } from '../format/format.ts';
import type { ChartHeading, LegendEntry } from './chart-frame.tsx';
import { Chart } from './chart.tsx';
import { BACKDROP, DASHED, SHAPES, SOFT_INK, tone, type Shape } from './tones.ts';

interface Point {
  readonly period: string;
  readonly value: number | null | undefined;
}

export interface Line {
  readonly label: string;
  readonly points: readonly Point[];
  /** Picks its colour and shape. Default: its place in the list. A fit shares its data's. */
  readonly tone?: number;
  /** Dashed and without points: a fit or a projection. */
  readonly fitted?: boolean;
}

interface Bars {
  readonly label: string;
  readonly points: readonly Point[];
  readonly format: Format<number>;
}

interface Props extends ChartHeading {
  readonly lines: readonly Line[];
  readonly format: Format<number>;
  /** Volume behind the lines, such as exposure, read on the right-hand axis. */
  readonly bars?: Bars;
}

/** The room that a period's label needs on the axis, in pixels. */
const LABEL_WIDTH = 64;
/** The tallest bar takes this share of the height, which leaves the lines clear. */
const BAR_SHARE = 0.4;

/** Series by period, with one tooltip that reads them all at the period under the pointer. */
export function PeriodChart({ lines, format, bars, ...heading }: Props): ReactNode {
  const styled = lines.map((line, index) => {
    const place = line.tone ?? index;
    return { ...line, color: tone(place), shape: SHAPES[place % SHAPES.length]! };
  });
  const legend = styled.map(({ label, color, shape, fitted }): LegendEntry => ({
    label,
    color,
    mark: fitted ? 'dashed' : shape,
  }));
  if (bars) legend.push({ label: `${bars.label} (right axis)`, color: BACKDROP, mark: 'bar' });

  const series = [...lines.map((line) => ({ ...line, format })), ...(bars ? [bars] : [])];
  const periods = [...new Set(series.flatMap(({ points }) => points.map((p) => p.period)))].sort();
  const domain = paddedDomain(lines.flatMap(({ points }) => valuesOf(points)));

  function readings(period: string): string {
    const found = series.flatMap(({ label, points, format }) => {
      const value = points.find((point) => point.period === period)?.value;
      return value == null ? [] : `${label}: ${format.show(value)}`;
    });
    return [period, ...found].join('\n');
  }

  function options({ width }: { width: number }): Plot.PlotOptions {
    const every = Math.ceil((periods.length * LABEL_WIDTH) / Math.max(LABEL_WIDTH, width - 100));
    const ticks = periods.filter((_, index) => index % every === 0);
    const tickFormat = (value: number): string =>
      (Math.abs(value) < 1e5 ? format : COMPACT).show(value);

    return {
      marginLeft: 60,
      marginRight: bars ? 48 : 20,
      x: {
        type: 'band',
        domain: periods,
        ticks,
        label: null,
        tickSize: 0,
        tickPadding: 8,
        round: false,
      },
      y: { domain, label: null },
      marks: [
        Plot.gridY({ ticks: 5 }),
        Plot.axisY({ ticks: 5, tickSize: 0, tickFormat }),
        bars && barMarks(bars, domain),
        styled.map(lineMarks),
        Plot.ruleX(periods, Plot.pointerX({ x: String, stroke: SOFT_INK, strokeOpacity: 0.5 })),
        Plot.tip(
          periods,
          Plot.pointerX({
            x: String,
            title: readings,
            frameAnchor: 'top',
            lineWidth: 40,
            lineHeight: 1.3,
          }),
        ),
      ],
    };
  }

  return <Chart {...heading} legend={legend} options={options} />;
}

function valuesOf(points: readonly Point[]): number[] {
  return points.flatMap(({ value }) => value ?? []);
}

function paddedDomain(values: readonly number[]): [number, number] {
  if (values.length === 0) return [0, 1];
  const [low, high] = [Math.min(...values), Math.max(...values)];
  // A flat series must not have its rounding noise magnified into a trend.
  const margin = Math.max((high - low) * 0.12, Math.abs(high) * 0.01) || 1;
  return [low >= 0 ? Math.max(0, low - margin) : low - margin, high + margin];
}

function lineMarks(line: Line & { color: string; shape: Shape }): Plot.Markish {
  const { points, color, shape, fitted } = line;
  const at = { x: 'period', y: 'value' };
  if (fitted) return Plot.line(points, { ...at, stroke: color, strokeDasharray: DASHED });

  return [
    Plot.line(points, { ...at, stroke: color, strokeWidth: 1.5 }),
    Plot.dot(points, { ...at, fill: color, symbol: shape, r: points.length > 60 ? 1.5 : 2.75 }),
  ];
}

/** Plot has one vertical scale, so the bars and their axis are mapped on to the lines'. */
function barMarks({ points }: Bars, [low, high]: [number, number]): Plot.Markish {
  const tallest = Math.max(0, ...valuesOf(points));
  if (tallest === 0) return null;

  const y = (value: number): number => low + (value / tallest) * BAR_SHARE * (high - low);
  const top = Number(tallest.toPrecision(1));
  const y2 = ({ value }: Point): number => y(Math.max(0, value ?? 0));
  return [
    Plot.barY(points, { x: 'period', y1: low, y2, fill: BACKDROP }),
    Plot.axisY([0, top / 2, top], {
      anchor: 'right',
      y,
      text: (value: number) => COMPACT.show(value),
      tickSize: 0,
    }),
  ];
}
