import type { ReactNode } from 'react';
import type { Schema } from '../../graphql.ts';
import { FACTOR, PERIOD } from '../../kit/format/format.ts';
import type { Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import { Notes } from '../../kit/layout/notes.tsx';
import { ON_LEVEL_METHODS } from '../conventions.ts';
import { cellOf, listedNotes, remark } from '../terms.ts';
import type { Lit } from './areas.ts';
import type { OnLevelPeriod, RateChange } from './queries.ts';
import { entryTerms, type EntryTerms } from './working.ts';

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

  const served = ON_LEVEL_METHODS.filter(({ value }) => serves(value));
  const factors = served.map(({ value: one, label }): Column<OnLevelPeriod> => ({
    header: label,
    group: 'On-level factor',
    format: FACTOR,
    cell(row, at) {
      const entry = row[one];
      if (!entry) return { value: null, note: problemOf(at, one) };
      const { factor } = entryTerms(row.period, entry, changes);
      return {
        ...cellOf(factor),
        strong: one === method,
        selected: (one === method && served.length > 1) || undefined,
        note: remark(entry.notes),
      };
    },
  }));

  /** A column of one method's working, if any period has a figure for it. */
  function part(name: keyof EntryTerms, header: string, of: Method): Column<OnLevelPeriod>[] {
    const terms = periods.map((row) => row[of] && entryTerms(row.period, row[of], changes)[name]);
    const first = terms.find((one) => one?.value != null);
    return first
      ? [{ header, format: first.format, cell: (_, at) => terms[at] && cellOf(terms[at]) }]
      : [];
  }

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
          ...part('booked', 'Booked premium', 'PARALLELOGRAM'),
          ...(served.length === 1 ? part('averageIndex', 'Average index', served[0]!.value) : []),
          ...factors,
          ...part('onLevel', 'On-level premium', method),
        ]}
        rows={periods}
        rowKey={({ period }) => period}
        rowStyle={({ period }) => period === litPeriod && 'lit'}
        onRowHover={(row) => props.onLight(row && { period: row.period })}
      />
      <Notes
        notes={[...listedNotes(periods.flatMap((row) => row[method]?.notes ?? [])), ...lacking]}
      />
    </>
  );
}
