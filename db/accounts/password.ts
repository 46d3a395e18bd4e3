import type * as Argon2 from '@node-rs/argon2';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { remembered } from '../../actuarial/remembered.ts';
import { type Database, transact } from '../database.ts';
import { type Guess, type GuessLimit, guessLimit } from './guess-limit.ts';
import { users } from './tables.ts';

const LONGEST_PASSWORD = 256;

/** Only the length is ruled on, as NIST SP 800-63B advises. */
export const passwordShape = z
  .string()
  .min(8, 'must be at least 8 characters')
  .max(LONGEST_PASSWORD, `must be at most ${LONGEST_PASSWORD} characters`);

/** OWASP's Argon2id settings: 19 MiB, two passes, one lane. Each hash records its own. */
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

const limitOf = remembered<[Database], GuessLimit>(() => guessLimit());

/** Native code, which most threads never need. */
const argon2 = (): Promise<typeof Argon2> => import('@node-rs/argon2');

export async function hashPassword(password: string): Promise<string> {
  return (await argon2()).hash(normalised(password), COST);
}

/**
 * If the password is the user's, runs `work` in a transaction in which it still is. Otherwise
 * gives null, and counts the guess against its limit.
 */
export async function withPassword<T>(
  db: Database,
  guess: Guess,
  password: string,
  work: () => T,
): Promise<T | null> {
  const storedHash = (): string | undefined =>
    db.select().from(users).where(eq(users.username, guess.username)).get()?.passwordHash;

  const checked = storedHash();
  if (!(await limitOf(db)(guess, () => matches(password, checked)))) return null;
  return transact(db, () => (storedHash() === checked ? work() : null));
}

/** With no hash to check it does the same work, so that timing does not tell who has an account. */
async function matches(password: string, passwordHash: string | undefined): Promise<boolean> {
  if (passwordHash !== undefined)
    return (await argon2()).verify(passwordHash, normalised(password));
  await hashPassword(password);
  return false;
}

/** Keyboards differ in how they compose an accented letter. */
function normalised(password: string): string {
  return password.normalize('NFKC');
}
