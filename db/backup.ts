import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { chmod, rename, rm } from 'node:fs/promises';
import { badInput, Failure } from '../actuarial/failure.ts';
import type { Database } from './database.ts';

/** In one step, since SQLite starts a stepped backup again whenever another process writes. */
const ALL_PAGES = 0x7fffffff;

/** A consistent copy, safe while a server writes. The file appears whole or not at all. */
export async function backUp(db: Database, file: string): Promise<void> {
  if (existsSync(file)) throw badInput(`${file} already exists: a backup never overwrites a file`);

  const partial = `${file}.${randomUUID()}.partial`;
  try {
    await db.$client.backup(partial, { progress: () => ALL_PAGES });
    await chmod(partial, 0o600);
    await rename(partial, file);
  } catch (error) {
    await rm(partial, { force: true });
    throw new Failure('STORAGE_FAILED', `Cannot write ${file}: ${(error as Error).message}`);
  }
}
