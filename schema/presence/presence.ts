import { z } from 'zod';
import { LIMITS } from '../../actuarial/limits.ts';
import { parse } from '../../actuarial/parse.ts';
import { builder } from '../builder.ts';
import { COLOURS, type Presence } from './hub.ts';

const idShape = z.string().min(1).max(LIMITS.nameLength);
const positionShape = z.object({
  scenarioId: idShape.nullable().default(null),
  field: z.string().max(1000).nullable().default(null),
});

const PresenceRef = builder.objectRef<Presence>('Presence').implement({
  description: 'One window in which someone has a book open.',
  fields: (t) => ({
    windowId: t.exposeString('windowId', { description: 'The id that the window gave itself.' }),
    userId: t.exposeID('userId', { description: 'Whose window it is.' }),
    name: t.exposeString('name', { description: 'Their name.' }),
    colour: t.exposeInt('colour', {
      description:
        `From 0 to ${COLOURS - 1}. A person keeps theirs while they are in the book, and ` +
        'shares it with no one while there is one free.',
    }),
    scenarioId: t.exposeID('scenarioId', {
      nullable: true,
      description: 'The scenario that the window shows.',
    }),
    field: t.exposeString('field', {
      nullable: true,
      description: 'The path of the field that they are at, such as "lossTrend/selected".',
    }),
  }),
});

builder.subscriptionField('presenceChanged', (t) =>
  t.field({
    type: [PresenceRef],
    description: 'Who is in a book, in order of arrival: now, and after each change.',
    args: {
      bookId: t.arg.id({ required: true, description: 'The book.' }),
      windowId: t.arg.string({
        description:
          "Any string that is this window's own. With it you are present until the " +
          'subscription ends; without it you only look.',
      }),
    },
    async subscribe(_root, args, { session, presence }) {
      const windowId = parse(idShape.optional(), args.windowId, 'windowId');
      const book = await session.books.get(args.bookId);
      return presence.watch(book.id, session.viewer, windowId);
    },
    resolve: (presences) => presences,
  }),
);

builder.mutationField('movePresence', (t) =>
  t.boolean({
    description:
      'Tells the others in a book where one of your windows is. It changes no data. ' +
      'False if that window is not subscribed to presenceChanged.',
    args: {
      bookId: t.arg.id({ required: true, description: 'The book.' }),
      windowId: t.arg.string({ required: true, description: 'As given to presenceChanged.' }),
      scenarioId: t.arg.id({ description: 'The scenario that the window shows, if any.' }),
      field: t.arg.string({ description: 'The path of the field that it is at, if any.' }),
    },
    async resolve(_root, { bookId, windowId, ...position }, { session, presence }) {
      const book = await session.books.get(bookId);
      return presence.move(book.id, session.viewer, windowId, parse(positionShape, position));
    },
  }),
);
