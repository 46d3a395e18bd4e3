import type { Book } from '../../actuarial/book/book.ts';
import { builder } from '../builder.ts';
import { BookRef } from './book.ts';

const PARTS: Record<Exclude<keyof Book, 'settings'>, string> = {
  rateChanges: 'Rate changes.',
  ratingPlans: 'Versions of the rating plan.',
  exposures: 'Summary rows of exposure and premium.',
  cells: 'Cells of stored triangles.',
  ultimates: 'Given ultimates.',
  operatingFigures: 'Periods of expenses, renewals and quotes.',
  lossFigures: 'Periods of calendar loss figures.',
  indexPoints: 'Points of outside series.',
  policies: 'Policy records.',
  claims: 'Claim records.',
};

const BookContentsRef = builder.objectRef<Book>('BookContents').implement({
  description: 'How many records of each kind a book holds.',
  fields: (t) =>
    Object.fromEntries(
      (Object.keys(PARTS) as (keyof typeof PARTS)[]).map((part) => [
        part,
        t.int({ description: PARTS[part], resolve: (book) => book[part].length }),
      ]),
    ),
});

builder.objectField(BookRef, 'contents', (t) =>
  t.field({
    type: BookContentsRef,
    description: 'What the book holds.',
    resolve: (book) => book.data(),
  }),
);
