import { useState, type ReactNode } from 'react';
import type { Schema } from '../../graphql.ts';
import { Field } from '../../kit/field/field.tsx';
import { Segmented } from '../../kit/field/segmented.tsx';
import { Select } from '../../kit/field/select.tsx';
import { choicesOf, PERIOD } from '../../kit/format/format.ts';
import { EmptyState } from '../../kit/layout/empty-state.tsx';
import { Page, Panel, Stack, Toolbar } from '../../kit/layout/page.tsx';
import { Pending } from '../../kit/layout/progress.tsx';
import { useAssumptions } from '../../live/use-assumptions.ts';
import { useBook } from '../../live/workbench.ts';
import { AGGREGATIONS, GRAINS, PREMIUM_BASES } from '../conventions.ts';
import { ImportButton } from '../import-button.tsx';
import { useSegment } from '../use-segment.ts';
import { useView, type ViewState } from '../use-view.ts';
import { AreaTable } from './area-table.tsx';
import { areasOf, type Lit } from './areas.ts';
import { FactorTable } from './factor-table.tsx';
import { MethodChoice } from './method-choice.tsx';
import { Parallelogram } from './parallelogram.tsx';
import { RATE_LEVEL } from './queries.ts';
import { RateChanges } from './rate-changes.tsx';
import './rate-level.css';

interface View {
  readonly aggregation: Schema<'Aggregation'>;
  readonly basis: Schema<'PremiumBasis'>;
  readonly grain: Schema<'Grain'>;
  readonly from: string | null;
  readonly to: string | null;
}

const WRITINGS = choicesOf({ PARALLELOGRAM: 'Even writings', ACTUAL_WRITINGS: 'Actual writings' });

export default function RateLevelStep(): ReactNode {
  const { inForce } = useAssumptions();
  const { segment, inWords } = useSegment();
  const { view, part } = useView<View>({
    aggregation: inForce('experience/basis') === 'POLICY' ? 'POLICY' : 'CALENDAR',
    basis: 'EARNED',
    grain: 'YEAR',
    from: null,
    to: null,
  });
  const [lit, setLit] = useState<Lit | null>(null);
  const [writings, setWritings] = useState<(typeof WRITINGS)[number]['value']>();

  const { data, stale, problem, problemAt } = useBook(RATE_LEVEL, { ...view, segment });
  // The view that the figures on the screen are of, while those of a new one are on their way.
  const [drawn, setDrawn] = useState(view);
  if (!stale && drawn !== view) setDrawn(view);
  if (!data) return <Pending problem={problem} />;

  const { changes } = data.rateHistory;
  const periods = data.onLevelTable ?? [];
  const method = inForce('onLevelMethod') ?? 'PARALLELOGRAM';
  const hasWritings = periods.some((row) => row.ACTUAL_WRITINGS);
  const wanted = writings ?? (method === 'ACTUAL_WRITINGS' ? method : 'PARALLELOGRAM');
  const weighted = hasWritings ? wanted : 'PARALLELOGRAM';
  const factors = periods.flatMap((row) => row[weighted]?.factor ?? []);
  const areas = factors.flatMap((factor) => areasOf(factor, changes));
  const premium = `${drawn.aggregation} ${drawn.basis} premium`.toLowerCase();
  const units = inWords ? `${premium}, ${inWords}` : premium;
  const lighting = { lit, onLight: setLit };

  return (
    <Page
      title="Rate level"
      lead="Past premium, restated at today's rates."
      actions={<ViewControls part={part} periods={periods.map(({ period }) => period)} />}
    >
      <Panel>
        {changes.length > 0 && areas.length > 0 ? (
          <Parallelogram
            factors={factors}
            areas={areas}
            changes={changes}
            termYears={data.policyTermMonths / 12}
            upright={drawn.aggregation === 'CALENDAR' && drawn.basis === 'EARNED'}
            units={`${units}, ${data.policyTermMonths}-month policies`}
            actions={
              hasWritings && (
                <Segmented
                  label="Shares by"
                  choices={WRITINGS}
                  value={weighted}
                  onChange={setWritings}
                />
              )
            }
            {...lighting}
          />
        ) : (
          <div className="no-diagram">
            <NoDiagram problem={changes.length > 0 ? problemAt('onLevelTable') : undefined} />
          </div>
        )}
      </Panel>
      <div className="rate-tables">
        <Stack>
          <Panel>
            <RateChanges changes={changes} {...lighting} />
          </Panel>
          <MethodChoice method={method} />
        </Stack>
        {periods.length > 0 && (
          <Stack>
            <Panel>
              <FactorTable
                periods={periods}
                changes={changes}
                method={method}
                units={units}
                problemOf={(row, one) => problemAt(`onLevelTable.${row}.${one}`)}
                {...lighting}
              />
            </Panel>
            {changes.length > 0 && (
              <Panel>
                <AreaTable areas={areas} {...lighting} />
              </Panel>
            )}
          </Stack>
        )}
      </div>
    </Page>
  );
}

interface ControlProps extends Pick<ViewState<View>, 'part'> {
  readonly periods: readonly string[];
}

function ViewControls({ part, periods }: ControlProps): ReactNode {
  return (
    <Toolbar>
      <Segmented label="Periods" hideLabel choices={AGGREGATIONS} {...part('aggregation')} />
      <Segmented label="Premium" hideLabel choices={PREMIUM_BASES} {...part('basis')} />
      <Select label="Grain" hideLabel choices={GRAINS} {...part('grain')} />
      <Field label="From" format={PERIOD} placeholder={periods[0]} {...part('from')} />
      <Field label="To" format={PERIOD} placeholder={periods.at(-1)} {...part('to')} />
    </Toolbar>
  );
}

function NoDiagram({ problem }: { problem: string | undefined }): ReactNode {
  if (problem) return <EmptyState title="There is no diagram of these periods" message={problem} />;
  return (
    <EmptyState
      title="Bring the rate history"
      message="Type each change's date and size below, paste them from Excel, or import a file. The diagram and the factors need nothing more. Until then, premium is taken as at current rates."
      templates={['rate_changes']}
    >
      <ImportButton options={{ kind: 'RATE_CHANGES' }} />
    </EmptyState>
  );
}
