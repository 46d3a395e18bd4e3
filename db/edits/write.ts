import { and, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { nameShape, textShape } from '../../actuarial/book/fields.ts';
import { parse } from '../../actuarial/parse.ts';
import { remembered } from '../../actuarial/remembered.ts';
import { transact, type Database } from '../database.ts';
import type { Scope } from '../scope.ts';
import { receipts } from '../tables.ts';
import { applyEdit, type Applied, type Edit } from './apply.ts';

/** What a client may say about any edit. */
export interface EditRequest {
  /** A repeat of it is answered as the first was, and changes nothing. */
  readonly mutationId?: string | null;
  /** The revision that the client was looking at. Fields changed since then are not overwritten. */
  readonly baseRevision?: number | null;
  readonly reason?: string | null;
}

const requestShape = z.object({
  mutationId: nameShape.optional(),
  baseRevision: z.int().min(0).optional(),
  reason: textShape.optional(),
});

/**
 * The one write path. In one transaction it drops a repeat or lets `work` apply its edits; only
 * after the commit does it cache and announce them. `action` names what is asked for and of what,
 * and `work` returns plain JSON, which is the answer to any retry.
 */
export function write<Result>(
  scope: Scope,
  action: string,
  request: EditRequest,
  work: (apply: (edit: Edit) => Applied) => Result,
): Result {
  const { mutationId, baseRevision, reason } = request;
  const checked = parse(requestShape, { mutationId, baseRevision, reason });
  const uncommitted = new Map<string, Applied>();

  function apply(edit: Edit): Applied {
    const applied = applyEdit(scope, edit, checked, uncommitted);
    uncommitted.set(applied.subject.id, applied);
    scope.advance();
    return applied;
  }

  try {
    const result = transact(scope.db, () => {
      scope.advance();
      return once(scope, action, checked.mutationId, () => work(apply));
    });
    for (const { subject, fields } of uncommitted.values())
      scope.snapshots.keep(subject.id, { revision: subject.revision, fields });
    scope.feed.announceEdits();
    return result;
  } finally {
    scope.advance();
  }
}

function once<Result>(
  { db, viewer }: Scope,
  action: string,
  mutationId: string | undefined,
  work: () => Result,
): Result {
  if (mutationId === undefined) return work();

  const { find, save } = receiptStatements(db);
  const key = { authorId: viewer.id, action, mutationId };
  const receipt = find.get(key);
  if (receipt) return receipt.result.value as Result;

  const value = work();
  save.run({ ...key, result: { value } });
  return value;
}

const receiptStatements = remembered((db: Database) => {
  const authorId = sql.placeholder('authorId');
  const action = sql.placeholder('action');
  const mutationId = sql.placeholder('mutationId');
  return {
    find: db
      .select({ result: receipts.result })
      .from(receipts)
      .where(
        and(
          eq(receipts.authorId, authorId),
          eq(receipts.action, action),
          eq(receipts.mutationId, mutationId),
        ),
      )
      .prepare(),
    save: db
      .insert(receipts)
      .values({ authorId, action, mutationId, result: sql.placeholder('result') })
      .prepare(),
  };
});
