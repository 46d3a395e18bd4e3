import { and, desc, eq, lte, sql, type SQL } from 'drizzle-orm';
import { transact } from './database.ts';
import { promised, type Promised } from './promised.ts';
import type { Scope } from './scope.ts';
import { mappings } from './tables.ts';

/** The columns that a user corrected, by the signature of the headers of their table. */
type Mappings = ReadonlyMap<string, { header: string; field: string }[]>;

/** A mapping is its author's alone, so that no one's correction changes how another's files are read. */
export type MappingStore = Promised<{
  all(): Mappings;
  remember(corrections: Mappings): void;
}>;

/** Past this many, a user's oldest are forgotten. */
const MOST_MAPPINGS = 500;
const age = sql<number>`rowid`;

export function mappingStore({ db, viewer }: Scope): MappingStore {
  const isMine = (): SQL => eq(mappings.ownerId, viewer.id);

  function forgetOldest(): void {
    const cutOff = db
      .select({ age })
      .from(mappings)
      .where(isMine())
      .orderBy(desc(age))
      .limit(1)
      .offset(MOST_MAPPINGS)
      .get();
    if (cutOff)
      db.delete(mappings)
        .where(and(isMine(), lte(age, cutOff.age)))
        .run();
  }

  return promised({
    all() {
      const rows = db.select().from(mappings).where(isMine()).all();
      return new Map(rows.map(({ signature, mapping }) => [signature, mapping])) as Mappings;
    },
    remember(corrections: Mappings) {
      transact(db, () => {
        for (const [signature, mapping] of corrections) {
          db.delete(mappings)
            .where(and(isMine(), eq(mappings.signature, signature)))
            .run();
          db.insert(mappings).values({ ownerId: viewer.id, signature, mapping }).run();
        }
        forgetOldest();
      });
    },
  });
}
