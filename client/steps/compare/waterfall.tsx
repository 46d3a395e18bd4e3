import * as Plot from '@observablehq/plot';
import type { ReactNode } from 'react';
import type { LegendEntry } from '../../kit/chart/chart-frame.tsx';
import { Chart } from '../../kit/chart/chart.tsx';
import { DASHED, INK, SOFT_INK, tone } from '../../kit/chart/tones.ts';
import { CHANGE, POINTS } from '../../kit/format/format.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import { Columns, Panel } from '../../kit/layout/page.tsx';
import type { Term } from '../../kit/surroundings.ts';
import { cellOf } from '../terms.ts';

export type Step = Term & { readonly value: number };

interface Props {
  readonly title: string;
  readonly from: Step;
  readonly steps: readonly Step[];
  readonly to: Step;
  /** A margin either way about the last bar. */
  readonly margin?: { readonly label: string; readonly size: number };
  /** A level to mark across the chart. */
  readonly level?: { readonly label: string; readonly value: number };
  /** Goes under the table. */
  readonly children?: ReactNode;
}

interface Bar extends Step {
  readonly place: number;
  readonly start: number;
  readonly end: number;
  readonly color: string;
}

const [END, RISE, FALL] = [tone(0), tone(1), tone(2)];
/** The width of a letter on the axis, in pixels, and so what Plot means by an em. */
const EM = 11;
const WIDEST_BAR = 96;

/** From one indication to another in rate points, as a chart and as figures that open. */
export function Waterfall(props: Props): ReactNode {
  const { title, from, steps, to, margin, level, children } = props;
  const bars = barsOf(props);

  const legend: LegendEntry[] = [
    { label: 'Indication', color: END, mark: 'bar' },
    { label: 'Raises it', color: RISE, mark: 'bar' },
    { label: 'Lowers it', color: FALL, mark: 'bar' },
  ];
  if (margin) legend.push({ label: margin.label, color: INK, mark: 'line' });
  if (level) legend.push({ label: level.label, color: SOFT_INK, mark: 'dashed' });

  return (
    <Columns layout="aside">
      <Panel>
        <Chart
          title={title}
          units="indicated change, and rate points"
          height={300}
          legend={legend}
          options={({ width }) => plotOf(bars, props, width)}
        />
      </Panel>
      <Panel>
        <Grid
          title="Step by step"
          rows={[from, ...steps, to]}
          rowKey={(_, index) => String(index)}
          rowStyle={(row) => (row === to ? 'total' : row === steps[0] && 'divided')}
          columns={[
            { header: 'Step', wrap: true, cell: ({ label }) => label },
            { header: 'Change', format: POINTS, cell: cellOf },
          ]}
        />
        {children}
      </Panel>
    </Columns>
  );
}

function barsOf({ from, steps, to }: Props): Bar[] {
  const bars: Bar[] = [{ ...from, place: 0, start: 0, end: from.value, color: END }];
  for (const step of steps) {
    const start = bars.at(-1)!.end;
    const color = step.value < 0 ? FALL : RISE;
    bars.push({ ...step, place: bars.length, start, end: start + step.value, color });
  }
  return [...bars, { ...to, place: bars.length, start: 0, end: to.value, color: END }];
}

function plotOf(bars: Bar[], { to, margin, level }: Props, width: number): Plot.PlotOptions {
  const slot = (width - 72) / bars.length;
  const half = Math.min(0.32, WIDEST_BAR / 2 / slot);
  const last = bars.length - 1;
  const reach = margin?.size ?? 0;

  const left = ({ place }: Bar): number => place - half;
  const right = ({ place }: Bar): number => place + half;
  const shown = ({ format, value }: Bar): string => format.show(value);
  const top = ({ start, end }: Bar): number => Math.max(start, end);
  const box = { x1: left, x2: right, y1: 'start', y2: 'end' };
  const [low, high] = [to.value - reach, to.value + reach];

  return {
    marginTop: 24,
    marginRight: 20,
    marginBottom: 44,
    color: { type: 'identity' },
    x: { domain: [-0.5, last + 0.5], axis: null },
    y: { label: null, insetBottom: 8 },
    marks: [
      Plot.gridY({ ticks: 5 }),
      Plot.axisY({ ticks: 5, tickSize: 0, tickFormat: (value: number) => CHANGE.show(value) }),
      Plot.axisX(bars, {
        x: 'place',
        text: ({ label }: Bar) => (label.length > 36 ? `${label.slice(0, 35)}…` : label),
        tickSize: 0,
        tickPadding: 10,
        lineWidth: slot / EM,
        label: null,
      }),
      Plot.ruleY([0], { stroke: SOFT_INK }),
      level && Plot.ruleY([level.value], { stroke: SOFT_INK, strokeDasharray: DASHED }),
      Plot.ruleY(bars.slice(0, -1), {
        y: 'end',
        x1: right,
        x2: (bar: Bar) => left(bar) + 1,
        stroke: SOFT_INK,
        strokeOpacity: 0.6,
      }),
      Plot.rect(bars, { ...box, fill: 'color' }),
      // A bar of no height still shows where it stands.
      Plot.ruleY(bars, { y: 'end', x1: left, x2: right, stroke: 'color', strokeWidth: 1.5 }),
      margin &&
        Plot.ruleX([last + half], { y1: low, y2: high, dx: 9, stroke: INK, marker: 'tick' }),
      Plot.text(bars, {
        x: 'place',
        y: top,
        text: shown,
        dy: -10,
        fill: INK,
        stroke: 'var(--sheet)',
        fontSize: 12,
        fontWeight: 600,
      }),
      Plot.tip(
        bars,
        Plot.pointerX({ x: 'place', y: 'end', title: (bar: Bar) => `${bar.label}: ${shown(bar)}` }),
      ),
    ],
  };
}
