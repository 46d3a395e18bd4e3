import type { ReactNode } from 'react';
import { NUMBER } from '../../kit/format/format.ts';
import type { Cell, Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import type { Elsewhere } from '../../kit/surroundings.ts';
import { formatOfUnit, inWords } from '../units.ts';
import { isWeighted, workingIn, type Assumption, type Review } from './exhibits.ts';

/** An assumption to read. One that was worked out, and not typed, opens its working. */
export function assumptionCell(assumption: Assumption, of: Elsewhere | undefined): Cell {
  const { path, value, text, unit, source } = assumption;
  if (typeof value !== 'number') return { value: text, format: RIGHT_ALIGNED };
  const opens = source !== 'TYPED' && unit !== null;
  return {
    value,
    format: formatOfUnit(unit, value),
    working: opens ? workingIn(of, `assumptions/${path}`) : undefined,
  };
}

/** Words in a column of numbers. */
const RIGHT_ALIGNED = { kind: 'number', show: String, exact: String, read: String } as const;

/** The assumptions that bear on the answer. Equal weights that no one typed do not. */
export function assumptionsInUse({ exhibits }: Review): Assumption[] {
  const weighted = isWeighted(exhibits);
  return exhibits.effectiveAssumptions.filter(
    ({ path, source }) => weighted || source === 'TYPED' || !path.startsWith('experience/weights/'),
  );
}

interface Props {
  readonly title: string;
  readonly review: Review;
  readonly assumptions: readonly Assumption[];
}

export function AssumptionsTable({ title, review, assumptions }: Props): ReactNode {
  const columns: Column<Assumption>[] = [
    { header: 'Assumption', wrap: true, cell: ({ label }) => label },
    { header: 'Value', format: NUMBER, wrap: true, cell: (one) => assumptionCell(one, review.of) },
    {
      header: 'Source',
      width: 64,
      cell: ({ source }) => ({ value: inWords(source), muted: source !== 'TYPED' }),
    },
  ];
  return <Grid title={title} rows={assumptions} rowKey={({ path }) => path} columns={columns} />;
}
