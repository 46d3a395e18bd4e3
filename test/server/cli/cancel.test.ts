import Sqlite from 'better-sqlite3';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, onTestFinished, vi } from 'vitest';
import { range } from '../../../actuarial/arithmetic.ts';
import { openStore } from '../../../db/store.ts';
import { scratch, startOnlevel } from './command-line.ts';

/** Past the time for which a write waits for a lock, so that one fails after the Ctrl+C. */
const LOCKED_MS = 11_000;

it('stops an import cleanly at Ctrl+C while another program has the database locked', async () => {
  const { file } = scratch();
  const rows = range(0, 2_000_000).map((n) => `P${n},2022-01-01,2023-01-01,1,100`);
  const csv = file('p.csv', ['Policy,Effective,Expiry,Exposure,Premium', ...rows].join('\n'));
  await (await openStore(file('locked.db'))).close();
  const db = new Sqlite(file('locked.db'));
  onTestFinished(() => void db.close());
  const batches = db.prepare('SELECT count(*) FROM batches').pluck();

  const { child, exitCode } = startOnlevel(['import', csv, '--db', db.name]);
  await vi.waitUntil(() => batches.get(), { timeout: 30_000, interval: 5 });
  db.exec('BEGIN IMMEDIATE');
  await sleep(500);
  child.kill('SIGINT');
  await sleep(LOCKED_MS);
  db.exec('ROLLBACK');

  expect([await exitCode, batches.get()]).toEqual([130, 0]);
});
