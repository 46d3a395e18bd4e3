import { blob, index, integer, primaryKey, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import type { FrozenExhibits } from '../actuarial/indication/frozen.ts';
import type { Change, Json } from '../actuarial/patch/fields.ts';
import { ROLES } from './viewer.ts';

// docs/storage.md describes this layout. Times are ISO 8601, in UTC.

/** A book or a scenario: what an edit changes. Its name and the rest copy its fields, for lists. */
export type Subject = typeof subjects.$inferSelect;
export const subjects = sqliteTable(
  'subjects',
  {
    id: text().primaryKey(),
    kind: text({ enum: ['BOOK', 'SCENARIO'] }).notNull(),
    /** A book's is its own id. */
    bookId: text().notNull(),
    name: text().notNull(),
    description: text(),
    deleted: integer({ mode: 'boolean' }).notNull(),
    revision: integer().notNull(),
    lastEditId: integer().notNull(),
    updatedAt: text().notNull(),
  },
  (table) => [index('subjects_by_book').on(table.bookId)],
);

/** The present value of each field of each subject. A migration made it WITHOUT ROWID, for half the size. */
export const fields = sqliteTable(
  'fields',
  {
    subjectId: text()
      .notNull()
      .references(() => subjects.id),
    path: text().notNull(),
    value: text({ mode: 'json' }).$type<Json>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.subjectId, table.path] })],
);

export const EDIT_KINDS = ['CREATE', 'EDIT', 'IMPORT', 'UNDO', 'REDO', 'SIGN_OFF'] as const;
export type EditKind = (typeof EDIT_KINDS)[number];

/** The history, which is also the feed of changes. */
export const edits = sqliteTable(
  'edits',
  {
    id: integer().primaryKey({ autoIncrement: true }),
    bookId: text().notNull(),
    subjectId: text()
      .notNull()
      .references(() => subjects.id),
    /** The subject's, once this edit was applied. */
    revision: integer().notNull(),
    kind: text({ enum: EDIT_KINDS }).notNull(),
    authorId: text().notNull(),
    authorName: text().notNull(),
    at: text().notNull(),
    summary: text().notNull(),
    reason: text(),
    mutationId: text(),
    /** The edit that an UNDO or a REDO is about. */
    targetId: integer(),
    undone: integer({ mode: 'boolean' }).notNull().default(false),
    changeCount: integer().notNull(),
    /** Last, so that reading the other columns never reads through it. */
    changes: text({ mode: 'json' }).$type<readonly Change[]>().notNull(),
  },
  (table) => [
    index('edits_by_subject').on(table.subjectId, table.revision),
    index('edits_by_book').on(table.bookId),
  ],
);

/** What each mutation id was answered with, so that a retry is applied once. */
export const receipts = sqliteTable(
  'receipts',
  {
    authorId: text().notNull(),
    /** What was asked for, and of which book or scenario. */
    action: text().notNull(),
    mutationId: text().notNull(),
    result: text({ mode: 'json' }).$type<{ value: unknown }>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.authorId, table.action, table.mutationId] })],
);

/** Ledger records that were stored together. They never change; edits attach and detach them. */
export type Batch = typeof batches.$inferSelect;
export const batches = sqliteTable('batches', {
  id: integer().primaryKey({ autoIncrement: true }),
  ledger: text({ enum: ['policies', 'claims'] }).notNull(),
  state: text({ enum: ['WRITING', 'WRITTEN', 'ATTACHED'] }).notNull(),
  records: integer().notNull().default(0),
  bytes: integer().notNull().default(0),
  /** The names of its rating variables, so that they are known without loading a record. */
  variables: text({ mode: 'json' }).$type<readonly string[]>().notNull().default([]),
  /** Digests of its source, with spaces between. A batch that shares one is the same file again. */
  digest: text(),
  createdAt: text().notNull(),
});

export const chunks = sqliteTable(
  'chunks',
  {
    id: integer().primaryKey(),
    batchId: integer()
      .notNull()
      .references(() => batches.id, { onDelete: 'cascade' }),
    arrow: blob({ mode: 'buffer' }).notNull(),
    /** The one column that it holds, "levels" or "subtotals". Null if it holds a whole chunk. */
    part: text(),
    /** Of a part, whose stream has no length of its own if there is no rating variable. */
    records: integer(),
  },
  (table) => [index('chunks_by_part').on(table.batchId, table.part)],
);

export const signOffs = sqliteTable(
  'sign_offs',
  {
    id: text().primaryKey(),
    bookId: text().notNull(),
    scenarioId: text()
      .notNull()
      .references(() => subjects.id),
    editId: integer()
      .notNull()
      .references(() => edits.id),
    name: text().notNull(),
    bookRevision: integer().notNull(),
    results: text({ mode: 'json' }).$type<FrozenExhibits>().notNull(),
  },
  (table) => [index('sign_offs_by_book').on(table.bookId)],
);

export const members = sqliteTable(
  'members',
  {
    bookId: text()
      .notNull()
      .references(() => subjects.id),
    userId: text().notNull(),
    role: text({ enum: ROLES }).notNull(),
  },
  (table) => [primaryKey({ columns: [table.bookId, table.userId] })],
);

/** How often something has happened that the history does not record. */
export const counters = sqliteTable('counters', {
  name: text({ enum: ['accessChanges'] }).primaryKey(),
  count: integer().notNull(),
});

/** Column mappings that a user corrected, by the headers of the file. */
export const mappings = sqliteTable(
  'mappings',
  {
    ownerId: text().notNull(),
    signature: text().notNull(),
    mapping: text({ mode: 'json' }).notNull(),
  },
  (table) => [primaryKey({ columns: [table.ownerId, table.signature] })],
);
