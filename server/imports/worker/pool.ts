import type { Worker } from 'node:worker_threads';
import { limitExceeded } from '../../../actuarial/failure.ts';
import { startWorker } from '../../start-worker.ts';
import { unpackError } from '../../thrown.ts';
import type { Job, Order, Report, Results } from './messages.ts';

interface Listeners {
  readonly signal?: AbortSignal;
  readonly onProgress: (share: number) => void;
  /** Told of each batch as it is begun, so that it can be discarded whatever becomes of the worker. */
  readonly onBatch: (id: number) => void;
}

interface Pool {
  /** Starts a worker, if none is waiting, while a file is still on its way. */
  readonly warm: () => void;
  /** From now on a worker is always waiting, since starting one takes longer than most files. */
  readonly standBy: () => void;
  readonly run: <Task extends keyof Results>(
    job: Job<Task>,
    listeners: Listeners,
  ) => Promise<Results[Task]>;
  readonly close: () => Promise<void>;
}

/** Further files wait their turn, which bounds the memory that imports take. */
const MOST_AT_ONCE = 2;
const HEAP_MEGABYTES = 4096;
/** Long enough to read a preview and then import. A waiting worker does not hold the process open. */
const IDLE_MS = 120_000;
/** A cancelled worker stops by itself between blocks, but cannot while it unpacks a workbook. */
const GRACE_MS = 2000;

export function openPool(): Pool {
  const whenThereIsRoom = atMost(MOST_AT_ONCE);
  const alive = new Set<Worker>();
  let idle: { worker: Worker; expiry?: NodeJS.Timeout } | undefined;
  let standsBy = false;

  function start(): Worker {
    const worker = startWorker('reader', {
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES },
    });
    alive.add(worker);
    // A job hears of its own worker's error. One that fails while it waits is simply replaced.
    worker.on('error', () => undefined);
    return worker.once('exit', () => {
      alive.delete(worker);
      if (idle?.worker === worker) takeIdle();
    });
  }

  function takeIdle(): Worker | undefined {
    const { worker, expiry } = idle ?? {};
    clearTimeout(expiry);
    idle = undefined;
    return worker;
  }

  function keep(worker: Worker): void {
    if (idle || !alive.has(worker)) return void worker.terminate();
    worker.unref();
    idle = { worker, expiry: setTimeout(renew, IDLE_MS).unref() };
  }

  /** A worker that has read a file holds on to memory, so an unused one takes its place. */
  function renew(): void {
    void takeIdle()?.terminate();
    if (!standsBy) return;
    idle = { worker: start() };
    idle.worker.unref();
  }

  return {
    warm() {
      if (alive.size === 0) keep(start());
    },
    standBy() {
      standsBy = true;
      if (alive.size === 0) renew();
    },
    run: (job, listeners) =>
      whenThereIsRoom(async () => {
        listeners.signal?.throwIfAborted();
        const worker = takeIdle() ?? start();
        worker.ref();
        const outcome = await runOn(worker, job, listeners);
        keep(worker);
        listeners.signal?.throwIfAborted();
        if (outcome.type === 'failed') throw unpackError(outcome);
        return outcome.result as Results[typeof job.task];
      }),
    async close() {
      standsBy = false;
      await Promise.all([...alive].map((worker) => worker.terminate()));
    },
  };
}

type Outcome = Extract<Report, { type: 'done' | 'failed' }>;

async function runOn(
  worker: Worker,
  job: Job,
  { signal, onProgress, onBatch }: Listeners,
): Promise<Outcome> {
  const cancelled = new Int32Array(new SharedArrayBuffer(4));
  const { promise, resolve, reject } = withResolvers<Outcome>();
  let grace: NodeJS.Timeout | undefined;
  let error: NodeJS.ErrnoException | undefined;
  let isStoring = false;

  function cancel(): void {
    Atomics.store(cancelled, 0, 1);
    // Ending a thread while SQLite waits for a lock can abort the whole process.
    grace = setTimeout(() => void (isStoring || worker.terminate()), GRACE_MS);
  }
  function onMessage(report: Report): void {
    if (report.type === 'progress') onProgress(report.share);
    else if (report.type === 'storing') isStoring = true;
    else if (report.type === 'batch') onBatch(report.id);
    else resolve(report);
  }
  const onError = (thrown: Error): void => void (error = thrown);
  function onExit(): void {
    const isTooLarge = error?.code === 'ERR_WORKER_OUT_OF_MEMORY';
    if (isTooLarge)
      reject(
        limitExceeded(
          `${job.options.name} needs more memory than an import may use: save its sheets as CSV, or import it in parts`,
        ),
      );
    else reject(signal?.reason ?? error ?? new Error('The import was stopped'));
  }

  worker.on('message', onMessage).on('error', onError).on('exit', onExit);
  signal?.addEventListener('abort', cancel);
  worker.postMessage({ job, cancelled } satisfies Order);
  try {
    return await promise;
  } finally {
    clearTimeout(grace);
    signal?.removeEventListener('abort', cancel);
    worker.off('message', onMessage).off('error', onError).off('exit', onExit);
  }
}

/** Node 20 has no Promise.withResolvers. */
function withResolvers<T>(): {
  promise: Promise<T>;
  resolve: (value: T) => void;
  reject: (reason: unknown) => void;
} {
  let settlers!: { resolve: (value: T) => void; reject: (reason: unknown) => void };
  const promise = new Promise<T>((resolve, reject) => (settlers = { resolve, reject }));
  return { promise, ...settlers };
}

function atMost(places: number): <T>(work: () => Promise<T>) => Promise<T> {
  const waiting: (() => void)[] = [];
  return async (work) => {
    if (places > 0) places--;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    try {
      return await work();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else places++;
    }
  };
}
