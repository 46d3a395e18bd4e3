import { useState, type ReactNode } from 'react';
import { graphql, type Schema } from '../../graphql.ts';
import { Select } from '../../kit/field/select.tsx';
import { AMOUNT } from '../../kit/format/format.ts';
import type { Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import { Notes } from '../../kit/layout/notes.tsx';
import { Panel } from '../../kit/layout/page.tsx';
import { Pending } from '../../kit/layout/progress.tsx';
import { pathOf } from '../../live/field-path.ts';
import { useBook } from '../../live/workbench.ts';
import { GRAINS } from '../conventions.ts';
import { cellOf } from '../terms.ts';
import { PERIOD_KEY } from './formats.ts';
import { RATIO_PERIOD, RATIOS, ratioTerm, type RatioName } from './ratio-terms.ts';
import { entriesOf, plainInput, RowsGrid } from './rows-grid.tsx';
import { useSegmentSwitch } from './segment-switch.tsx';

const BASIC_RATIOS = graphql(
  `
    subscription BasicRatios($id: ID!, $grain: Grain!, $segment: [SegmentInput!]) {
      bookChanged(id: $id) {
        revision
        ratios(grain: $grain, segment: $segment) {
          ...RatioPeriodParts
        }
        operatingFigures {
          period
          lossAdjustmentExpense
          commission
          otherAcquisition
          taxes
          generalExpense
          policiesUpForRenewal
          policiesRenewed
          quotes
          acceptedQuotes
        }
      }
    }
  `,
  [RATIO_PERIOD],
);

const OPERATING_FIGURES = [
  { key: 'lossAdjustmentExpense', header: 'LAE', group: 'Expenses' },
  { key: 'commission', header: 'Commission', group: 'Expenses' },
  { key: 'otherAcquisition', header: 'Other acquisition', group: 'Expenses' },
  { key: 'taxes', header: 'Taxes', group: 'Expenses' },
  { key: 'generalExpense', header: 'General', group: 'Expenses' },
  { key: 'policiesUpForRenewal', header: 'Up for renewal', group: 'Policies' },
  { key: 'policiesRenewed', header: 'Renewed', group: 'Policies' },
  { key: 'quotes', header: 'Given', group: 'Quotes' },
  { key: 'acceptedQuotes', header: 'Accepted', group: 'Quotes' },
].map((figure) => ({ ...figure, format: AMOUNT }));

const NAMES = Object.keys(RATIOS) as RatioName[];
const STARTS_A_BLOCK: readonly RatioName[] = [
  'averageWrittenPremium',
  'lossRatio',
  'retentionRatio',
];

export function Ratios(): ReactNode {
  const { segment, toggle } = useSegmentSwitch();
  const [grain, setGrain] = useState<Schema<'Grain'>>('YEAR');
  const { data, problem, problemAt } = useBook(BASIC_RATIOS, { grain, segment });
  if (!data) return <Pending problem={problem} />;

  const periods = data.ratios ?? [];
  const columns: Column<RatioName>[] = [
    { header: 'Ratio', cell: (name) => RATIOS[name][0] },
    ...periods.map((row): Column<RatioName> => ({
      header: row.period,
      format: AMOUNT,
      cell: (name) => cellOf(ratioTerm(row, name)),
    })),
  ];

  return (
    <>
      <Panel>
        <Grid
          title="Basic ratios"
          units="by calendar period, as booked"
          actions={
            <>
              {toggle}
              <Select label="Grain" hideLabel choices={GRAINS} value={grain} onChange={setGrain} />
            </>
          }
          columns={columns}
          rows={NAMES.filter((name) => periods.some((row) => row[name] !== null))}
          rowKey={(name) => name}
          rowStyle={(name) => STARTS_A_BLOCK.includes(name) && 'divided'}
          empty={problemAt('ratios')}
        />
        <Notes notes={periods.flatMap(({ notes }) => notes)} />
      </Panel>
      <Panel>
        <RowsGrid
          title="Operating figures"
          units="by calendar period"
          kind="OPERATING_FIGURES"
          purpose="Expenses give the expense and combined ratios; renewals and quotes give retention and the close ratio."
          keys={[PERIOD_KEY]}
          figures={OPERATING_FIGURES}
          rows={data.operatingFigures.map(entriesOf)}
          pathOf={(row, figure) => pathOf('operatingFigures', row.get('period')!, figure)}
          patchOf={(patches) => ({
            operatingFigures: patches.map(plainInput<Schema<'OperatingInput'>>),
          })}
        />
      </Panel>
    </>
  );
}
