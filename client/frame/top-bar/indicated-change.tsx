import { TriangleAlert } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { CHANGE, changes, POINTS } from '../../kit/format/format.ts';
import { Figure } from '../../kit/layout/figures.tsx';
import type { Stream } from '../../live/use-stream.ts';
import { useWorkbench } from '../../live/workbench.ts';
import type { OpenScenario } from '../queries.ts';

const FINE_MOVE = changes(2);
/** A move that rounds to no hundredth of a point is not shown. */
const LEAST_MOVE = 0.00005;

export function IndicatedChange({ scenario }: { scenario: Stream<OpenScenario> }): ReactNode {
  const { hrefOf } = useWorkbench();
  const indication = scenario.data?.indication;
  const uncorrected = scenario.data?.growthCheck?.uncorrected ?? [];

  return (
    <div className="indicated">
      <div role="status" aria-label="Indicated change" title={scenario.problemAt('indication')}>
        <Moving
          label="Indicated change"
          value={indication?.indicatedChange}
          working="indication/indicatedChange"
        />
        {indication && indication.credibility < 1 && (
          <Moving
            label="After credibility"
            value={indication.credibilityWeightedChange}
            working="indication/credibilityWeightedChange"
          />
        )}
      </div>
      {uncorrected.length > 0 && (
        <Link
          href={hrefOf('growth-check')}
          className="badge"
          data-tone="caution"
          title={uncorrected
            .map(({ label, change }) => `${label}: ${POINTS.show(change)}`)
            .join('\n')}
        >
          <TriangleAlert />
          <span className="truncated">
            {uncorrected.length === 1 ? uncorrected[0]!.label : `${uncorrected.length} distortions`}{' '}
            uncorrected
          </span>
        </Link>
      )}
    </div>
  );
}

interface MovingProps {
  readonly label: string;
  readonly value: number | undefined;
  readonly working: string;
}

/** A number, and how far the last change to it moved it. */
function Moving({ label, value, working }: MovingProps): ReactNode {
  const [last, setLast] = useState({ value, move: 0 });
  if (value !== last.value)
    setLast({ value, move: value === undefined ? 0 : value - (last.value ?? value) });
  const size = Math.abs(last.move);

  return (
    <div className="moving">
      <span className="moving-label">{label}</span>
      <strong>
        <Figure value={value} format={CHANGE} working={working} />
      </strong>
      <span key={last.move} className="moving-move figures" title="How far it last moved">
        {size >= LEAST_MOVE &&
          `${last.move > 0 ? '▲' : '▼'} ${FINE_MOVE.show(size).slice(1, -1)} pts`}
      </span>
    </div>
  );
}
