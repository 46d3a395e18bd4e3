import { use, type CSSProperties, type ReactNode } from 'react';
import { ChartFrame, type LegendEntry } from '../../kit/chart/chart-frame.tsx';
import { INK, SOFT_INK, tone } from '../../kit/chart/tones.ts';
import { CHANGE, FACTOR, PERCENT, SHORT_FACTOR } from '../../kit/format/format.ts';
import { SurroundingsContext } from '../../kit/surroundings.ts';
import { isLit, type Area, type Lit } from './areas.ts';
import { MARGIN, placeLabels, scalesOf, spaced } from './diagram-layout.ts';
import type { PlacedLabel, Scales } from './diagram-layout.ts';
import type { Factor, RateChange } from './queries.ts';
import { areaTerms, SHARE } from './working.ts';

interface Props {
  readonly factors: readonly Factor[];
  readonly areas: readonly Area[];
  readonly changes: readonly RateChange[];
  readonly termYears: number;
  /** Calendar earned periods are cut upright. All others are bands of policies, which slope. */
  readonly upright: boolean;
  readonly units: string;
  readonly actions: ReactNode;
  readonly lit: Lit | null;
  readonly onLight: (lit: Lit | null) => void;
}

const LEGEND: LegendEntry[] = [
  { label: 'Rate change', color: INK, mark: 'line' },
  { label: 'End of a period', color: SOFT_INK, mark: 'dashed' },
  {
    label: 'One rate level: its index, and its share of the period',
    color: `color-mix(in srgb, ${tone(0)} 30%, transparent)`,
    mark: 'bar',
  },
];

/** The tones that neighbouring rate levels take in turn. */
const TONES = [7, 0, 1, 2, 4];
const PERIOD_LABEL_WIDTH = 52;
const CHANGE_LABEL_WIDTH = 66;

/** Time runs across and the policy's term upward, as in Werner and Modlin, ch. 5. */
export function Parallelogram({ units, actions, ...props }: Props): ReactNode {
  return (
    <ChartFrame title="Rate levels" units={units} actions={actions} height={270} legend={LEGEND}>
      {(size) => <Diagram {...props} {...size} />}
    </ChartFrame>
  );
}

type DiagramProps = Omit<Props, 'units' | 'actions'> & Record<'width' | 'height', number>;

function Diagram(props: DiagramProps): ReactNode {
  const { areas, lit, onLight, width, height } = props;
  const { openWorking } = use(SurroundingsContext);
  const scales = scalesOf(areas, width, height);
  const { x, y } = scales;

  return (
    <svg
      className="parallelogram"
      width={width}
      height={height}
      role="img"
      aria-label="Parallelogram diagram. The table of rate level groups gives its figures."
      onMouseLeave={() => onLight(null)}
    >
      {areas.map((area) => (
        <polygon
          key={area.key}
          points={area.outline.map((at) => `${x(at.time)},${y(at.termElapsed)}`).join(' ')}
          style={{ '--level': tone(TONES[area.changes.length % TONES.length]!) } as CSSProperties}
          data-lit={isLit(area, lit) || undefined}
          onMouseEnter={() => onLight({ area })}
          onClick={() => openWorking(areaTerms(area).index.working!, 'pointer')}
        >
          <title>{tooltipOf(area)}</title>
        </polygon>
      ))}
      <TermAxis {...scales} />
      <Periods {...props} scales={scales} />
      <ChangeLines {...props} scales={scales} />
      {placeLabels(areas, scales, width).map((label) => (
        <AreaLabel key={label.area.key} {...label} lit={isLit(label.area, lit)} />
      ))}
    </svg>
  );
}

function tooltipOf({ period, index, share, writtenFrom, writtenTo }: Area): string {
  return `${period}: policies of ${writtenFrom} to ${writtenTo}\nIndex ${FACTOR.show(index)}\nShare ${SHARE.show(share)}`;
}

function TermAxis({ y }: Scales): ReactNode {
  return (
    <g textAnchor="end" dominantBaseline="middle">
      <text x={MARGIN.left - 6} y={y(1)}>
        100%
      </text>
      <text x={MARGIN.left - 6} y={y(0)}>
        0%
      </text>
      <text textAnchor="middle" transform={`translate(${MARGIN.left - 16} ${y(0.5)}) rotate(-90)`}>
        Term earned
      </text>
    </g>
  );
}

type PartProps = DiagramProps & { readonly scales: Scales };

function Periods({ factors, upright, termYears, scales: { x, y } }: PartProps): ReactNode {
  const lean = upright ? 0 : termYears;
  const bounds = new Set(factors.flatMap(({ start, end }) => [start, end]));
  const labels = factors.map(({ period, start, end }) => ({
    period,
    x: x((start + end) / 2 + lean),
  }));

  return (
    <g className="diagram-periods">
      {Array.from(bounds, (time) => (
        <line key={time} x1={x(time)} y1={y(0)} x2={x(time + lean)} y2={y(1)} />
      ))}
      {spaced(labels, PERIOD_LABEL_WIDTH).map(({ period, x }) => (
        <text key={period} x={x} y={14}>
          {period}
        </text>
      ))}
    </g>
  );
}

function ChangeLines(props: PartProps): ReactNode {
  const { factors, upright, termYears, lit, width, height } = props;
  // Among bands of policies, a change for policies outside them would be a line in empty space.
  const changes = props.changes.filter(
    ({ scope, time }) =>
      upright || scope === 'IN_FORCE' || (time >= factors[0]!.start && time <= factors.at(-1)!.end),
  );
  const { x, y } = props.scales;
  const right = width - MARGIN.right;
  const feet = changes
    .map((change) => ({ ...change, x: x(change.time) }))
    .filter((foot) => foot.x >= MARGIN.left - 0.5 && foot.x < right);

  return (
    <g className="diagram-changes">
      {/* An inner svg clips the lines that start before the first period or end after the last. */}
      <svg x={MARGIN.left} width={right - MARGIN.left} height={height}>
        {changes.map(({ id, time, scope }) => (
          <line
            key={id}
            x1={x(time) - MARGIN.left}
            y1={y(0)}
            x2={x(scope === 'IN_FORCE' ? time : time + termYears) - MARGIN.left}
            y2={y(1)}
            data-lit={(lit && 'change' in lit && lit.change.id === id) || undefined}
          />
        ))}
      </svg>
      {spaced(feet, CHANGE_LABEL_WIDTH).map(({ id, x, change, effectiveDate }) => (
        <g key={id} transform={`translate(${x} ${y(0)})`}>
          <path d="M0 0v4M0 19v6" />
          <text y={38}>{CHANGE.show(change)}</text>
          <text y={52}>{effectiveDate}</text>
        </g>
      ))}
    </g>
  );
}

function AreaLabel({ area, x, y, callout, lit }: PlacedLabel & { lit: boolean }): ReactNode {
  const index = SHORT_FACTOR.show(area.index);
  const share = PERCENT.show(area.share).replace('100.0', '100');
  return (
    <g className="diagram-label" data-lit={lit || undefined}>
      {callout && <line x1={x} y1={y} x2={x} y2={callout.y + (callout.y < y ? 6 : -7)} />}
      {callout ? (
        <text x={callout.x} y={callout.y}>
          <tspan>{index}</tspan> {share}
        </text>
      ) : (
        <text x={x} y={y - 6}>
          <tspan>{index}</tspan>
          <tspan x={x} dy={13}>
            {share}
          </tspan>
        </text>
      )}
    </g>
  );
}
