import type { Fields } from '../table/fields.ts';
import type { Block, Cell, Row } from '../table/sheet.ts';
import type { Line } from './table.ts';

/**
 * A line of a long ledger, which is read from its block's fields. Those are only lent, until the
 * next block is read. Its cells last, but asking for them parses the whole block.
 */
export class RecordLine implements Line {
  // Only declared, since a field that starts as undefined is slower to set and to read.
  declare readonly row: number;
  declare readonly block: Block;
  declare readonly fields: Fields;
  /** Among the block's rows. */
  declare readonly position: number;
  /** Where its fields start among the block's. It has one for each of its table's columns. */
  declare readonly first: number;

  constructor(block: Block, fields: Fields, position: number, row: number) {
    this.row = row;
    this.fields = fields;
    this.first = position * fields.width;
    this.block = block;
    this.position = position;
  }

  get role(): 'data' {
    return 'data';
  }

  get cells(): Row {
    return this.block.rows()[this.position]!;
  }
}

/** One cell of the line that is being read, without making the others. */
export function cellOf(line: Line, index: number): Cell {
  if (!(line instanceof RecordLine)) return line.cells[index];
  return index < line.fields.width ? line.fields.text(line.first + index) : undefined;
}

export function widthOf(line: Line): number {
  return line instanceof RecordLine ? line.fields.width : line.cells.length;
}
