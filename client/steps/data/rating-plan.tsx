import { useState, type ReactNode } from 'react';
import { graphql, type ResultOf, type Schema } from '../../graphql.ts';
import { NumberField } from '../../kit/field/field.tsx';
import { Select } from '../../kit/field/select.tsx';
import { choicesOf, MONEY, SHORT_FACTOR, TEXT } from '../../kit/format/format.ts';
import { Columns, Fields, Panel, Stack } from '../../kit/layout/page.tsx';
import { Pending } from '../../kit/layout/progress.tsx';
import { pathOf } from '../../live/field-path.ts';
import { useEdits } from '../../live/use-edits.ts';
import { useBook } from '../../live/workbench.ts';
import { Bring } from './bring.tsx';
import { PlanChanges } from './plan-changes.tsx';
import { PlanVersions } from './plan-versions.tsx';
import { entriesOf, plainInput, RowsGrid } from './rows-grid.tsx';

const RATING_PLANS = graphql(`
  subscription RatingPlans($id: ID!) {
    bookChanged(id: $id) {
      revision
      ratingPlans {
        effectiveDate
        baseRate
        policyFee
        minimumPremium
        numericVariables {
          variable
          scale
        }
        relativities {
          variable
          level
          relativity
        }
      }
    }
  }
`);

export type Plan = ResultOf<typeof RATING_PLANS>['bookChanged']['ratingPlans'][number];
type Patch = Schema<'RatingPlanPatch'>;

const AMOUNTS = [
  { name: 'baseRate', label: 'Base rate', hint: 'for one exposure' },
  { name: 'policyFee', label: 'Policy fee', hint: 'once a term' },
  { name: 'minimumPremium', label: 'Minimum premium', hint: 'a term, before the fee' },
] as const;

const SCALES = choicesOf<Schema<'Scale'>>({
  BANDED: 'Banded numbers',
  INTERPOLATED: 'Interpolated',
});

export function RatingPlan(): ReactNode {
  const { data, problem } = useBook(RATING_PLANS);
  const { editBook } = useEdits();
  const [chosen, choose] = useState<string | null>();
  if (!data) return <Pending problem={problem} />;

  const plans = data.ratingPlans;
  const plan = plans.find(({ effectiveDate }) => effectiveDate === chosen) ?? plans.at(-1);
  const effectiveDate = plan?.effectiveDate ?? null;
  const at = (...parts: (string | number)[]): string =>
    pathOf('ratingPlans', effectiveDate ?? 'undated', ...parts);
  const patchOf = (patch: Patch): Schema<'BookPatch'> => ({
    ratingPlans: [{ ...patch, effectiveDate }],
  });

  const amounts = AMOUNTS.map(({ name, ...words }) => (
    <NumberField
      key={name}
      {...words}
      format={MONEY}
      path={at(name)}
      value={plan?.[name]}
      onChange={(value) => editBook(patchOf({ [name]: value }))}
    />
  ));
  if (!plan)
    return (
      <Panel title="Rating plan">
        <Bring kind="RATING_PLAN">
          A plan lets Onlevel rerate each exposure at current rates, and measure the shift in mix.
          Import one, or start with its base rate.
        </Bring>
        <div>{amounts[0]}</div>
      </Panel>
    );

  const variables = new Set(
    [...plan.relativities, ...plan.numericVariables].map(({ variable }) => variable),
  );
  return (
    <>
      <PlanVersions plans={plans} open={plan} onOpen={choose} />
      <Columns layout="aside">
        <Stack>
          <Panel>
            <RowsGrid
              key={effectiveDate}
              title="Relativities"
              units="premium = exposure × base rate × relativities + fee"
              kind="RATING_PLAN"
              purpose="Each level of each rating variable has a relativity."
              keys={[
                { key: 'variable', header: 'Variable', format: TEXT, required: true },
                { key: 'level', header: 'Level', format: TEXT, required: true },
              ]}
              figures={[{ key: 'relativity', header: 'Relativity', format: SHORT_FACTOR }]}
              rows={plan.relativities.map(entriesOf)}
              pathOf={(row) => at('relativities', row.get('variable')!, row.get('level')!)}
              patchOf={(rows) =>
                patchOf({ relativities: rows.map(plainInput<Schema<'RelativityInput'>>) })
              }
            />
          </Panel>
        </Stack>
        <Stack>
          <Panel title="Base rate and fees">
            <Fields key={effectiveDate}>{amounts}</Fields>
          </Panel>
          {variables.size > 0 && (
            <Panel title="Levels" units="how each variable finds its relativity">
              <Fields>
                {Array.from(variables, (variable) => (
                  <Select
                    key={variable}
                    label={variable}
                    blank="By name"
                    choices={SCALES}
                    path={at('numericVariables', variable)}
                    value={plan.numericVariables.find((one) => one.variable === variable)?.scale}
                    onChange={(scale) =>
                      editBook(patchOf({ numericVariables: [{ variable, scale }] }))
                    }
                  />
                ))}
              </Fields>
            </Panel>
          )}
        </Stack>
      </Columns>
      {plans.length > 1 && <PlanChanges />}
    </>
  );
}
