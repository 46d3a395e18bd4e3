import { useState, type ReactNode } from 'react';
import { RationaleButton } from '../../../kit/field/rationale-button.tsx';
import { Toggle } from '../../../kit/field/toggle.tsx';
import { PERIOD } from '../../../kit/format/format.ts';
import type { Cell } from '../../../kit/grid/column.ts';
import { Grid } from '../../../kit/grid/grid.tsx';
import { cellOf } from '../../terms.ts';
import type { Selections } from '../selections.ts';
import type { Projection } from '../use-analysis.ts';
import { heatScale, LABEL_WIDTH, stepColumns } from './age-columns.ts';
import { ratioTerm } from './factor-terms.ts';

interface Props {
  readonly projection: Projection;
  readonly selections: Selections;
}

const FROM_ZERO =
  'The earlier cell is 0, so there is no ratio. A volume average still counts both cells.';

export function LinkRatios({ projection, selections }: Props): ReactNode {
  const [heatMap, setHeatMap] = useState(false);
  const { triangle, growth, development } = projection;
  const { origins } = triangle;
  const { ages, values } = triangle.onCycle;
  const ratios = (growth ?? triangle.onCycle).linkRatios;

  const pathOf = (row: number, column: number): `development/exclusions/${string}` =>
    `development/exclusions/${origins[row]}/${ages[column]}`;
  const isExcluded = (row: number, column: number): boolean =>
    selections.typed(pathOf(row, column)) === true;
  const hasPair = (row: number, column: number): boolean =>
    values[row]![column] != null && values[row]![column + 1] != null;

  const heats = heatMap
    ? ages.map((_, at) =>
        heatScale(ratios.map((own, row) => (isExcluded(row, at) ? null : own[at]))),
      )
    : undefined;

  function cell(row: number, column: number): Cell | null {
    if (!hasPair(row, column)) return null;
    const path = pathOf(row, column);
    const ratio = ratios[row]![column];
    const excluded = isExcluded(row, column);
    return {
      ...cellOf(ratioTerm(projection, row, column)),
      ...(ratio == null && { content: '—', note: FROM_ZERO }),
      path: selections.shared(path),
      struck: excluded || undefined,
      muted: development?.steps[column]!.origins.includes(origins[row]!) === false,
      heat: ratio == null || excluded ? undefined : heats?.[column]!(ratio),
      action: {
        label: excluded ? 'Put this ratio back' : 'Exclude this ratio',
        on: 'doubleClick',
        forViewers: selections.isTrial,
        run: () => selections.set([{ path, value: excluded ? null : true }]),
      },
    };
  }

  const rationale = selections.rationale('development/exclusions');
  return (
    <Grid
      title={growth ? 'Growth-free link ratios' : 'Link ratios'}
      units="those in grey are not averaged"
      howTo="double-click or Space excludes one"
      actions={
        <>
          <Toggle label="Heat map" value={heatMap} onChange={setHeatMap} />
          {rationale && <RationaleButton subject="Excluded ratios" rationale={rationale} />}
        </>
      }
      columns={[
        { header: 'Origin', format: PERIOD, width: LABEL_WIDTH, cell: (row) => origins[row] },
        ...stepColumns(ages, cell),
      ]}
      rows={[...origins.keys()].filter((row) => ages.some((_, column) => hasPair(row, column)))}
      rowKey={(row) => origins[row]!}
      empty="A link ratio needs an origin's values at two neighbouring ages."
    />
  );
}
