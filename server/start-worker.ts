import { Worker, type WorkerOptions } from 'node:worker_threads';

/**
 * Starts the `main` module beside the given one, from the source or from the build. A worker does
 * not inherit tsx's hooks, so one that runs from the source registers them itself.
 */
export function startWorkerBeside(moduleUrl: string, options: WorkerOptions): Worker {
  if (!moduleUrl.endsWith('.ts'))
    return new Worker(new URL('main.js', moduleUrl), { ...options, execArgv: [] });

  const argv = [new URL('main.ts', moduleUrl).href];
  return new Worker(new URL('from-source.mjs', import.meta.url), {
    ...options,
    argv,
    execArgv: [],
  });
}
