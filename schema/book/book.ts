import type { BookView } from '../../db/book/view.ts';
import type { Role } from '../../db/viewer.ts';
import { BOOK_ID, PAGE_ARGUMENTS } from '../arguments.ts';
import { builder } from '../builder.ts';
import { describedEnum } from '../enum.ts';

export const RoleEnum = describedEnum<Role>('Role', 'What someone may do with a book.', {
  VIEWER: 'Read it, watch it and export it.',
  EDITOR: 'Also change its data and scenarios, and sign off.',
  OWNER: 'Also share it and delete it.',
});

export const BookRef = builder.objectRef<BookView>('Book').implement({
  description: 'A book of business: its data, and the scenarios that are worked on it.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Identifies the book.' }),
    name: t.exposeString('name', { description: 'What its users call it.' }),
    description: t.exposeString('description', {
      nullable: true,
      description: 'Where its data came from, or anything else worth knowing.',
    }),
    revision: t.exposeInt('revision', {
      description: "Rises with each change to the book's data.",
    }),
    updatedAt: t.exposeString('updatedAt', {
      description: 'When its data last changed, in ISO 8601.',
    }),
    role: t.expose('role', { type: RoleEnum, description: 'What you may do with it.' }),
  }),
});

const SEARCH = { description: 'Words that the name must all hold, in any case and order.' };

builder.queryFields((t) => ({
  books: t.field({
    type: [BookRef],
    description: 'The books that you may see, oldest first.',
    args: { search: t.arg.string(SEARCH), ...PAGE_ARGUMENTS },
    resolve: (_, args, { session }) => session.books.list(args),
  }),
  bookCount: t.int({
    description: 'How many books you may see.',
    args: { search: t.arg.string(SEARCH) },
    resolve: (_, { search }, { session }) => session.books.count(search),
  }),
  book: t.field({
    type: BookRef,
    nullable: true,
    description: 'One book; null if there is none that you may see.',
    args: { id: t.arg.id(BOOK_ID) },
    resolve: (_, { id }, { session }) => session.books.find(id),
  }),
  deletedBooks: t.field({
    type: [DeletedBookRef],
    description: 'The deleted books that you could see, which restoreBook brings back.',
    args: PAGE_ARGUMENTS,
    resolve: (_, page, { session }) => session.books.list({ ...page, deleted: true }),
  }),
}));

const DeletedBookRef = builder.objectRef<BookView>('DeletedBook').implement({
  description:
    'A book that was deleted. Its data is kept, and cannot be read until it is restored.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Identifies the book.' }),
    name: t.exposeString('name', { description: 'What its users called it.' }),
    deletedAt: t.exposeString('updatedAt', { description: 'When it was deleted, in ISO 8601.' }),
    role: t.expose('role', { type: RoleEnum, description: 'Only an owner can restore it.' }),
  }),
});
