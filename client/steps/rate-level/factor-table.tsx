import type { ReactNode } from 'react';
import type { Schema } from '../../graphql.ts';
import { AMOUNT, FACTOR, PERIOD } from '../../kit/format/format.ts';
import type { Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import { Notes } from '../../kit/layout/notes.tsx';
import { ON_LEVEL_METHODS } from '../conventions.ts';
import { cellOf, remark } from '../terms.ts';
import type { Lit } from './areas.ts';
import type { OnLevelPeriod, RateChange } from './queries.ts';
import { entryTerms } from './working.ts';

type Method = Schema<'OnLevelMethod'>;

interface Props {
  readonly periods: readonly OnLevelPeriod[];
  readonly changes: readonly RateChange[];
  /** The scenario's. */
  readonly method: Method;
  /** "calendar earned" */
  readonly units: string;
  readonly problemOf: (row: number, method: Method) => string | undefined;
  readonly lit: Lit | null;
  readonly onLight: (lit: Lit | null) => void;
}

/** Each method's factors side by side, and the premium that the scenario's method gives. */
export function FactorTable(props: Props): ReactNode {
  const { periods, changes, method, problemOf, lit } = props;
  const serves = (one: Method): boolean => periods.some((row) => row[one]?.factor);
  const bookedIn = (row: OnLevelPeriod): number | null | undefined => row.PARALLELOGRAM?.premium;

  const factors = ON_LEVEL_METHODS.filter(({ value }) => serves(value)).map(
    ({ value: one, label }): Column<OnLevelPeriod> => ({
      header: label,
      group: 'On-level factor',
      format: FACTOR,
      cell(row, at) {
        const entry = row[one];
        if (!entry) return { value: null, note: problemOf(at, one) };
        const { factor } = entryTerms(row.period, entry, changes);
        return {
          ...cellOf(factor),
          selected: one === method || undefined,
          note: remark(entry.notes),
        };
      },
    }),
  );
  const booked: Column<OnLevelPeriod> = {
    header: 'Booked premium',
    format: AMOUNT,
    cell: bookedIn,
  };
  const onLevel: Column<OnLevelPeriod> = {
    header: 'On-level premium',
    format: AMOUNT,
    cell: (row) => row[method] && cellOf(entryTerms(row.period, row[method], changes).onLevel),
  };

  const lacking = ON_LEVEL_METHODS.filter(({ value }) => !periods.some((row) => row[value])).map(
    ({ value, label }) => ({ message: `${label}: ${problemOf(0, value)}.` }),
  );
  const litPeriod = lit && 'area' in lit ? lit.area.period : undefined;

  return (
    <>
      <Grid
        title="On-level factors"
        units={props.units}
        columns={[
          { header: 'Period', format: PERIOD, cell: ({ period }) => period },
          ...(periods.some((row) => bookedIn(row) != null) ? [booked] : []),
          ...factors,
          ...(periods.some((row) => row[method]?.onLevel != null) ? [onLevel] : []),
        ]}
        rows={periods}
        rowKey={({ period }) => period}
        rowStyle={({ period }) => period === litPeriod && 'lit'}
        onRowHover={(row) => props.onLight(row && { period: row.period })}
      />
      <Notes notes={[...periods.flatMap((row) => row[method]?.notes ?? []), ...lacking]} />
    </>
  );
}
