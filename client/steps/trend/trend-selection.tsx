import { useState, type ReactNode } from 'react';
import type { Schema } from '../../graphql.ts';
import { DateField, NumberField } from '../../kit/field/field.tsx';
import { Segmented } from '../../kit/field/segmented.tsx';
import { Select } from '../../kit/field/select.tsx';
import { choicesOf, MONEY, WHOLE } from '../../kit/format/format.ts';
import { Notes, Problem } from '../../kit/layout/notes.tsx';
import { Fields, Panel } from '../../kit/layout/page.tsx';
import { useAssumptions } from '../../live/use-assumptions.ts';
import { GRAINS } from '../conventions.ts';
import { inWords } from '../units.ts';
import { stepsByRatio, TREND, type ScenarioTrend, type TrendName } from './series.ts';
import './trend.css';

const MODELS = choicesOf<Schema<'TrendModel'>>({ EXPONENTIAL: 'Exponential', LINEAR: 'Linear' });
const COMPOUNDINGS = choicesOf<Schema<'Compounding'>>({
  ANNUAL: 'Annual',
  CONTINUOUS: 'Continuous',
  LINEAR: 'Linear',
});
const STEP_COUNTS = choicesOf({ one: 'One', two: 'Two' });

interface Props {
  readonly name: TrendName;
  readonly trend: ScenarioTrend | null | undefined;
  /** Why the trend cannot be worked as it is set. */
  readonly problem?: string;
  /** More fields: under the annual rate, among those that choose the series, and in step two. */
  readonly rates?: ReactNode;
  readonly source?: ReactNode;
  readonly secondStep?: ReactNode;
}

/** Every choice that makes one of a scenario's trends. */
export function TrendSelection({ name, trend, problem, ...more }: Props): ReactNode {
  const { bind } = useAssumptions();
  const label = inWords(name);

  return (
    <Panel title={`Selected ${label.toLowerCase()}`}>
      <Fields>
        <NumberField
          label={label}
          hint={rateHint(trend)}
          format={TREND}
          placeholder={stepsByRatio(trend) ? 'by ratio' : undefined}
          {...bind(`${name}/selected`)}
        />
        {more.rates}
        {name !== 'exposureTrend' && (
          <NumberField
            label="Or an amount"
            hint="a year, per exposure"
            format={MONEY}
            {...bind(`${name}/annualAmount`)}
          />
        )}
        <Select label="Compounding" choices={COMPOUNDINGS} {...bind(`${name}/compounding`)} />
        <SecondStep name={name} trend={trend}>
          {more.secondStep}
        </SecondStep>

        <h3 className="trend-group">What is fitted</h3>
        {more.source}
        <Select label="Grain" blank="Automatic" choices={GRAINS} {...bind(`${name}/grain`)} />
        <Select
          label="Curve"
          choices={MODELS}
          {...bind(`${name}/model`)}
          fallback={{ value: 'EXPONENTIAL', source: 'DEFAULT' }}
        />
        <NumberField
          label="Latest points"
          format={WHOLE}
          placeholder="all"
          {...bind(`${name}/latest`)}
        />
      </Fields>
      <Problem message={problem} />
      <Notes notes={trend?.notes} />
    </Panel>
  );
}

function rateHint(trend: Props['trend']): string {
  if (stepsByRatio(trend)) return 'step 1: to the latest average';
  return trend?.projectedRate == null ? 'a year' : 'step 1, a year';
}

const SECOND_STEP: Record<TrendName, readonly string[]> = {
  premiumTrend: ['projected', 'pivotDate'],
  lossTrend: ['projected', 'pivotDate', 'projectedFrequency', 'projectedSeverity'],
  exposureTrend: ['projected', 'pivotDate'],
};

/** A projected rate is what makes two steps, so asking for two only opens its fields. */
function SecondStep(props: Pick<Props, 'name' | 'trend'> & { children: ReactNode }): ReactNode {
  const { name, trend } = props;
  const { bind, typed, set } = useAssumptions();
  const [opened, setOpened] = useState(false);
  const isSet = trend?.projectedRate != null || typed(`${name}/projected`) !== null;

  function choose(count: 'one' | 'two'): unknown {
    setOpened(count === 'two');
    if (count === 'two' || !isSet) return undefined;
    return set(SECOND_STEP[name].map((field) => ({ path: `${name}/${field}`, value: null })));
  }

  return (
    <>
      <Segmented
        label="Steps"
        path={`${name}/steps`}
        choices={STEP_COUNTS}
        value={isSet || opened ? 'two' : 'one'}
        onChange={choose}
      />
      {(isSet || opened) && (
        <>
          <NumberField
            label="Projected trend"
            hint="step 2, a year"
            format={TREND}
            {...bind(`${name}/projected`)}
          />
          {props.children}
          <DateField label="Pivot date" hint="where step 2 starts" {...bind(`${name}/pivotDate`)} />
        </>
      )}
    </>
  );
}
