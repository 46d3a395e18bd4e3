import type { ReactNode } from 'react';
import type { Schema } from '../../graphql.ts';
import { PeriodChart, type Line } from '../../kit/chart/period-chart.tsx';
import { NumberField } from '../../kit/field/field.tsx';
import { Select } from '../../kit/field/select.tsx';
import { Toggle } from '../../kit/field/toggle.tsx';
import { choicesOf, FACTOR, SHORT_FACTOR } from '../../kit/format/format.ts';
import { Notes, Problem } from '../../kit/layout/notes.tsx';
import { Columns, Fields, Panel } from '../../kit/layout/page.tsx';
import { GrowthFactors, GrowthUltimates } from './growth-tables.tsx';
import { stepName } from './names.ts';
import { byDefault, type Selections } from './selections.ts';
import type { Analysis, Projection } from './use-analysis.ts';

interface Props {
  readonly analysis: Analysis;
  readonly selections: Selections;
}

const MODELS = choicesOf<Schema<'GrowthModel'>>({
  CONSTANT_RATE: 'Constant rate',
  EXPOSURE_WEIGHTS: 'Exposure weights',
});

const WEIGHTS_SERVE = {
  message:
    'This book has exposure by month or quarter, which the model of exposure weights follows more closely than a constant rate.',
};

/** Development as observed beside development as a steady book would show it. */
export function Growth(props: Props): ReactNode {
  const { observed, growthFree } = props.analysis;
  const { triangle } = observed;
  const line = (label: string, { growth }: Projection): Line => ({
    label,
    points: triangle.origins
      .map((period, row) => ({ period, value: (growth ?? triangle.onCycle).linkRatios[row]![0] }))
      .filter(({ value }) => value != null),
  });

  return (
    <>
      <Columns layout="aside">
        <Panel>
          <PeriodChart
            title={`Link ratios, ${stepName(triangle.onCycle.ages, 0)}`}
            units="a growing origin's losses are younger, so its ratios are higher"
            format={SHORT_FACTOR}
            lines={[
              { ...line('Observed', observed), tone: 1 },
              ...(growthFree.growth ? [{ ...line('Growth-free', growthFree), tone: 0 }] : []),
            ]}
          />
        </Panel>
        <GrowthFields {...props} />
      </Columns>
      <GrowthUltimates {...props} />
      {growthFree.growth && <GrowthFactors {...props} />}
    </>
  );
}

function GrowthFields({ analysis: { observed, growthFree }, selections }: Props): ReactNode {
  const { bind, typed, isTrial } = selections;
  const { growth, development, problem } = growthFree;
  const isOn = typed('adjustForGrowth') === true;
  const shared = new Set(observed.development?.notes.map(({ message }) => message));

  return (
    <Panel title="Growth adjustment">
      <Fields>
        <Toggle
          label="Adjust for growth"
          hint={isTrial ? 'in this trial only' : 'in the scenario'}
          disabled={!isOn && !growth}
          {...bind('adjustForGrowth', byDefault(false))}
        />
        <Select
          label="Model"
          choices={MODELS}
          {...bind('growth/model', byDefault('CONSTANT_RATE'))}
        />
        <NumberField
          label="Decay"
          hint="share left after a year"
          format={FACTOR}
          {...bind('growth/decay', {
            value: typed('growth/decay') ? null : (growth?.decay ?? null),
            source: 'FITTED',
          })}
        />
      </Fields>
      {!typed('growth/model') && observed.triangle.bestGrowthModel === 'EXPOSURE_WEIGHTS' && (
        <Notes notes={[WEIGHTS_SERVE]} />
      )}
      {isOn ? <Problem message={problem} /> : problem && <Notes notes={[{ message: problem }]} />}
      <Notes notes={development?.notes.filter(({ message }) => !shared.has(message))} />
    </Panel>
  );
}
