import type { ReactNode } from 'react';
import { graphql, type ResultOf, type Schema } from '../../graphql.ts';
import { DateField } from '../../kit/field/field.tsx';
import { Segmented } from '../../kit/field/segmented.tsx';
import { Select } from '../../kit/field/select.tsx';
import { PERIOD, type Format } from '../../kit/format/format.ts';
import type { Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import { Notes } from '../../kit/layout/notes.tsx';
import { Panel } from '../../kit/layout/page.tsx';
import { Pending } from '../../kit/layout/progress.tsx';
import type { Term } from '../../kit/surroundings.ts';
import { useBook } from '../../live/workbench.ts';
import { AGGREGATIONS, GRAINS } from '../conventions.ts';
import { cellOf, listedNotes, remark, term, worked } from '../terms.ts';

import { useView } from '../use-view.ts';
import { amountFormat } from './formats.ts';
import { useSegmentSwitch } from './segment-switch.tsx';

const EXPOSURES = graphql(`
  subscription Exposures(
    $id: ID!
    $aggregation: Aggregation!
    $grain: Grain!
    $asOf: Date
    $segment: [SegmentInput!]
  ) {
    bookChanged(id: $id) {
      revision
      valuationDate
      exposures(aggregation: $aggregation, grain: $grain, asOf: $asOf, segment: $segment) {
        period
        writtenExposure
        earnedExposure
        unearnedExposure
        writtenPremium
        earnedPremium
        unearnedPremium
        inForce {
          exposure
          premium
          notes {
            message
          }
        }
        complete
        notes {
          message
        }
      }
    }
  }
`);

type Row = NonNullable<ResultOf<typeof EXPOSURES>['bookChanged']['exposures']>[number];
type Unit = 'Exposure' | 'Premium';
type Stage = 'Written' | 'Earned' | 'Unearned' | 'In force';

interface View {
  readonly aggregation: Schema<'Aggregation'>;
  readonly grain: Schema<'Grain'>;
  readonly asOf: string | null;
}

const INCOMPLETE = { message: 'The period is not over, or rows are missing for part of it.' };

export function ExposureTable(): ReactNode {
  const { segment, toggle } = useSegmentSwitch();
  const { view, part } = useView<View>({ aggregation: 'CALENDAR', grain: 'YEAR', asOf: null });
  const { data, problem, problemAt } = useBook(EXPOSURES, { ...view, segment });
  if (!data) return <Pending problem={problem} />;

  const rows = data.exposures ?? [];
  const byPolicy = view.aggregation === 'POLICY';
  const stages: Stage[] = [
    'Written',
    'Earned',
    'Unearned',
    ...(byPolicy ? [] : (['In force'] as const)),
  ];

  const inForceNotes = byPolicy ? [] : rows.flatMap(({ inForce }) => inForce?.notes ?? []);

  function columnsOf(unit: Unit): Column<Row>[] {
    const format = amountFormat(rows.flatMap((row) => Object.values(amountsOf(row, unit))));
    return stages.map((stage) => ({
      key: `${stage} ${unit}`,
      header: stage,
      group: unit,
      format,
      cell: (row, at) => cellOf(termsOf(row, unit, format, byPolicy, rows[at - 1])[stage]),
    }));
  }

  return (
    <Panel>
      <Grid
        title="Exposure and premium"
        units="as booked"
        actions={
          <>
            {toggle}
            <Segmented label="Periods" hideLabel choices={AGGREGATIONS} {...part('aggregation')} />
            <Select label="Grain" hideLabel choices={GRAINS} {...part('grain')} />
            <DateField
              label="As of"
              {...part('asOf')}
              {...(data.valuationDate && { placeholder: data.valuationDate })}
            />
          </>
        }
        columns={[
          {
            header: 'Period',
            format: PERIOD,
            cell: ({ period, complete, notes }) => ({
              value: period,
              note: remark(complete ? notes : [INCOMPLETE, ...notes]),
            }),
          },
          ...columnsOf('Exposure'),
          ...columnsOf('Premium'),
        ]}
        rows={rows}
        rowKey={({ period }) => period}
        maxHeight={440}
        empty={problemAt('exposures') ?? 'Nothing had been written by that date.'}
      />
      <Notes notes={listedNotes([...inForceNotes, ...rows.flatMap(({ notes }) => notes)])} />
    </Panel>
  );
}

function amountsOf(row: Row, unit: Unit): Record<Stage, number | null | undefined> {
  return {
    Written: row[`written${unit}`],
    Earned: row[`earned${unit}`],
    Unearned: row[`unearned${unit}`],
    'In force': unit === 'Exposure' ? row.inForce?.exposure : row.inForce?.premium,
  };
}

function termsOf(
  row: Row,
  unit: Unit,
  format: Format<number>,
  byPolicy: boolean,
  before: Row | undefined,
): Record<Stage, Term> {
  const what = unit.toLowerCase();
  const of = (stage: Stage, one: Row = row): Term =>
    term(`${stage} ${what} ${one.period}`, amountsOf(one, unit)[stage], format);
  const given = 'Given in the summary rows or, failing that,';

  const written = worked(
    of('Written'),
    `${given} Σ ${what} of the records ${byPolicy ? 'of policies effective' : 'booked'} in ${row.period}`,
  );
  const earned = worked(
    of('Earned'),
    byPolicy
      ? `${given} Σ written ${what} × the share of its cover that has passed`
      : `${given} Σ written ${what} × the share of its cover that it earned in ${row.period}`,
  );
  const opening = !byPolicy && before ? [of('Unearned', before)] : [];
  return {
    Written: written,
    Earned: earned,
    Unearned: worked(
      of('Unearned'),
      `${opening.length > 0 ? 'Unearned at the start + ' : ''}Written − Earned`,
      [...opening, written, earned],
    ),
    'In force': worked(
      of('In force'),
      `Over the cover that holds the period's last day (or the as-of date): Σ ${unit === 'Exposure' ? 'exposure ÷ years covered' : 'premium ÷ the share of its term covered'}`,
    ),
  };
}
