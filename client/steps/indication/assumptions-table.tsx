import type { ReactNode } from 'react';
import { NUMBER } from '../../kit/format/format.ts';
import type { Cell, Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import type { Elsewhere } from '../../kit/surroundings.ts';
import { formatOfUnit, inWords } from '../units.ts';
import { workingIn, type Assumption, type Review } from './exhibits.ts';

/** An assumption to read. A number opens to where it came from. */
export function assumptionCell(assumption: Assumption, of: Elsewhere | undefined): Cell {
  const { path, value, text, unit } = assumption;
  if (typeof value !== 'number') return { value: text, format: RIGHT_ALIGNED };
  return {
    value,
    format: formatOfUnit(unit, value),
    working: workingIn(of, `assumptions/${path}`),
  };
}

/** Words in a column of numbers. */
const RIGHT_ALIGNED = { kind: 'number', show: String, exact: String, read: String } as const;

interface Props {
  readonly title: string;
  readonly review: Review;
  readonly assumptions: readonly Assumption[];
}

export function AssumptionsTable({ title, review, assumptions }: Props): ReactNode {
  const columns: Column<Assumption>[] = [
    { header: 'Assumption', wrap: true, width: 150, cell: ({ label }) => label },
    {
      header: 'Value',
      format: NUMBER,
      wrap: true,
      width: 104,
      cell: (one) => assumptionCell(one, review.of),
    },
    {
      header: 'Source',
      cell: ({ source }) => ({ value: inWords(source), muted: source !== 'TYPED' }),
    },
  ];
  return <Grid title={title} rows={assumptions} rowKey={({ path }) => path} columns={columns} />;
}
