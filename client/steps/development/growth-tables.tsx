import type { ReactNode } from 'react';
import { RationaleButton } from '../../kit/field/rationale-button.tsx';
import { CHANGE, FACTOR, PERIOD } from '../../kit/format/format.ts';
import type { Cell, Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import { Panel } from '../../kit/layout/page.tsx';
import type { Term } from '../../kit/surroundings.ts';
import { cellOf, term, worked } from '../terms.ts';
import { LABEL_WIDTH, stepColumns } from './factors/age-columns.ts';
import { adjustmentTerm, selectedTerms, tailTerm } from './factors/factor-terms.ts';
import type { Selections } from './selections.ts';
import { ultimateTerms, type OriginTerms, type Ultimates } from './ultimate-terms.ts';
import type { Analysis, Projection } from './use-analysis.ts';

interface Props {
  readonly analysis: Analysis;
  readonly selections: Selections;
}

/** An origin's place in the triangle, or null for the total. */
type Row = number | null;

/** Marks the side that the selections use. */
function sideNames({ typed }: Selections): Record<keyof Analysis, string> {
  return typed('adjustForGrowth')
    ? { observed: 'Observed', growthFree: 'Growth-free (in use)' }
    : { observed: 'Observed (in use)', growthFree: 'Growth-free' };
}

export function GrowthUltimates({ analysis, selections }: Props): ReactNode {
  const { triangle, format, growth } = analysis.growthFree;
  const { origins } = triangle;
  const names = sideNames(selections);
  const rationale = selections.rationale('growth/rates');
  const pathOf = (row: number): `growth/rates/${string}` => `growth/rates/${origins[row]}`;
  const terms: Record<keyof Analysis, Ultimates | null> = {
    observed: ultimateTerms(analysis.observed, selections),
    growthFree: ultimateTerms(analysis.growthFree, selections),
  };

  function termsAt(side: keyof Analysis, row: Row): Partial<OriginTerms> | undefined {
    if (row === null) return terms[side]?.total;
    const at = analysis[side].development?.origins.findIndex((own) => own.origin === origins[row]);
    return terms[side]?.origins[at ?? -1];
  }

  function columnsOf(side: keyof Analysis): Column<Row>[] {
    const parts = { toUltimate: 'Factor to ultimate', ultimate: 'Ultimate', reserve: 'To emerge' };
    return (['toUltimate', 'ultimate', 'reserve'] as const).map((part) => ({
      key: `${side} ${part}`,
      header: parts[part],
      group: names[side],
      format,
      cell(row) {
        const found = termsAt(side, row)?.[part];
        return found && cellOf(found);
      },
    }));
  }

  function rate(row: number): Cell {
    const estimate = growth?.knownGrowthRates[row];
    if (selections.typed('growth/model') === 'EXPOSURE_WEIGHTS')
      return cellOf(worked(term(`Growth ${origins[row]}`, estimate, CHANGE), RATE_RULE));
    return selections.cell(pathOf(row), selections.typed(pathOf(row)) === null ? estimate : null);
  }

  return (
    <Panel>
      <Grid<Row>
        title="Observed against growth-free"
        units="each origin is projected with its own growth put back"
        actions={rationale && <RationaleButton subject="Growth rates" rationale={rationale} />}
        columns={[
          { header: 'Origin', cell: (row) => (row === null ? 'Total' : origins[row]) },
          {
            header: 'Growth',
            format: CHANGE,
            footnote: `${RATE_RULE}.`,
            cell: (row) => (row === null ? null : rate(row)),
          },
          ...columnsOf('observed'),
          ...columnsOf('growthFree'),
          {
            header: 'Difference',
            format,
            footnote: 'The growth-free ultimate less the observed one.',
            cell: (row) =>
              difference(termsAt('growthFree', row)?.ultimate, termsAt('observed', row)?.ultimate),
          },
        ]}
        rows={[...origins.keys(), null]}
        rowKey={(row) => (row === null ? 'total' : origins[row]!)}
        rowStyle={(row) => row === null && 'total'}
        onEdit={(edits) =>
          selections.set(edits.map(({ row, value }) => ({ path: pathOf(row!), value })))
        }
      />
    </Panel>
  );
}

const RATE_RULE =
  "A year, within the origin: its closing exposure over that of a year before, or from its neighbours' where there are only years";

function difference(growthFree: Term | undefined, observed: Term | undefined): Cell | null {
  if (!growthFree || !observed) return null;
  const value = Number(growthFree.value) - Number(observed.value);
  return cellOf(
    worked(term('Difference', value, observed.format), 'Growth-free ultimate − Observed ultimate', [
      { ...growthFree, label: 'Growth-free ultimate' },
      { ...observed, label: 'Observed ultimate' },
    ]),
  );
}

/** An adjustment this far from 1 takes the deepest shade. */
const LARGE_ADJUSTMENT = 0.05;

export function GrowthFactors({ analysis, selections }: Props): ReactNode {
  const { growthFree } = analysis;
  const { origins, onCycle } = growthFree.triangle;
  const names = sideNames(selections);
  const factorsOf = (side: Projection): Term[] => [
    ...selectedTerms(side, selections),
    tailTerm(side, selections),
  ];
  const hasTyped = growthFree.development?.steps.some(({ typed }) => typed);

  function adjustment(row: number, column: number): Cell | null {
    const value = growthFree.growth!.adjustments[row]![column];
    if (value === undefined) return null;
    return {
      ...cellOf(adjustmentTerm(growthFree, row, column)),
      heat: (value - 1) / LARGE_ADJUSTMENT,
    };
  }

  return (
    <Panel>
      <Grid<{ name: string; factors: Term[] }>
        title="Selected factors on each basis"
        units={hasTyped ? 'a typed factor stands on both' : undefined}
        columns={[
          { header: 'Basis', width: LABEL_WIDTH, cell: ({ name }) => name },
          ...stepColumns<{ factors: Term[] }>(onCycle.ages, ({ factors }, column) =>
            factors[column] ? cellOf(factors[column]) : { value: null, format: FACTOR },
          ),
        ]}
        rows={(['observed', 'growthFree'] as const).map((side) => ({
          name: names[side],
          factors: factorsOf(analysis[side]),
        }))}
        rowKey={(_, at) => String(at)}
      />
      <Grid
        title="Growth adjustments"
        units="observed link ratio × adjustment = growth-free link ratio"
        columns={[
          { header: 'Origin', format: PERIOD, width: LABEL_WIDTH, cell: (row) => origins[row] },
          ...stepColumns(onCycle.ages, adjustment),
        ]}
        rows={[...origins.keys()]}
        rowKey={(row) => origins[row]!}
      />
    </Panel>
  );
}
