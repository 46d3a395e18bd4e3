import type { User } from '../../db/accounts/user.ts';
import { builder } from '../builder.ts';

const USERNAME = 'What the user signs in with. Case does not matter.';
const NAME = 'The name that others see.';
const ADMIN = 'Whether the user manages users and is an owner of every book.';
const PASSWORD = 'A new password, of 8 to 256 characters.';

export const UserRef = builder.objectRef<User>('User').implement({
  description: 'Someone with an account.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'As it appears in history and presence.' }),
    username: t.exposeString('username', { description: USERNAME }),
    name: t.exposeString('name', { description: NAME }),
    admin: t.exposeBoolean('admin', { description: ADMIN }),
  }),
});

builder.queryField('users', (t) =>
  t.field({
    type: [UserRef],
    description: 'Everyone with an account, by username.',
    resolve: (_root, _args, { session }) => session.users.list(),
  }),
);

builder.mutationFields((t) => ({
  addUser: t.field({
    type: UserRef,
    description:
      'Adds a user. It needs an administrator, and not a token. The first user is always an ' +
      'administrator, and from then on everyone signs in.',
    args: {
      username: t.arg.string({ required: true, description: USERNAME }),
      password: t.arg.string({ required: true, description: PASSWORD }),
      name: t.arg.string({ description: `${NAME} Default: the username.` }),
      admin: t.arg.boolean({ required: true, defaultValue: false, description: ADMIN }),
    },
    resolve: (_root, user, { session }) => session.users.add(user),
  }),

  updateUser: t.field({
    type: UserRef,
    description:
      'Changes a user; what is left out stays. It needs an administrator, and not a token. ' +
      'A new password signs the user out.',
    args: {
      username: t.arg.string({ required: true, description: 'The user to change.' }),
      name: t.arg.string({ description: NAME }),
      admin: t.arg.boolean({ description: ADMIN }),
      password: t.arg.string({ description: PASSWORD }),
    },
    resolve: (_root, { username, ...changes }, { session }) =>
      session.users.update(username, changes),
  }),

  removeUser: t.field({
    type: UserRef,
    description:
      'Removes a user, with their tokens and roles. It needs an administrator, and not a token. ' +
      'Books that they alone owned pass to an administrator. The last administrator stays.',
    args: { username: t.arg.string({ required: true, description: 'The user to remove.' }) },
    resolve: (_root, { username }, { session }) => session.users.remove(username),
  }),

  changePassword: t.field({
    type: UserRef,
    description: 'Changes your own password, and signs your other browsers out.',
    args: {
      current: t.arg.string({ required: true, description: 'Your present password.' }),
      password: t.arg.string({ required: true, description: PASSWORD }),
    },
    resolve: (_root, { current, password }, { session }) =>
      session.users.changePassword(current, password),
  }),
}));
