import type { BookPatch } from '../../db/book/patch.ts';
import { BOOK_ID, EDIT_ARGUMENTS } from '../arguments.ts';
import { builder } from '../builder.ts';
import { MeasureEnum, OriginBasisEnum } from '../conventions.ts';
import { storedTriangleView, TriangleRef } from '../losses/triangle.ts';
import { BookRef } from './book.ts';

const MEASURE = {
  type: MeasureEnum,
  required: true,
  description: 'What the triangle holds.',
} as const;
const BASIS = {
  type: OriginBasisEnum,
  required: true,
  defaultValue: 'ACCIDENT',
  description: 'How claims are assigned to its origins.',
} as const;

const CellInput = builder.inputType('CellInput', {
  description: 'One observation of a triangle.',
  fields: (t) => ({
    origin: t.field({ type: 'Period', required: true, description: 'The origin period.' }),
    age: t.int({ required: true, description: 'Months from the start of the origin period.' }),
    value: t.float({ description: 'A null value clears the cell. 0 is a value.' }),
  }),
});

export const TriangleInput = builder.inputType('TriangleInput', {
  description: 'Cells of one triangle. Its origins must all be of one grain.',
  fields: (t) => ({
    measure: t.field(MEASURE),
    basis: t.field(BASIS),
    incremental: t.boolean({
      required: true,
      defaultValue: false,
      description:
        'Whether each value is the movement since the age before, and not the total to date.',
    }),
    cells: t.field({ type: [CellInput], required: true, description: 'The observations.' }),
  }),
});

export function cellsOf({
  measure,
  basis,
  incremental,
  cells,
}: typeof TriangleInput.$inferInput): NonNullable<BookPatch['cells']> {
  return cells.map((cell) => ({ ...cell, measure, basis, incremental: incremental || null }));
}

builder.mutationFields((t) => ({
  setTriangleCells: t.field({
    type: TriangleRef,
    description: 'Sets or clears cumulative cells, and gives the stored triangle at its own grain.',
    args: {
      bookId: t.arg.id(BOOK_ID),
      measure: t.arg(MEASURE),
      basis: t.arg(BASIS),
      cells: t.arg({ type: [CellInput], required: true, description: 'The cells to change.' }),
      ...EDIT_ARGUMENTS,
    },
    async resolve(_, { bookId, measure, basis, cells, ...request }, { session }) {
      const patch = { cells: cellsOf({ measure, basis, cells, incremental: false }) };
      const book = await session.books.update(bookId, patch, request);
      return storedTriangleView(await book.data(), measure, basis);
    },
  }),
  deleteTriangle: t.field({
    type: BookRef,
    description: 'Removes every cell of a stored triangle.',
    args: {
      bookId: t.arg.id(BOOK_ID),
      measure: t.arg(MEASURE),
      basis: t.arg(BASIS),
      ...EDIT_ARGUMENTS,
    },
    resolve: (_, { bookId, measure, basis, ...request }, { session }) =>
      session.books.removeTriangle(bookId, measure, basis, request),
  }),
}));
