import * as Plot from '@observablehq/plot';
import type { ReactNode } from 'react';
import { Chart } from '../../kit/chart/chart.tsx';
import { INK, SOFT_INK, tone } from '../../kit/chart/tones.ts';
import { CHANGE } from '../../kit/format/format.ts';
import { formatOfUnit } from '../units.ts';

interface Range {
  readonly label: string;
  readonly unit: string | null;
  readonly low: number;
  readonly high: number;
  readonly changeAtLow: number | null;
  readonly changeAtHigh: number | null;
}

interface Props {
  /** The indication as the scenario stands. */
  readonly centre: number;
  readonly ranges: readonly Range[];
}

/** One end of an assumption's range. */
interface Arm {
  readonly label: string;
  readonly color: string;
  readonly assumed: string;
  readonly change: number;
}

const [LOW, HIGH] = [tone(4), tone(1)];
const ROW = 30;

/** How far each assumption moves the indication, widest first. Each arm is labelled with its value. */
export function Tornado({ centre, ranges }: Props): ReactNode {
  const arms = ranges.flatMap(({ label, unit, low, high, changeAtLow, changeAtHigh }) => {
    const arm = (value: number, change: number | null, color: string): Arm[] =>
      change === null
        ? []
        : [{ label, color, change, assumed: formatOfUnit(unit, value).show(value) }];
    // Where a range lies to one side, the shorter arm is drawn over the longer.
    return [...arm(low, changeAtLow, LOW), ...arm(high, changeAtHigh, HIGH)].sort(
      (a, b) => Math.abs(b.change - centre) - Math.abs(a.change - centre),
    );
  });
  const caption = {
    x: 'change',
    y: 'label',
    text: ({ assumed }: Arm) => `at ${assumed}`,
    fill: INK,
    stroke: 'var(--sheet)',
  };

  function options(): Plot.PlotOptions {
    return {
      marginLeft: 190,
      marginRight: 12,
      marginTop: 26,
      color: { type: 'identity' },
      x: { label: null, inset: 68 },
      y: { domain: ranges.map(({ label }) => label), label: null, padding: 0.35 },
      marks: [
        Plot.gridX({ ticks: 6 }),
        Plot.axisX({ ticks: 6, tickSize: 0, tickFormat: (value: number) => CHANGE.show(value) }),
        Plot.axisY({
          tickSize: 0,
          fontSize: 12,
          fill: INK,
          textOverflow: 'ellipsis',
          lineWidth: 15,
        }),
        Plot.barX(arms, { x1: centre, x2: 'change', y: 'label', fill: 'color' }),
        Plot.ruleX([centre], { stroke: SOFT_INK }),
        Plot.text([centre], {
          x: centre,
          text: () => `This scenario: ${CHANGE.show(centre)}`,
          frameAnchor: 'top',
          dy: -16,
          fill: INK,
          fontWeight: 600,
        }),
        Plot.text(
          arms.filter(({ change }) => change < centre),
          { ...caption, textAnchor: 'end', dx: -5 },
        ),
        Plot.text(
          arms.filter(({ change }) => change > centre),
          { ...caption, textAnchor: 'start', dx: 5 },
        ),
        Plot.tip(
          arms,
          Plot.pointer({
            x: 'change',
            y: 'label',
            maxRadius: 200,
            title: ({ label, assumed, change }: Arm) =>
              `${label} of ${assumed}\nIndication: ${CHANGE.show(change)}`,
          }),
        ),
      ],
    };
  }

  return (
    <Chart
      title="What the indication rests on"
      units="indicated change at each end of a range, with the other assumptions held"
      height={ranges.length * ROW + 56}
      legend={[
        { label: 'At the low end', color: LOW, mark: 'bar' },
        { label: 'At the high end', color: HIGH, mark: 'bar' },
      ]}
      options={options}
    />
  );
}
