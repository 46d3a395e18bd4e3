import { index, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';

export const users = sqliteTable('users', {
  id: text().primaryKey(),
  /** In lower case. */
  username: text().notNull().unique(),
  name: text().notNull(),
  admin: integer({ mode: 'boolean' }).notNull(),
  /** Argon2id, in the PHC string format. */
  passwordHash: text().notNull(),
  createdAt: text().notNull(),
});

/** The secrets that stand for a user: a browser's session, or a script's token. */
export type Credential = typeof credentials.$inferSelect;
export const credentials = sqliteTable(
  'credentials',
  {
    id: text().primaryKey(),
    userId: text()
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
    kind: text({ enum: ['SESSION', 'TOKEN'] }).notNull(),
    name: text().notNull(),
    /** SHA-256. The secret itself is never stored. */
    secretHash: text().notNull().unique(),
    readOnly: integer({ mode: 'boolean' }).notNull(),
    createdAt: text().notNull(),
    lastUsedAt: text(),
    expiresAt: text(),
  },
  (table) => [index('credentials_by_user').on(table.userId)],
);
