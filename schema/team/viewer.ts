import type { Viewer } from '../../db/viewer.ts';
import { builder } from '../builder.ts';

const ViewerRef = builder.objectRef<Viewer>('Viewer').implement({
  description: 'Whoever is making this request.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'As it appears in history and presence.' }),
    name: t.exposeString('name', { description: 'The name that others see.' }),
    username: t.string({
      nullable: true,
      description: 'Null on a server that has no accounts, where nobody signs in.',
      resolve: async (_viewer, _args, { session }) => (await session.users.me())?.username,
    }),
    admin: t.exposeBoolean('admin', {
      description: 'Whether they manage users and own every book.',
    }),
    readOnly: t.exposeBoolean('readOnly', { description: 'Whether they hold a read-only token.' }),
  }),
});

builder.queryField('viewer', (t) =>
  t.field({
    type: ViewerRef,
    description: 'Who is making this request.',
    resolve: (_root, _args, { session }) => session.viewer,
  }),
);
