import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { openStore } from '../../db/store.ts';
import { LOCAL_USER } from '../../db/viewer.ts';

export const FIRST = { ...LOCAL_USER, id: 'first', name: 'First editor' };
export const SECOND = { ...LOCAL_USER, id: 'second', name: 'Second editor' };

export function temporaryPath() {
  const folder = mkdtempSync(join(tmpdir(), 'onlevel-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, 'onlevel.db');
}

/** A store on a new file, closed when the test ends. `as()` gives a fresh session each time. */
export async function temporaryStore(path = temporaryPath(), options = {}) {
  const store = await openStore(path, options);
  onTestFinished(() => store.close());
  const as = (viewer = FIRST) => store.session(viewer);
  const dataOf = async (id) => (await as().books.get(id)).data();
  return { store, path, as, dataOf };
}

export const paid = (origin, age, value, more = {}) => ({
  measure: 'PAID_LOSS',
  basis: 'ACCIDENT',
  origin,
  age,
  value,
  ...more,
});
