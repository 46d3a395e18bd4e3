import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { Failure } from '../../actuarial/failure.ts';
import { packError, unpackError } from '../../server/thrown.ts';

const sent = (error: unknown) => unpackError(structuredClone(packError(error)));

test('a failure reaches another thread with its class, code and details', () => {
  const arrived = sent(new Failure('CONFLICT', 'Changed meanwhile', { theirs: 1 }));
  expect(arrived).toBeInstanceOf(Failure);
  expect(arrived).toMatchObject({ code: 'CONFLICT', details: { theirs: 1 } });
});

test("one of SQLite's errors reaches another thread with its message and its stack", () => {
  const error = new Sqlite.SqliteError('malformed', 'SQLITE_CORRUPT');
  expect(sent(error)).toMatchObject({ message: 'malformed', stack: error.stack });
});
