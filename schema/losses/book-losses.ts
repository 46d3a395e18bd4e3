import { cannotCompute } from '../../actuarial/failure.ts';
import {
  availableTriangles,
  bookTriangle,
  type AvailableTriangle,
} from '../../actuarial/losses/book-triangle.ts';
import { calendarLosses, type CalendarLosses } from '../../actuarial/losses/calendar-losses.ts';
import { lossOptionsShape } from '../../actuarial/losses/loss-options.ts';
import { mergeNotes, type Note } from '../../actuarial/note.ts';
import { parse } from '../../actuarial/parse.ts';
import { BookRef } from '../book/book.ts';
import { builder } from '../builder.ts';
import { GrainEnum, MeasureEnum, OriginBasisEnum } from '../conventions.ts';
import { NOTES } from '../note.ts';
import { LOSS_ARGUMENTS, within } from './arguments.ts';
import { TriangleRef, TriangleSourceEnum } from './triangle.ts';

const AvailableTriangleRef = builder.objectRef<AvailableTriangle>('AvailableTriangle').implement({
  description: 'A triangle that the book can give.',
  fields: (t) => ({
    measure: t.expose('measure', { type: MeasureEnum, description: 'What it holds.' }),
    basis: t.expose('basis', { type: OriginBasisEnum, description: 'Its origin periods.' }),
    grain: t.expose('grain', { type: GrainEnum, description: 'The finest that can be asked for.' }),
    source: t.expose('source', {
      type: TriangleSourceEnum,
      description: 'Of the triangle by year.',
    }),
    storedGrain: t.expose('storedGrain', {
      type: GrainEnum,
      nullable: true,
      description: 'The grain at which its cells are stored and edited, if they are.',
    }),
  }),
});

type CalendarRow = CalendarLosses & { readonly notes: readonly Note[] };

function known(row: CalendarRow, amount: 'paid' | 'reported' | 'recoveries'): number {
  const value = row[amount];
  if (value !== null) return value;
  throw cannotCompute(
    `The book's triangles do not give "${amount}" for ${row.period}: bring that triangle, or a claim ledger`,
  );
}

const CalendarLossesRef = builder.objectRef<CalendarRow>('CalendarLosses').implement({
  description: 'What changed in one calendar period, whenever the losses happened.',
  fields: (t) => ({
    period: t.expose('period', { type: 'Period', description: 'The calendar period.' }),
    paid: t.float({ description: 'Losses paid in it.', resolve: (row) => known(row, 'paid') }),
    reported: t.float({
      description: 'Paid, plus the change in case reserves.',
      resolve: (row) => known(row, 'reported'),
    }),
    recoveries: t.float({
      description: 'Salvage and subrogation received.',
      resolve: (row) => known(row, 'recoveries'),
    }),
    alae: t.exposeFloat('alae', { nullable: true, description: 'ALAE paid.' }),
    reportedCount: t.exposeFloat('reportedCount', {
      nullable: true,
      description: 'Claims reported.',
    }),
    closedCount: t.exposeFloat('closedCount', {
      nullable: true,
      description: 'Claims closed, less those reopened.',
    }),
    paidCount: t.exposeFloat('paidCount', {
      nullable: true,
      description: 'The same, of claims with a payment above 0.',
    }),
    notes: t.expose('notes', NOTES),
  }),
});

builder.objectFields(BookRef, (t) => ({
  triangle: t.field({
    type: TriangleRef,
    nullable: true,
    description: 'A stored triangle, or one built from the ledgers.',
    args: {
      measure: t.arg({ type: MeasureEnum, required: true, description: 'What it holds.' }),
      basis: t.arg({
        type: OriginBasisEnum,
        required: true,
        defaultValue: 'ACCIDENT',
        description: 'How claims are assigned to origins.',
      }),
      ...LOSS_ARGUMENTS,
    },
    resolve: async (view, { measure, basis, grain, ...args }) => {
      const request = { measure, basis, grain, ...parse(lossOptionsShape, args) };
      return within(await view.data(), args, (part) => ({
        ...part,
        triangle: bookTriangle(part.book, request),
      }));
    },
  }),
  triangles: t.field({
    type: [AvailableTriangleRef],
    description: 'The triangles that the book can give.',
    resolve: async (view) => availableTriangles(await view.data()),
  }),
  calendarLosses: t.field({
    type: [CalendarLossesRef],
    nullable: true,
    description:
      "Losses by calendar period: from the claim ledger, else from the triangles' diagonals.",
    args: LOSS_ARGUMENTS,
    resolve: async (view, args) =>
      within(await view.data(), args, (part) => {
        const table = calendarLosses(part.book, args.grain, parse(lossOptionsShape, args));
        const notes = mergeNotes(part.notes, table.notes);
        return table.periods.map((row) => ({ ...row, notes }));
      }),
  }),
}));
