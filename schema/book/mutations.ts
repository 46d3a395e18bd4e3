import { BOOK_ID, EDIT_ARGUMENTS, REQUEST_ARGUMENTS } from '../arguments.ts';
import { builder } from '../builder.ts';
import { BookRef } from './book.ts';
import { BookInput, bookPatch, BookPatchInput, newBookPatch } from './inputs.ts';

builder.mutationFields((t) => ({
  createBook: t.field({
    type: BookRef,
    description: 'Makes a book, which you then own.',
    args: {
      input: t.arg({ type: BookInput, required: true, description: 'The book.' }),
      ...REQUEST_ARGUMENTS,
    },
    resolve: (_, { input, ...request }, { session }) =>
      session.books.create(newBookPatch(input), request),
  }),
  updateBook: t.field({
    type: BookRef,
    description: "Changes any of a book's settings and data, as one edit that one undo takes back.",
    args: {
      id: t.arg.id(BOOK_ID),
      patch: t.arg({ type: BookPatchInput, required: true, description: 'What to change.' }),
      ...EDIT_ARGUMENTS,
    },
    resolve: (_, { id, patch, ...request }, { session }) =>
      session.books.update(id, bookPatch(patch), request),
  }),
  deleteBook: t.id({
    description:
      'Deletes a book with its scenarios, and gives its id. Undo or restoreBook brings it back.',
    args: { id: t.arg.id(BOOK_ID), ...REQUEST_ARGUMENTS },
    resolve: (_, { id, ...request }, { session }) =>
      session.books.remove(id, request).then(() => id),
  }),
  restoreBook: t.field({
    type: BookRef,
    description: 'Brings back a deleted book.',
    args: { id: t.arg.id(BOOK_ID), ...REQUEST_ARGUMENTS },
    resolve: (_, { id, ...request }, { session }) => session.books.restore(id, request),
  }),
}));
