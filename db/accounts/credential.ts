import { createHash, randomBytes, randomUUID } from 'node:crypto';
import type { Database } from '../database.ts';
import { type Credential, credentials } from './tables.ts';

const DAY_MS = 86_400_000;
const SECRET_BYTES = 32;
/** It lets a scanner, or a person, recognise a token that has been left lying about. */
const PREFIXES = { SESSION: '', TOKEN: 'onlevel_' };

/** Stores a new credential. This is the only time that its secret is known. */
export function issue(
  db: Database,
  terms: Pick<Credential, 'userId' | 'kind' | 'name' | 'readOnly'>,
  lastsDays: number | undefined,
): { credential: Credential; secret: string } {
  const secret = PREFIXES[terms.kind] + randomBytes(SECRET_BYTES).toString('base64url');
  const now = Date.now();
  const credential = db
    .insert(credentials)
    .values({
      ...terms,
      id: randomUUID(),
      secretHash: hashOfSecret(secret),
      createdAt: new Date(now).toISOString(),
      expiresAt: lastsDays ? new Date(now + lastsDays * DAY_MS).toISOString() : null,
    })
    .returning()
    .get();
  return { credential, secret };
}

/** A secret of 256 random bits cannot be guessed, so a fast hash with no salt is enough. */
export function hashOfSecret(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}
