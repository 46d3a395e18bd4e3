import { use, type ReactNode } from 'react';
import { graphql, type ResultOf, type Schema } from '../../graphql.ts';
import { NumberField } from '../../kit/field/field.tsx';
import { Select } from '../../kit/field/select.tsx';
import { Toggle } from '../../kit/field/toggle.tsx';
import { choicesOf, FACTOR, WHOLE } from '../../kit/format/format.ts';
import { EmptyState } from '../../kit/layout/empty-state.tsx';
import { Notes } from '../../kit/layout/notes.tsx';
import { Columns, Fields, Panel, Stack } from '../../kit/layout/page.tsx';
import { Pending } from '../../kit/layout/progress.tsx';
import { patchOf } from '../../live/assumption-paths.ts';
import { AssumptionsContext, useAssumptions } from '../../live/use-assumptions.ts';
import { useBook } from '../../live/workbench.ts';
import { ImportButton } from '../import-button.tsx';
import { useSegment } from '../use-segment.ts';
import { grainOf } from '../calendar.ts';
import { PremiumFactors, PremiumTriangle } from './premium-triangle.tsx';

const PREMIUM_DEVELOPMENT = graphql(`
  subscription PremiumDevelopment(
    $id: ID!
    $grain: Grain!
    $options: DevelopmentInput
    $segment: [SegmentInput!]
  ) {
    bookChanged(id: $id) {
      revision
      triangle(measure: WRITTEN_PREMIUM, basis: POLICY, grain: $grain, segment: $segment) {
        origins
        ages
        values
        onCycle {
          origins
          ages
          values
          linkRatios
        }
        development(options: $options) {
          tail
          notes {
            message
          }
          steps {
            age
            nextAge
            average
            factor
            origins
          }
          origins {
            origin
            age
            latest
            factorToUltimate
            ultimate
          }
        }
      }
    }
  }
`);

export type Triangle = NonNullable<ResultOf<typeof PREMIUM_DEVELOPMENT>['bookChanged']['triangle']>;

const AVERAGES = choicesOf<Schema<'Average'>>({
  VOLUME: 'Volume-weighted',
  SIMPLE: 'Simple',
  GEOMETRIC: 'Geometric',
  MEDIAN: 'Median',
});
const TAIL_CURVES = choicesOf<Schema<'TailCurve'>>({
  EXPONENTIAL: 'Exponential',
  INVERSE_POWER: 'Inverse power',
});

/** Audits and cancellations go on changing a policy period's premium after it has closed. */
export function PremiumDevelopment(): ReactNode {
  const { bind, inForce } = useAssumptions();
  const { segment } = useSegment();
  const selections = [...use(AssumptionsContext)!.typed].map(([path, value]) => ({ path, value }));
  const options = patchOf(selections).premiumDevelopment;
  const lastPeriod = inForce('experience/to');
  const grain = lastPeriod ? grainOf(lastPeriod) : 'YEAR';
  const { data, problem, problemAt } = useBook(PREMIUM_DEVELOPMENT, { grain, options, segment });
  if (!data) return <Pending problem={problem} />;

  const { triangle } = data;
  if (!triangle)
    return (
      <Panel>
        <EmptyState
          title="Bring written premium by policy period, at each valuation"
          message={problemAt('triangle')}
          templates={['policies']}
        >
          <ImportButton />
        </EmptyState>
      </Panel>
    );

  const byPolicy = inForce('experience/basis') === 'POLICY';
  return (
    <>
      <Panel>
        <PremiumTriangle triangle={triangle} />
      </Panel>
      <Columns layout="aside">
        <Panel>
          <PremiumFactors triangle={triangle} />
          <Notes
            notes={triangle.development?.notes ?? [{ message: problemAt('triangle.development')! }]}
          />
        </Panel>
        <Stack>
          <Panel title="Selected premium development">
            <Fields>
              <Toggle
                label="Develop premium"
                {...bind('developPremium')}
                fallback={{ value: byPolicy, source: 'DEFAULT' }}
              />
              <Select
                label="Average"
                choices={AVERAGES}
                {...bind('premiumDevelopment/average')}
                fallback={{ value: 'VOLUME', source: 'DEFAULT' }}
              />
              <NumberField
                label="Latest diagonals"
                format={WHOLE}
                placeholder="all"
                {...bind('premiumDevelopment/latest')}
              />
              <Toggle
                label="Drop the highest and lowest"
                {...bind('premiumDevelopment/excludeHighLow')}
              />
              <NumberField
                label="Tail"
                format={FACTOR}
                {...bind('premiumDevelopment/tail')}
                fallback={{
                  value: triangle.development?.tail ?? null,
                  source: inForce('premiumDevelopment/tailCurve') ? 'FITTED' : 'DEFAULT',
                }}
              />
              <Select
                label="Tail curve"
                blank="None"
                choices={TAIL_CURVES}
                {...bind('premiumDevelopment/tailCurve')}
              />
            </Fields>
            <Notes notes={byPolicy ? [] : [NOT_APPLIED]} />
          </Panel>
        </Stack>
      </Columns>
    </>
  );
}

const NOT_APPLIED = {
  message:
    "These factors do not move the indication: its experience is not by policy period, and a calendar period's premium is closed.",
};
