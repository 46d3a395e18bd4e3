import type { ReactNode } from 'react';
import { RationaleButton } from '../../kit/field/rationale-button.tsx';
import type { Cell, Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import { useAssumptions } from '../../live/use-assumptions.ts';
import { inWords } from '../units.ts';
import { asChosen, lineCell, type Line } from './exhibit-lines.ts';
import { assumptionIn, workingIn, type Review } from './exhibits.ts';

const CITED = /\{(.+?)\}/g;

interface Props {
  readonly title: string;
  readonly review: Review;
  readonly lines: readonly Line[];
  /** The keys of the whole exhibit's columns and lines, in order. */
  readonly numbering: readonly string[];
  /** The group of assumptions whose rationale it offers. */
  readonly group?: 'provisions' | 'credibility';
}

/** Numbered lines with their formulas. The open scenario's assumptions are typed in place. */
export function LinesTable({ title, review, lines, numbering, group }: Props): ReactNode {
  const { cell, set, rationale } = useAssumptions();
  const { exhibits, of } = review;

  const numberOf = (key: string): string => `(${numbering.indexOf(key) + 1})`;

  /** It is left blank while a column that it cites is missing. */
  function formulaOf({ formula }: Line): Cell | null {
    if (![...formula.matchAll(CITED)].every(([, key]) => numbering.includes(key!))) return null;
    return { value: formula.replace(CITED, (_, key: string) => numberOf(key)), muted: true };
  }

  function valueOf(line: Line): Cell {
    if (of || line.kind !== 'assumption') return lineCell(line, review);
    const input = cell(line.key);
    return { ...input, format: input.value === null ? line.format : asChosen(line.format) };
  }

  /** A default that is worked from the book opens like any computed number. */
  function sourceOf({ key }: Line): Cell | null {
    const assumption = assumptionIn(exhibits, key);
    if (!assumption) return null;
    const working = workingIn(of, `assumptions/${key}`);
    return { value: inWords(assumption.source), muted: assumption.source !== 'TYPED', working };
  }

  const columns: Column<Line>[] = [
    { header: 'Line', width: 236, cell: ({ key, label }) => `${numberOf(key)} ${label}` },
    { header: 'Value', format: lines[0]!.format, width: 84, cell: valueOf },
    { header: 'Source', width: 64, cell: sourceOf },
    { header: 'Formula', wrap: true, cell: formulaOf },
  ];

  return (
    <div className="exhibit-lines">
      <Grid
        title={title}
        rows={lines}
        rowKey={({ key }) => key}
        rowStyle={({ kind }) => kind === 'answer' && 'total'}
        columns={columns}
        onEdit={set}
        actions={group && !of && <RationaleButton subject={group} rationale={rationale(group)} />}
      />
    </div>
  );
}
