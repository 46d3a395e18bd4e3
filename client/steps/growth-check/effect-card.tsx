import { Check, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { PeriodChart } from '../../kit/chart/period-chart.tsx';
import { Button } from '../../kit/control/button.tsx';
import { AMOUNT, MONEY, NUMBER, SHORT_FACTOR, type Format } from '../../kit/format/format.ts';
import { Figure } from '../../kit/layout/figures.tsx';
import { Badge, Notes } from '../../kit/layout/notes.tsx';
import type { AssumptionsPatch } from '../../live/assumption-paths.ts';
import { useEdits } from '../../live/use-edits.ts';
import { useWorkbench } from '../../live/workbench.ts';
import { effectTerm } from '../compare/turns.ts';
import type { Effect } from './check.ts';

/** The step on which each correction's method is chosen. */
const HOMES: Record<Effect['distortion'], { step: string; label: string }> = {
  UNEVEN_WRITINGS: { step: 'rate-level', label: 'Rate level' },
  MIX_SHIFT: { step: 'premium-trend', label: 'Premium trend' },
  CALENDAR_TREND: { step: 'loss-trend', label: 'Loss trend' },
  DEVELOPMENT: { step: 'development', label: 'Development' },
};

const AXES = new Map<string, { format: Format<number>; units: string }>([
  ['EXPOSURE', { format: AMOUNT, units: 'units of exposure' }],
  ['AMOUNT', { format: MONEY, units: 'amount' }],
  ['FACTOR', { format: SHORT_FACTOR, units: 'factor' }],
]);
const OTHER_AXIS = { format: NUMBER, units: 'ratio' };

interface Props {
  readonly effect: Effect;
  /** It is material, beyond the noise and not corrected. */
  readonly pressing: boolean;
  /** Why there is no chart. */
  readonly problem: string | undefined;
}

/** One distortion: its size, its cause in a sentence and a chart, and the edit that corrects it. */
export function EffectCard({ effect, pressing, problem }: Props): ReactNode {
  const { distortion, label, sentence, chart, patch, reversal } = effect;
  const { editScenario } = useEdits();
  const { hrefOf } = useWorkbench();
  const edit = (patch ?? reversal) as AssumptionsPatch | null;
  const action = patch ? 'Apply the correction' : 'Use the standard method';

  return (
    <section className="panel effect" aria-label={label}>
      <div className="effect-head">
        <h2>{label}</h2>
        <div>
          <Standing effect={effect} pressing={pressing} />
        </div>
        <strong>
          <Figure {...effectTerm(effect)} />
        </strong>
      </div>
      <p className="effect-sentence">{sentence}</p>
      {chart ? (
        <PeriodChart
          title={chart.title}
          height={190}
          lines={chart.lines.map(({ name, series }, index) => ({
            label: name,
            points: series.points,
            tone: chart.lines.length - 1 - index,
          }))}
          {...(AXES.get(chart.unit) ?? OTHER_AXIS)}
        />
      ) : (
        <Notes notes={[{ message: `There is no chart of its cause. ${problem ?? ''}` }]} />
      )}
      <div className="toolbar screen-only">
        {edit && (
          <Button
            kind={pressing ? 'primary' : 'plain'}
            edits
            onClick={() => void editScenario(edit)}
          >
            {action}
          </Button>
        )}
        <Link href={hrefOf(HOMES[distortion].step)}>{`Open ${HOMES[distortion].label}`}</Link>
      </div>
    </section>
  );
}

function Standing({ effect, pressing }: Omit<Props, 'problem'>): ReactNode {
  const { applied, overridden, material, withinNoise } = effect;
  if (overridden) return <Badge>Overridden by a selection</Badge>;

  return (
    <>
      {applied ? (
        <Badge tone="good">
          <Check />
          Corrected
        </Badge>
      ) : (
        <Badge tone={pressing ? 'caution' : 'plain'}>
          {pressing && <TriangleAlert />}
          Not corrected
        </Badge>
      )}
      {!material && <Badge>Under half a point</Badge>}
      {material && withinNoise && <Badge>Within the noise</Badge>}
    </>
  );
}
