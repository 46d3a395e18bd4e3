import type { NewToken, Token } from '../../db/accounts/tokens.ts';
import { builder } from '../builder.ts';
import { UserRef } from './user.ts';

const NAME = 'What the token is for.';
const READ_ONLY = "Whether it can change nothing, whatever its user's roles.";

const TokenRef = builder.objectRef<Token>('Token').implement({
  description: 'A key with which a script or a dashboard acts as a user. Times are ISO 8601.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'For revoking it. This is not its secret.' }),
    name: t.exposeString('name', { description: NAME }),
    user: t.expose('user', { type: UserRef, description: 'Whom it acts as.' }),
    readOnly: t.exposeBoolean('readOnly', { description: READ_ONLY }),
    createdAt: t.exposeString('createdAt', { description: 'When it was made.' }),
    lastUsedAt: t.exposeString('lastUsedAt', {
      nullable: true,
      description: 'When it was last used, to within an hour.',
    }),
    expiresAt: t.exposeString('expiresAt', {
      nullable: true,
      description: 'When it stops working. Null: only when it is revoked.',
    }),
  }),
});

const NewTokenRef = builder.objectRef<NewToken>('NewToken').implement({
  description: 'A token that has just been made.',
  fields: (t) => ({
    token: t.expose('token', { type: TokenRef, description: 'The token.' }),
    secret: t.exposeString('secret', {
      description: 'Send it as "Authorization: Bearer SECRET". It cannot be shown again.',
    }),
  }),
});

builder.queryField('tokens', (t) =>
  t.field({
    type: [TokenRef],
    description: 'Your tokens, oldest first.',
    args: {
      everyone: t.arg.boolean({
        required: true,
        defaultValue: false,
        description: "Every user's tokens, for an administrator.",
      }),
    },
    resolve: (_root, { everyone }, { session }) => session.tokens.list(everyone),
  }),
);

builder.mutationFields((t) => ({
  createToken: t.field({
    type: NewTokenRef,
    description: 'Makes a token that acts as you. A token cannot make another.',
    args: {
      name: t.arg.string({ required: true, description: NAME }),
      readOnly: t.arg.boolean({ required: true, defaultValue: false, description: READ_ONLY }),
      expiresInDays: t.arg.int({ description: 'How long it lasts. Default: until it is revoked.' }),
    },
    resolve: (_root, terms, { session }) => session.tokens.create(terms),
  }),

  revokeToken: t.field({
    type: TokenRef,
    description: "Revokes one of your tokens, or anyone's for an administrator. Its streams end.",
    args: { id: t.arg.id({ required: true, description: 'The token.' }) },
    resolve: (_root, { id }, { session }) => session.tokens.revoke(id),
  }),
}));
