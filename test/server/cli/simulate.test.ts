import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { onlevel, onlevelJson, scratch } from './command-line.ts';

test('simulate adds the book that its flags describe', async () => {
  const db = scratch().file('new.db');
  const flags = [
    '--policies',
    '400',
    '--growth',
    '-10%,0, 0.25',
    '--mix-drift',
    '-3%',
    '--rate-need',
    '12%',
    '--seed',
    '7',
  ];
  const { book, trueChange } = await onlevelJson(['simulate', 'steady', '--db', db, ...flags]);

  expect(trueChange).toBe(0.12);
  expect(book.description).toMatch(
    /400 policies over 3 years, whose growth is -10%, 0%, \+25%.*moves by -3%.*seed is 7/,
  );
  const { stdout } = await onlevel(['query', '{ books { name scenarios { name } } }', '--db', db]);
  expect(stdout).toMatch(/Simulated: growing book \(seed 7\)[^]*Base/);
});

test('simulate names a bad parameter before it makes a database', async () => {
  const db = scratch().file('new.db');
  const { code, stderr } = await onlevel(['simulate', '--db', db, '--severity-trend', '6']);
  expect([code, stderr]).toEqual([1, 'error: severityTrend: must be from -25% to 25% (got 6)\n']);
  expect(existsSync(db)).toBe(false);
});
