import type { Worker } from 'node:worker_threads';
import { limitExceeded } from '../../actuarial/failure.ts';
import type { BookView } from '../../db/book/view.ts';
import { Stopping } from '../errors.ts';
import { startWorker } from '../start-worker.ts';
import { unpackError } from '../thrown.ts';
import type { Job, Order, Report, Results, Setup } from './messages.ts';
import { Turns } from './turns.ts';

export interface PoolOptions {
  /** The database's file, which is created if it is not there. */
  readonly db: string;
  /** How many threads work large books, beside the main one. Default: 2. */
  readonly threads?: number;
  /** The size from which a book is large. Default: 16 MiB, about 300,000 ledger records. */
  readonly largeBookBytes?: number;
  /** The most that each thread keeps of books and results. Default: a quarter of the machine's. */
  readonly memoryBytes?: number;
  /** Of the threads' own logs, on standard error. Default: "info". */
  readonly logLevel?: string;
}

/** The thread that holds this book, or with no book, the one with the fewest jobs and books. */
export interface Place {
  readonly bookId?: string;
}

/** The threads that work large books. A book stays on one, which holds its ledgers and results. */
export class ThreadPool {
  readonly #threads: readonly Thread[];
  readonly #homes = new Map<string, Thread>();
  readonly #largeBookBytes: number;

  /** Each thread starts when it is first needed. */
  constructor({
    db,
    threads = 2,
    largeBookBytes = 16 * 2 ** 20,
    memoryBytes,
    logLevel,
  }: PoolOptions) {
    this.#largeBookBytes = largeBookBytes;
    const setup = { db, memoryBytes, logLevel };
    this.#threads = Array.from({ length: threads }, () => new Thread(setup));
  }

  /** Starts the first thread now, so that the first large book does not wait for it. */
  warm(): void {
    this.#threads[0]!.start();
  }

  /** That of the first large book. Undefined if there is none, and the main thread will do. */
  async placeFor(books: readonly BookView[]): Promise<Place | undefined> {
    const turns = new Turns();
    for (const book of books) {
      if ((await book.bytes()) >= this.#largeBookBytes) return { bookId: book.id };
      await turns.next();
    }
    return undefined;
  }

  run<Given extends Job>({ bookId }: Place, job: Given): Promise<Results[Given['task']]> {
    const thread =
      bookId === undefined
        ? this.#least((one) => one.jobs + this.#booksOn(one))
        : this.#homeOf(bookId);
    return thread.run(job) as Promise<Results[Given['task']]>;
  }

  async close(): Promise<void> {
    await Promise.all(this.#threads.map((thread) => thread.close()));
  }

  #homeOf(bookId: string): Thread {
    const home = this.#homes.get(bookId) ?? this.#least((one) => this.#booksOn(one));
    this.#homes.set(bookId, home);
    return home;
  }

  #booksOn(thread: Thread): number {
    return [...this.#homes.values()].filter((home) => home === thread).length;
  }

  #least(load: (thread: Thread) => number): Thread {
    return this.#threads.reduce((least, thread) => (load(thread) < load(least) ? thread : least));
  }
}

interface Waiting {
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** One worker and the jobs that it owes. If it dies they fail, and the next job starts another. */
class Thread {
  readonly #setup: Setup;
  readonly #waiting = new Map<number, Waiting>();
  #worker: Worker | undefined;
  #lastId = 0;
  #closed = false;

  constructor(setup: Setup) {
    this.#setup = setup;
  }

  get jobs(): number {
    return this.#waiting.size;
  }

  start(): Worker {
    if (this.#worker) return this.#worker;

    let cause: unknown = new Stopping();
    this.#worker = startWorker('calculator', { workerData: this.#setup })
      .on('message', (report: Report) => this.#settle(report))
      .on('error', (error) => (cause = explained(error)))
      .on('exit', () => this.#failAll(cause));
    // The listener is what keeps a server running, and a server that fails to start must exit.
    this.#worker.unref();
    return this.#worker;
  }

  run(job: Job): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.#closed) throw new Stopping();
      const id = ++this.#lastId;
      this.start().postMessage({ id, job } satisfies Order);
      this.#waiting.set(id, { resolve, reject });
    });
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#worker?.terminate();
  }

  #settle(report: Report): void {
    const waiting = this.#waiting.get(report.id)!;
    this.#waiting.delete(report.id);
    if ('result' in report) waiting.resolve(report.result);
    else waiting.reject(unpackError(report));
  }

  #failAll(cause: unknown): void {
    this.#worker = undefined;
    for (const waiting of this.#waiting.values()) waiting.reject(cause);
    this.#waiting.clear();
  }
}

function explained(error: NodeJS.ErrnoException): Error {
  if (error.code !== 'ERR_WORKER_OUT_OF_MEMORY') return error;
  return limitExceeded(
    'The calculation needs more memory than the server has. Ask for less at once.',
  );
}
