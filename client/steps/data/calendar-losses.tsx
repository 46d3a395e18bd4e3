import type { ReactNode } from 'react';
import { graphql, type ResultOf, type Schema } from '../../graphql.ts';
import { DateField, NumberField } from '../../kit/field/field.tsx';
import { Select } from '../../kit/field/select.tsx';
import { Toggle } from '../../kit/field/toggle.tsx';
import { AMOUNT, PERIOD } from '../../kit/format/format.ts';
import type { Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import { Notes } from '../../kit/layout/notes.tsx';
import { Panel, Toolbar } from '../../kit/layout/page.tsx';
import { Pending } from '../../kit/layout/progress.tsx';
import { useBook } from '../../live/workbench.ts';
import { GRAINS } from '../conventions.ts';
import { cellOf, term, worked } from '../terms.ts';
import { useView } from '../use-view.ts';
import { Bring } from './bring.tsx';
import { useSegmentSwitch } from './segment-switch.tsx';

const CALENDAR_LOSSES = graphql(`
  subscription CalendarLosses(
    $id: ID!
    $grain: Grain!
    $asOf: Date
    $netOfRecoveries: Boolean
    $withAlae: Boolean
    $largeLossLimit: Float
    $segment: [SegmentInput!]
  ) {
    bookChanged(id: $id) {
      revision
      contents {
        claims
        cells
      }
      calendarLosses(
        grain: $grain
        asOf: $asOf
        netOfRecoveries: $netOfRecoveries
        withAlae: $withAlae
        largeLossLimit: $largeLossLimit
        segment: $segment
      ) {
        period
        paid
        reported
        alae
        recoveries
        reportedCount
        closedCount
        paidCount
        notes {
          message
        }
      }
    }
  }
`);

type Row = NonNullable<ResultOf<typeof CALENDAR_LOSSES>['bookChanged']['calendarLosses']>[number];

interface View {
  readonly grain: Schema<'Grain'>;
  readonly asOf: string | null;
  readonly netOfRecoveries: boolean;
  readonly withAlae: boolean;
  readonly largeLossLimit: number | null;
}

const FIGURES = [
  ['paid', 'Amounts', 'Paid', 'Σ payments made'],
  ['reported', 'Amounts', 'Reported', 'Σ payments + the change in case reserves'],
  ['alae', 'Amounts', 'ALAE', 'Σ allocated expense paid'],
  ['recoveries', 'Amounts', 'Recoveries', 'Σ salvage and subrogation received'],
  ['reportedCount', 'Claims', 'Reported', 'The claims reported'],
  ['closedCount', 'Claims', 'Closed', 'The claims closed, less those reopened,'],
  [
    'paidCount',
    'Claims',
    'Closed with payment',
    'The claims closed with a payment above 0, less those reopened,',
  ],
] as const;

const COLUMNS = FIGURES.map(([key, group, header, formula]) => ({
  key,
  group,
  header,
  format: AMOUNT,
  cell: (row: Row) =>
    cellOf(
      worked(
        term(`${group}: ${header} ${row.period}`, row[key], AMOUNT),
        `${formula} in ${row.period}, whenever the losses happened`,
      ),
    ),
}));

const PERIODS: Column<Row> = { header: 'Period', format: PERIOD, cell: ({ period }) => period };

export function CalendarLosses(): ReactNode {
  const { segment, toggle } = useSegmentSwitch();
  const { view, part } = useView<View>({
    grain: 'YEAR',
    asOf: null,
    netOfRecoveries: false,
    withAlae: false,
    largeLossLimit: null,
  });
  const { data, problem, problemAt } = useBook(CALENDAR_LOSSES, { ...view, segment });
  if (!data) return <Pending problem={problem} />;

  if (data.contents.claims + data.contents.cells === 0)
    return (
      <Panel title="Calendar losses">
        <Bring kind="TRIANGLE">These follow from a loss triangle, or from a claim ledger.</Bring>
      </Panel>
    );

  const rows = data.calendarLosses ?? [];
  return (
    <Panel>
      <Grid
        title="Calendar losses"
        units="what moved in each period"
        actions={
          <>
            {toggle}
            <Select label="Grain" hideLabel choices={GRAINS} {...part('grain')} />
            <DateField label="As of" {...part('asOf')} />
          </>
        }
        columns={[PERIODS, ...COLUMNS.filter(({ key }) => rows.some((row) => row[key]))]}
        rows={rows}
        rowKey={({ period }) => period}
        maxHeight={440}
        empty={problemAt('calendarLosses')}
      />
      <Toolbar>
        <Toggle label="Net of recoveries" {...part('netOfRecoveries')} />
        <Toggle label="With ALAE" {...part('withAlae')} />
        <NumberField
          label="Cap each claim at"
          format={AMOUNT}
          placeholder="no cap"
          {...part('largeLossLimit')}
        />
      </Toolbar>
      <Notes notes={rows.flatMap(({ notes }) => notes)} />
    </Panel>
  );
}
