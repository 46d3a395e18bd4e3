import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openDatabase, transact } from '../../db/database.ts';
import { temporaryStore } from './temporary-store.ts';

const HOLD_THE_LOCK = `
  const { parentPort, workerData } = require('node:worker_threads');
  const db = new (require('better-sqlite3'))(workerData);
  db.exec('BEGIN IMMEDIATE; CREATE TABLE theirs (value)');
  parentPort.postMessage('locked');
  setTimeout(() => db.exec('COMMIT').close(), 200);`;

test("a write waits for another connection's, is done once, and leaves reads their long wait", async () => {
  const { path } = await temporaryStore();
  const db = openDatabase(path);
  onTestFinished(() => void db.$client.close());
  const usualWait = db.$client.pragma('busy_timeout');
  const other = new Worker(HOLD_THE_LOCK, { eval: true, workerData: path });
  await once(other, 'message');

  const write = vi.fn(() => db.$client.prepare('INSERT INTO theirs VALUES (1)').run().changes);
  expect(transact(db, write)).toBe(1);
  expect(write).toHaveBeenCalledOnce();
  expect(db.$client.pragma('busy_timeout')).toEqual(usualWait);
  await once(other, 'exit');
});
