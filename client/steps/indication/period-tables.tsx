import type { ReactNode } from 'react';
import { Button } from '../../kit/control/button.tsx';
import { RationaleButton } from '../../kit/field/rationale-button.tsx';
import { NUMBER } from '../../kit/format/format.ts';
import type { Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import { useAssumptions } from '../../live/use-assumptions.ts';
import { periodHeader, periodsOf, TOTAL, type ExhibitColumn } from './exhibit-columns.ts';
import { assumptionIn, isWeighted, type Review } from './exhibits.ts';

/** The key of the column of typed weights. */
export const WEIGHT = 'weight';

interface Props {
  readonly title: string;
  readonly review: Review;
  readonly columns: readonly ExhibitColumn[];
  /** The keys of the whole exhibit's columns and lines, in order. */
  readonly numbering: readonly string[];
}

function gridOf({ title, review, columns, numbering }: Props): Parameters<typeof Grid<string>>[0] {
  const periods: Column<string> = { header: periodHeader(review.exhibits), cell: String };
  return {
    title,
    numbered: numbering,
    rows: [...periodsOf(review), TOTAL],
    rowKey: String,
    rowStyle: (period) => period === TOTAL && 'total',
    columns: [
      periods,
      ...columns.map((one): Column<string> => ({
        ...one,
        footnote: one.footnote.replace(/^(?=\{)/, '= '),
        cell: (period) => one.cell(review, period),
      })),
    ],
  };
}

export function PeriodTable(props: Props): ReactNode {
  return <Grid {...gridOf(props)} />;
}

/** The periods' ratios, and the weights that combine them. */
export function WeightedTable(props: Props): ReactNode {
  const { review, numbering } = props;
  const { cell, set, typed, rationale } = useAssumptions();
  const grid = gridOf(props);
  const weighted = isWeighted(review.exhibits);

  const weights: Column<string> = {
    key: WEIGHT,
    header: 'Weight',
    format: NUMBER,
    footnote: weighted
      ? 'Selected, on any scale'
      : 'None, so the totals are ratios of totals. Once one period has a weight, the rest count for 0',
    cell(period) {
      const path = `experience/weights/${period}` as const;
      if (period === TOTAL) return null;
      if (!review.of) return { ...cell(path), fallback: weighted ? 0 : null };
      return weighted ? (assumptionIn(review.exhibits, path)?.value as number | undefined) : null;
    },
  };
  const place = ({ key }: Column<string>): number => numbering.indexOf(key ?? '');
  const anyTyped = grid.rows.some((period) => typed(`experience/weights/${period}`) !== null);

  return (
    <Grid
      {...grid}
      columns={[...grid.columns, weights].sort((a, b) => place(a) - place(b))}
      onEdit={set}
      actions={
        !review.of && (
          <>
            {anyTyped && <ClearWeights />}
            <RationaleButton subject="the weights" rationale={rationale('experience/weights')} />
          </>
        )
      }
    />
  );
}

export function ClearWeights(): ReactNode {
  const { set } = useAssumptions();
  return (
    <Button
      kind="quiet"
      edits
      onClick={() => void set([{ path: 'experience/weights', value: null }])}
    >
      Clear the weights
    </Button>
  );
}
