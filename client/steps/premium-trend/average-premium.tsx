import type { ReactNode } from 'react';
import { Select } from '../../kit/field/select.tsx';
import { Toggle } from '../../kit/field/toggle.tsx';
import { MONEY } from '../../kit/format/format.ts';
import { EmptyState } from '../../kit/layout/empty-state.tsx';
import { Headlines } from '../../kit/layout/figures.tsx';
import { Columns, Panel, Stack } from '../../kit/layout/page.tsx';
import { Pending } from '../../kit/layout/progress.tsx';
import { useAssumptions } from '../../live/use-assumptions.ts';
import { useBook, useScenario, useWorkbench } from '../../live/workbench.ts';
import { ON_LEVEL_METHODS, PREMIUM_BASES } from '../conventions.ts';
import { ImportButton } from '../import-button.tsx';
import { TREND } from '../trend/series.ts';
import { TrendSelection } from '../trend/trend-selection.tsx';
import { TrendTimeline } from '../trend/trend-timeline.tsx';
import { FittedPanels } from './fitted-panels.tsx';
import { AVERAGE_PREMIUM, PREMIUM_TREND, type PremiumTrend } from './queries.ts';

export function AveragePremium(): ReactNode {
  const { scenario } = useWorkbench();
  const { bind, inForce } = useAssumptions();
  const model = inForce('premiumTrend/model') ?? 'EXPONENTIAL';
  const basis = inForce('premiumTrend/basis') ?? 'WRITTEN';
  const grain = inForce('premiumTrend/grain') ?? 'YEAR';
  const method = inForce('onLevelMethod') ?? 'PARALLELOGRAM';

  const ofScenario = useScenario(PREMIUM_TREND, { model });
  const ofBook = useBook(
    AVERAGE_PREMIUM,
    { model, basis, grain, method },
    // With a scenario it is asked only for the reason why there is no series.
    { pause: scenario !== null && !isWithoutSeries(ofScenario.data) },
  );
  const { data, problemAt } = ofScenario;

  const trend = data?.premiumTrend;
  const series = data ? trend?.series : ofBook.data?.averagePremium;
  if (!data && !ofBook.data) return <Pending problem={ofScenario.problem ?? ofBook.problem} />;

  const lacking = problemAt('premiumTrend') ?? ofBook.problemAt('averagePremium');

  const what = trend?.description ?? `average ${basis.toLowerCase()} premium at current rates`;
  const methodName = ON_LEVEL_METHODS.find(({ value }) => value === method)!.label.toLowerCase();

  return (
    <>
      <Columns layout="aside">
        {series ? (
          <FittedPanels
            name="premiumTrend"
            trend={trend}
            series={series}
            title={what.charAt(0).toUpperCase() + what.slice(1)}
            units={`per exposure, by ${methodName}`}
            label="Average premium"
            formula="Premium at current rates ÷ exposure"
            format={MONEY}
          />
        ) : (
          <Panel>
            <EmptyState
              title="There is no average premium to fit"
              message={`It needs premium and exposure for the same periods. ${lacking ? `${lacking}. ` : ''}Or type a trend of your own.`}
              templates={['exposures', 'policies']}
            >
              <ImportButton />
            </EmptyState>
          </Panel>
        )}
        <Stack>
          <TrendSelection
            name="premiumTrend"
            trend={trend}
            problem={series ? problemAt('premiumTrend') : undefined}
            source={
              <>
                <Select
                  label="Premium"
                  blank="Automatic"
                  choices={PREMIUM_BASES}
                  {...bind('premiumTrend/basis')}
                />
                <Toggle
                  label="With the shift in mix"
                  {...bind('premiumTrend/includeMix')}
                  fallback={{ value: true, source: 'DEFAULT' }}
                />
              </>
            }
          />
          {data && <PureLossTrend {...data} />}
        </Stack>
      </Columns>
      <TrendTimeline
        name="premiumTrend"
        trend={trend}
        periods={data?.premium?.periods}
        problem={problemAt('premium')}
      />
    </>
  );
}

function isWithoutSeries(data: PremiumTrend | undefined): boolean {
  return data !== undefined && !data.premiumTrend?.series;
}

/** The trend that moves the loss ratio: that of losses, net of premium's. */
function PureLossTrend({ premiumTrend, lossTrend, pureLossTrend }: PremiumTrend): ReactNode {
  if (!premiumTrend || !lossTrend || pureLossTrend === null) return null;
  const trends = [
    { label: 'Loss trend', name: 'lossTrend', ...lossTrend },
    { label: 'Premium trend', name: 'premiumTrend', ...premiumTrend },
  ];

  return (
    <Panel title="Pure loss trend" units="a year: losses, net of premium's shift in mix">
      <Headlines
        figures={[
          ...trends.map(({ label, name, rate, projectedRate }) => ({
            label,
            value: projectedRate ?? rate,
            format: TREND,
            working: `assumptions/${name}/${projectedRate === null ? 'selected' : 'projected'}`,
          })),
          {
            label: 'Pure loss trend',
            value: pureLossTrend,
            format: TREND,
            working: 'pureLossTrend',
          },
        ]}
      />
    </Panel>
  );
}
