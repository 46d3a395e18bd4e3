import type { Book } from '../../actuarial/book/book.ts';
import type { Measure, OriginBasis } from '../../actuarial/book/rows.ts';
import { storedTriangle } from '../../actuarial/losses/triangle/stored.ts';
import { linkRatios, onCycle } from '../../actuarial/losses/triangle/triangle.ts';
import type { Rows, Triangle, TriangleSource } from '../../actuarial/losses/triangle/triangle.ts';
import { mergeNotes, type Note } from '../../actuarial/note.ts';
import { dayEndingAt } from '../../actuarial/time/instant.ts';
import { builder } from '../builder.ts';
import { GrainEnum, MeasureEnum, OriginBasisEnum } from '../conventions.ts';
import { describedEnum } from '../enum.ts';
import { NOTES } from '../note.ts';

/** A triangle, with the book that gives its premium and exposure. */
export interface TriangleView {
  readonly book: Book;
  readonly triangle: Triangle;
  /** On how the book was limited. */
  readonly notes: readonly Note[];
}

/** The cells as they were entered, at their own grain. Once all are cleared it has no origins. */
export function storedTriangleView(book: Book, measure: Measure, basis: OriginBasis): TriangleView {
  const { yearEndMonth } = book.settings;
  const triangle: Triangle = storedTriangle(book.cells, measure, basis, yearEndMonth) ?? {
    ...{ measure, basis, grain: 'YEAR', yearEndMonth, source: 'STORED', notes: [] },
    ...{ origins: [], ages: [], values: [], increments: [], valuation: 0, offCycle: false },
  };
  return { book, triangle, notes: [] };
}

export const TriangleSourceEnum = describedEnum<TriangleSource>(
  'TriangleSource',
  'Where a triangle comes from.',
  {
    STORED: 'Cells that were imported or typed. They can be edited at their own grain.',
    DERIVED: 'Other stored triangles, as when case reserves are reported less paid.',
    LEDGER: 'The claim or the policy ledger.',
  },
);

export const TriangleRef = builder.objectRef<TriangleView>('Triangle');

TriangleRef.implement({
  description: 'One measure by origin period and age. Quiet periods keep their rows and columns.',
  fields: (t) => ({
    measure: t.field({
      type: MeasureEnum,
      description: 'What it holds.',
      resolve: ({ triangle }) => triangle.measure,
    }),
    basis: t.field({
      type: OriginBasisEnum,
      description: 'How claims are assigned to origins.',
      resolve: ({ triangle }) => triangle.basis,
    }),
    grain: t.field({
      type: GrainEnum,
      description: 'The length of an origin period.',
      resolve: ({ triangle }) => triangle.grain,
    }),
    source: t.field({
      type: TriangleSourceEnum,
      description: 'Where it comes from.',
      resolve: ({ triangle }) => triangle.source,
    }),
    valuationDate: t.field({
      type: 'Date',
      nullable: true,
      description: 'The date of the latest diagonal. Null if the triangle has no cells.',
      resolve: ({ triangle }) => (triangle.origins[0] ? dayEndingAt(triangle.valuation) : null),
    }),
    origins: t.field({
      type: ['Period'],
      description: 'Every origin period from the first to the last.',
      resolve: ({ triangle }) => triangle.origins,
    }),
    ages: t.intList({
      description: 'In months from the start of the origin period.',
      resolve: ({ triangle }) => triangle.ages,
    }),
    values: t.field({
      type: t.listRef(t.listRef('Float', { nullable: true })),
      description: 'A row an origin, a column an age; null where there is no observation.',
      args: {
        incremental: t.arg.boolean({
          required: true,
          defaultValue: false,
          description: 'The change since the age before, in place of the cumulative value.',
        }),
      },
      resolve: ({ triangle }, args) =>
        lists(args.incremental ? triangle.increments : triangle.values),
    }),
    linkRatios: t.field({
      type: t.listRef(t.listRef('Float', { nullable: true })),
      description: 'Each cell over the one before it; null where either is null, or that one is 0.',
      resolve: ({ triangle }) => lists(linkRatios(triangle)),
    }),
    offCycle: t.boolean({
      description: 'Whether the latest diagonal falls between the ages of the others.',
      resolve: ({ triangle }) => triangle.offCycle,
    }),
    onCycle: t.field({
      type: TriangleRef,
      description: 'The cells that factors come from: all but an off-cycle latest diagonal.',
      resolve: (view) => ({ ...view, triangle: onCycle(view.triangle) }),
    }),
    notes: t.field({
      ...NOTES,
      resolve: ({ notes, triangle }) => mergeNotes(notes, triangle.notes),
    }),
  }),
});

/** Pothos types a nested list as mutable, and never changes it. */
export function lists<Table extends Rows>(rows: Table): Table[number][number][][] {
  return rows as unknown as Table[number][number][][];
}
