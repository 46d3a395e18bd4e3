import { and, eq, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { nameShape } from '../../actuarial/book/fields.ts';
import { badInput, limitExceeded } from '../../actuarial/failure.ts';
import { parse } from '../../actuarial/parse.ts';
import { notFound, requireWriter } from '../access.ts';
import { type Database, transact } from '../database.ts';
import { promised, type Promised } from '../promised.ts';
import type { Scope } from '../scope.ts';
import { issue } from './credential.ts';
import { type Credential, credentials, users } from './tables.ts';
import {
  changeAccess,
  ownAccount,
  requireAdmin,
  requirePerson,
  type User,
  USER_COLUMNS,
} from './user.ts';

/** All that can be known of a token once its secret has been shown. */
export type Token = Pick<Credential, keyof typeof TOKEN_COLUMNS> & { readonly user: User };

export interface NewToken {
  readonly token: Token;
  readonly secret: string;
}

export type TokenStore = Promised<Tokens>;

interface Tokens {
  /** The viewer's own, oldest first. An administrator may ask for everyone's. */
  list(everyone: boolean): Token[];
  create(terms: { name: string; readOnly: boolean; expiresInDays?: number | null }): NewToken;
  revoke(id: string): Token;
}

const MOST_TOKENS_EACH = 100;

const TOKEN_COLUMNS = {
  id: credentials.id,
  name: credentials.name,
  readOnly: credentials.readOnly,
  createdAt: credentials.createdAt,
  lastUsedAt: credentials.lastUsedAt,
  expiresAt: credentials.expiresAt,
};

const termsShape = z.object({
  name: nameShape,
  readOnly: z.boolean(),
  expiresInDays: z.int().min(1).max(36_500).optional(),
});

export function tokenStore(scope: Scope): TokenStore {
  const { db, viewer } = scope;
  const own = (): SQL => eq(credentials.userId, viewer.id);

  return promised<Tokens>({
    list(everyone) {
      if (everyone) requireAdmin(viewer, "list everyone's tokens");
      return tokensWhere(db, everyone ? undefined : own());
    },

    create(terms) {
      requirePerson(viewer, 'make tokens');
      const { expiresInDays, ...rest } = parse(termsShape, terms);
      return transact(db, () => {
        if (!ownAccount(scope)) {
          throw badInput('A token belongs to a user. Sign in, or name the user with --user.');
        }
        if (tokensWhere(db, own()).length >= MOST_TOKENS_EACH) {
          throw limitExceeded(`A user has at most ${MOST_TOKENS_EACH} tokens. Revoke one first.`);
        }
        const issued = issue(db, { ...rest, kind: 'TOKEN', userId: viewer.id }, expiresInDays);
        const [token] = tokensWhere(db, eq(credentials.id, issued.credential.id));
        return { token: token!, secret: issued.secret };
      });
    },

    revoke(id) {
      requireWriter(viewer);
      return changeAccess(scope, () => {
        const withId = eq(credentials.id, id);
        const [token] = tokensWhere(db, viewer.admin ? withId : and(withId, own()));
        if (!token) throw notFound('token', id);
        db.delete(credentials).where(withId).run();
        return token;
      });
    },
  });
}

function tokensWhere(db: Database, condition: SQL | undefined): Token[] {
  return db
    .select({ ...TOKEN_COLUMNS, user: USER_COLUMNS })
    .from(credentials)
    .innerJoin(users, eq(users.id, credentials.userId))
    .where(and(eq(credentials.kind, 'TOKEN'), condition))
    .orderBy(credentials.createdAt)
    .all();
}
