import type { ReactNode } from 'react';
import { NumberField } from '../../kit/field/field.tsx';
import { Select } from '../../kit/field/select.tsx';
import { choicesOf } from '../../kit/format/format.ts';
import { useAssumptions } from '../../live/use-assumptions.ts';
import { TREND, type ScenarioTrend } from '../trend/series.ts';
import { TrendSelection } from '../trend/trend-selection.tsx';
import type { Index } from './queries.ts';
import { COMPONENT_NAMES, SOURCE_NAMES, typedRate } from './sources.ts';

interface Props {
  readonly trend: ScenarioTrend | null | undefined;
  readonly problem: string | undefined;
  readonly indices: readonly Index[];
}

const SOURCES = choicesOf(SOURCE_NAMES);
const PARTS = ['frequency', 'severity'] as const;
const PROJECTED = {
  frequency: 'lossTrend/projectedFrequency',
  severity: 'lossTrend/projectedSeverity',
} as const;
const OVERRIDDEN = 'not used: the whole is typed';

/** The scenario's loss trend: fitted to a source, or typed whole or as frequency × severity. */
export function LossSelection({ trend, problem, indices }: Props): ReactNode {
  const { bind, typed, inForce, set } = useAssumptions();
  const isWhole = (typed('lossTrend/selected') ?? typed('lossTrend/annualAmount')) !== null;

  const rates = PARTS.map((part) => (
    <NumberField
      key={part}
      label={part === 'frequency' ? 'Or frequency' : '× severity'}
      hint={isWhole && typed(`lossTrend/${part}`) !== null ? OVERRIDDEN : undefined}
      format={TREND}
      {...bind(`lossTrend/${part}`)}
      {...(inForce(`lossTrend/${part}`) === null && { fallback: undefined })}
      onChange={(rate) => set(typedRate(part, rate))}
    />
  ));

  const secondStep = PARTS.map((part) => (
    <NumberField
      key={part}
      label={`Projected ${COMPONENT_NAMES[part].toLowerCase()}`}
      hint={
        typed('lossTrend/projected') !== null && typed(PROJECTED[part]) !== null
          ? OVERRIDDEN
          : undefined
      }
      format={TREND}
      {...bind(PROJECTED[part])}
      {...(inForce(PROJECTED[part]) === null && { fallback: undefined })}
    />
  ));

  const source = (
    <>
      <Select label="Source" blank="Automatic" choices={SOURCES} {...bind('lossTrend/source')} />
      {(inForce('lossTrend/source') === 'INDEX' || typed('lossTrend/index') !== null) && (
        <Select
          label="Index"
          choices={indices.map(({ name }) => ({ value: name, label: name }))}
          {...bind('lossTrend/index')}
        />
      )}
    </>
  );

  return <TrendSelection name="lossTrend" {...{ trend, problem, rates, source, secondStep }} />;
}
