import type { Member } from '../../db/accounts/members.ts';
import { BookRef, RoleEnum } from '../book/book.ts';
import { builder } from '../builder.ts';
import { UserRef } from './user.ts';

const MemberRef = builder.objectRef<Member>('Member').implement({
  description: 'Someone with whom a book is shared.',
  fields: (t) => ({
    user: t.expose('user', { type: UserRef, description: 'Who they are.' }),
    role: t.expose('role', { type: RoleEnum, description: 'What they may do with the book.' }),
  }),
});

builder.objectField(BookRef, 'members', (t) =>
  t.field({
    type: [MemberRef],
    description: 'Who has a role in the book. Administrators are its owners too, listed or not.',
    resolve: (book, _args, { session }) => session.members.of(book.id),
  }),
);

builder.mutationFields((t) => {
  const member = {
    bookId: t.arg.id({ required: true, description: 'The book.' }),
    username: t.arg.string({ required: true, description: 'The user.' }),
  };

  return {
    shareBook: t.field({
      type: [MemberRef],
      description: "Gives a user a role, or changes it, and lists the book's members. For owners.",
      args: {
        ...member,
        role: t.arg({ type: RoleEnum, required: true, description: 'What the user may do.' }),
      },
      resolve: (_root, { bookId, username, role }, { session }) =>
        session.members.share(bookId, username, role),
    }),

    unshareBook: t.field({
      type: [MemberRef],
      description:
        "Ends a user's role and their open streams, and lists the members who remain. An owner " +
        'may remove anyone, and anyone may leave, but a book keeps an owner.',
      args: member,
      resolve: (_root, { bookId, username }, { session }) =>
        session.members.unshare(bookId, username),
    }),
  };
});
