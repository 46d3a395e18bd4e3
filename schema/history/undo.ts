import { BOOK_ID, REQUEST_ARGUMENTS } from '../arguments.ts';
import { builder } from '../builder.ts';
import { EditRef, optionalEditId, parseEditId } from './edit.ts';

builder.mutationFields((t) => ({
  undo: t.field({
    type: EditRef,
    nullable: true,
    description:
      'Takes back an edit of your own to a book or one of its scenarios, as a new edit; null if there ' +
      'is none. Refused with CONFLICT if one of its fields has been changed since.',
    args: {
      bookId: t.arg.id(BOOK_ID),
      editId: t.arg.id({ description: 'Default: your latest that still stands.' }),
      ...REQUEST_ARGUMENTS,
    },
    resolve: (_, { bookId, editId, ...request }, { session }) =>
      session.history.undo(bookId, optionalEditId(editId), request),
  }),
  redo: t.field({
    type: EditRef,
    nullable: true,
    description: 'Applies again an edit that you undid; null if there is none.',
    args: {
      bookId: t.arg.id(BOOK_ID),
      editId: t.arg.id({
        description:
          'The edit that was undone. Default: the last that you undid, unless you have edited since.',
      }),
      ...REQUEST_ARGUMENTS,
    },
    resolve: (_, { bookId, editId, ...request }, { session }) =>
      session.history.redo(bookId, optionalEditId(editId), request),
  }),
  removeImport: t.field({
    type: EditRef,
    nullable: true,
    description:
      'Takes out what an import brought, whoever made it, and puts back what it replaced. Figures ' +
      'edited since then stay. Redo brings the import back.',
    args: {
      bookId: t.arg.id(BOOK_ID),
      editId: t.arg.id({ required: true, description: "One of the book's imports." }),
      ...REQUEST_ARGUMENTS,
    },
    resolve: (_, { bookId, editId, ...request }, { session }) =>
      session.history.removeImport(bookId, parseEditId(editId), request),
  }),
}));
