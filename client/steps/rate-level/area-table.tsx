import type { ReactNode } from 'react';
import { DATE, FACTOR, PERIOD } from '../../kit/format/format.ts';
import type { Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import { cellOf } from '../terms.ts';
import { isLit, type Area, type Lit } from './areas.ts';
import { areaTerms, SHARE } from './working.ts';

const COLUMNS: Column<Area>[] = [
  { header: 'Period', format: PERIOD, cell: ({ period }) => period },
  {
    key: 'writtenFrom',
    header: 'From',
    group: 'Policies effective',
    format: DATE,
    cell: (area) => area.writtenFrom,
  },
  {
    key: 'writtenTo',
    header: 'To',
    group: 'Policies effective',
    format: DATE,
    cell: (area) => area.writtenTo,
  },
  {
    key: 'earnedFrom',
    header: 'From',
    group: 'Cover',
    format: DATE,
    cell: (area) => area.earnedFrom,
  },
  { key: 'earnedTo', header: 'To', group: 'Cover', format: DATE, cell: (area) => area.earnedTo },
  { header: 'Index', format: FACTOR, cell: (area) => cellOf(areaTerms(area).index) },
  { header: 'Share', format: SHARE, cell: (area) => cellOf(areaTerms(area).share) },
];

interface Props {
  readonly areas: readonly Area[];
  readonly lit: Lit | null;
  readonly onLight: (lit: Lit | null) => void;
}

/** The diagram in figures, with the areas that are too small to label. */
export function AreaTable({ areas, lit, onLight }: Props): ReactNode {
  return (
    <Grid
      title="Rate level groups"
      units="the areas of the diagram"
      columns={COLUMNS}
      rows={areas}
      rowKey={({ key }) => key}
      rowStyle={(area) => isLit(area, lit) && 'lit'}
      maxHeight={340}
      onRowHover={(area) => onLight(area && { area })}
    />
  );
}
