import type { ReactNode } from 'react';
import { Button } from '../../kit/control/button.tsx';
import { CHANGE, POINTS, type Format } from '../../kit/format/format.ts';
import { Headlines } from '../../kit/layout/figures.tsx';
import { Listing } from '../../kit/layout/listing.tsx';
import { Page, Panel } from '../../kit/layout/page.tsx';
import { Pending } from '../../kit/layout/progress.tsx';
import type { AssumptionsPatch } from '../../live/assumption-paths.ts';
import { useEdits } from '../../live/use-edits.ts';
import { useScenario, useWorkbench } from '../../live/workbench.ts';
import { effectTerm } from '../compare/turns.ts';
import { Waterfall, type Step } from '../compare/waterfall.tsx';
import { ImportButton } from '../import-button.tsx';
import { NoIndication } from '../indication/no-indication.tsx';
import { NeedsScenario } from '../needs-scenario.tsx';
import { term, worked } from '../terms.ts';
import { GROWTH_CHECK, type Check } from './check.ts';
import { EffectCard } from './effect-card.tsx';
import { verdictOf } from './verdict.ts';
import './growth-check.css';

const FIGURE = 'indication/indicatedChange';
const MARGIN: Format<number> = {
  ...POINTS,
  show: (size) => `±${POINTS.show(size).replace('+', '')}`,
};

export default function GrowthCheckStep(): ReactNode {
  const { scenario } = useWorkbench();
  const { data, problem, problemAt } = useScenario(GROWTH_CHECK);
  if (scenario && !data) return <Pending problem={problem} />;
  const check = data?.growthCheck;

  return (
    <Page
      title="Growth check"
      lead="The standard methods assume a book of steady size and mix. This is what that does to the rate."
      actions={check && <ApplyAll check={check} />}
    >
      {!scenario && <NeedsScenario />}
      {check === null && (
        <NoIndication title="There is nothing to check yet" lacks={problemAt('growthCheck')} />
      )}
      {check && <Findings check={check} problemAt={problemAt} />}
    </Page>
  );
}

function ApplyAll({ check }: { check: Check }): ReactNode {
  const { editScenario } = useEdits();
  const patches = check.effects.flatMap(({ patch }) => (patch as AssumptionsPatch | null) ?? []);
  if (patches.length < 2) return null;

  // No two corrections touch the same group of assumptions.
  const all = patches.reduce((merged, patch) => ({ ...merged, ...patch }));
  return (
    <Button
      kind={check.uncorrected.length > 0 ? 'primary' : 'plain'}
      edits
      onClick={() => void editScenario(all)}
    >
      Apply all corrections
    </Button>
  );
}

function answer(label: string, value: number, patch: unknown): Step {
  const of = { name: `By the ${label.toLowerCase()} methods`, patch: patch as AssumptionsPatch };
  return { label, value, format: CHANGE, working: { figure: FIGURE, of } };
}

interface Props {
  readonly check: Check;
  readonly problemAt: (path: string) => string | undefined;
}

function Findings({ check, problemAt }: Props): ReactNode {
  const { scenarioChange, noise, effects, uncorrected, untested } = check;
  const standard = answer('Standard', check.standardChange, check.standardPatch);
  const corrected = answer('Corrected', check.correctedChange, check.correctedPatch);
  const current = {
    label: 'This scenario',
    value: scenarioChange,
    format: CHANGE,
    working: FIGURE,
  };
  const margin = worked(
    term("The loss trend's noise", noise, MARGIN),
    "Half of the distance between the corrected indications at the two ends of the fitted loss trend's 95% interval",
    [corrected],
  );

  const headlines = [
    { ...standard, detail: 'every correction off' },
    { ...corrected, detail: 'every correction on' },
    { ...current, detail: 'before credibility' },
    { ...margin, detail: noise === null ? 'needs a fitted trend' : 'from its 95% interval' },
  ];

  return (
    <>
      <Panel>
        {effects.length > 0 && <Headlines figures={headlines} />}
        <p className="verdict" role="status">
          {verdictOf(check)}
        </p>
      </Panel>
      {effects.length > 0 && (
        <>
          <Waterfall
            title="From standard to corrected"
            from={standard}
            steps={effects.map(effectTerm)}
            to={corrected}
            margin={noise === null ? undefined : { label: margin.label, size: noise }}
            level={current}
          >
            {effects.length > 1 && (
              <p className="soft">
                The corrections overlap, so each is averaged over every order of making them.
                Applied alone, one may move the indication by more or less.
              </p>
            )}
          </Waterfall>
          <div className="effects">
            {effects.map((effect, index) => (
              <EffectCard
                key={effect.distortion}
                effect={effect}
                pressing={uncorrected.some(({ distortion }) => distortion === effect.distortion)}
                problem={problemAt(`growthCheck.effects.${index}.chart`)}
              />
            ))}
          </div>
        </>
      )}
      {untested.length > 0 && (
        <Panel
          title="What the data cannot tell"
          units="left out of both answers"
          actions={<ImportButton />}
        >
          <Listing
            label="What the data cannot tell"
            entries={untested.map(({ distortion, label, reason }) => ({
              key: distortion,
              title: label,
              detail: `${reason}.`,
            }))}
          />
        </Panel>
      )}
    </>
  );
}
