import { fileURLToPath } from 'node:url';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import { badInput } from '../actuarial/failure.ts';
import { readTogether, transact, type Database } from './database.ts';

/** "ONLV", in the header of every database that Onlevel made. */
const APPLICATION_ID = 0x4f4e4c56;

/**
 * Brings a file up to this version's format, and says whether it was new. The format version is
 * SQLite's `user_version`: the count of migrations applied. Drizzle's own runner would open a newer
 * file without a word, and lets two processes race to migrate one.
 */
export function migrate(db: Database): { created: boolean } {
  const migrationsFolder = fileURLToPath(new URL('migrations', import.meta.url));
  const migrations = readMigrationFiles({ migrationsFolder });

  const found = readTogether(db, () => formatVersion(db, migrations.length));
  // A ledger's chunks are megabytes, and each page costs a system call.
  if (found === 0) db.$client.pragma('page_size = 16384');
  db.$client.pragma('journal_mode = WAL');
  if (found === migrations.length) return { created: false };

  return transact(db, () => {
    const version = formatVersion(db, migrations.length);
    for (const statement of migrations.slice(version).flatMap(({ sql }) => sql))
      db.$client.exec(statement);
    db.$client.pragma(`application_id = ${APPLICATION_ID}`);
    db.$client.pragma(`user_version = ${migrations.length}`);
    return { created: version === 0 };
  });
}

function formatVersion({ $client: client }: Database, newestKnown: number): number {
  const setting = (name: string): number => client.pragma(name, { simple: true }) as number;

  if (setting('application_id') !== APPLICATION_ID) {
    if (setting('schema_version') === 0) return 0;
    throw badInput(`${client.name} is another program's database. It has been left untouched.`);
  }

  const version = setting('user_version');
  if (version > newestKnown)
    throw badInput(
      `${client.name} is in format ${version}, from a newer Onlevel; this one reads up to format ${newestKnown}. It has been left untouched: upgrade Onlevel to open it.`,
    );
  return version;
}
