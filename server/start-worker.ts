import { Worker, type WorkerOptions } from 'node:worker_threads';

/** Where each kind of thread starts, from this folder. The build names its file for the key. */
export const WORKERS = {
  calculator: 'threads/main.ts',
  reader: 'imports/worker/main.ts',
  storer: 'imports/storer/main.ts',
} as const;

/** A worker does not inherit tsx's hooks, so one that runs from the source registers them itself. */
export function startWorker(kind: keyof typeof WORKERS, options: WorkerOptions): Worker {
  const beside = (path: string): URL => new URL(path, import.meta.url);
  return import.meta.url.endsWith('.ts')
    ? new Worker(beside('from-source.mjs'), {
        ...options,
        argv: [beside(WORKERS[kind]).href],
        execArgv: [],
      })
    : new Worker(beside(`${kind}.cjs`), { ...options, execArgv: [] });
}
