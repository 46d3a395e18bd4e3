import type { ReactNode } from 'react';
import { graphql } from '../../graphql.ts';
import { Select } from '../../kit/field/select.tsx';
import { Toggle } from '../../kit/field/toggle.tsx';
import { SHORT_FACTOR } from '../../kit/format/format.ts';
import { EmptyState } from '../../kit/layout/empty-state.tsx';
import { Columns, Panel, Stack } from '../../kit/layout/page.tsx';
import { useAssumptions } from '../../live/use-assumptions.ts';
import { useScenario } from '../../live/workbench.ts';
import { ImportButton } from '../import-button.tsx';
import { FITTED_SERIES, SCENARIO_TREND, TREND_STEP } from '../trend/series.ts';
import { TrendSelection } from '../trend/trend-selection.tsx';
import { TrendTimeline } from '../trend/trend-timeline.tsx';
import { FittedPanels } from './fitted-panels.tsx';
import type { Index } from './queries.ts';

const EXPOSURE_TREND = graphql(
  `
    subscription ExposureTrend($id: ID!, $model: TrendModel!) {
      scenarioRecalculated(id: $id) {
        revision
        book {
          revision
        }
        exposureTrend {
          ...ScenarioTrendParts
          series {
            ...FittedSeries
          }
        }
        premium {
          periods {
            period
            trendFactor: exposureTrendFactor
            steps: exposureTrendSteps {
              ...TrendStepParts
            }
          }
        }
      }
    }
  `,
  [FITTED_SERIES, SCENARIO_TREND, TREND_STEP],
);

/** For an exposure base that inflates, such as payroll or sales. */
export function ExposureTrend({ indices }: { indices: readonly Index[] }): ReactNode {
  const { bind, inForce } = useAssumptions();
  const model = inForce('exposureTrend/model') ?? 'EXPONENTIAL';
  const index = inForce('exposureTrend/index');
  const { data, problemAt } = useScenario(EXPOSURE_TREND, { model });
  const trend = data?.exposureTrend;
  const problem = problemAt('exposureTrend');
  const applies = Boolean(trend ?? problem);
  const periods = data?.premium?.periods.flatMap(({ steps, ...row }) =>
    steps ? { ...row, steps } : [],
  );

  return (
    <>
      <Panel
        title="Exposure trend"
        actions={
          <Toggle
            label="Exposure moves with inflation"
            {...bind('trendExposure')}
            fallback={{ value: applies, source: 'DEFAULT' }}
          />
        }
      >
        <p className="soft">
          Payroll and sales grow with inflation, and the premium on them grows alike. Their trend
          applies to both exposure and premium. Leave it off for a count, such as cars or houses.
        </p>
      </Panel>
      {applies && (
        <Columns layout="aside">
          <Stack>
            {trend?.series ? (
              <FittedPanels
                name="exposureTrend"
                trend={trend}
                series={trend.series}
                title="Trend in exposure"
                units={
                  index === null
                    ? 'per policy term; from summary rows, in total'
                    : 'level of the index'
                }
                label={index ?? 'Exposure'}
                formula="The index as given, or exposure ÷ policy terms; from summary rows, total exposure"
                format={SHORT_FACTOR}
              />
            ) : (
              <Panel>
                <EmptyState
                  title="There is no exposure to fit"
                  message={
                    problem ??
                    'Bring exposure by period or an index, such as average wages, or type a trend.'
                  }
                  templates={['index']}
                >
                  <ImportButton />
                </EmptyState>
              </Panel>
            )}
          </Stack>
          <Stack>
            <TrendSelection
              name="exposureTrend"
              trend={trend}
              source={
                <Select
                  label="Series"
                  blank="Own exposure"
                  choices={indices.map(({ name }) => ({ value: name, label: name }))}
                  {...bind('exposureTrend/index')}
                />
              }
            />
          </Stack>
        </Columns>
      )}
      <TrendTimeline
        name="exposureTrend"
        trend={trend}
        periods={periods}
        problem={problemAt('premium')}
      />
    </>
  );
}
