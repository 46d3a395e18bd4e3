import { Failure } from '../actuarial/failure.ts';
import type { Download } from './download.ts';

/** A consistent copy of the whole database. */
export const BACKUP: Download = {
  path: '/api/backup',
  async write(file, { store, session }) {
    if (!session.viewer.admin) {
      throw new Failure('FORBIDDEN', 'Only an administrator can take a backup.');
    }
    await store.backup(file);
    const name = `onlevel-${new Date().toISOString().slice(0, 10)}.db`;
    return { name, contentType: 'application/vnd.sqlite3' };
  },
};
