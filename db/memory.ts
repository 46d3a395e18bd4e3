import { totalmem } from 'node:os';
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

// What is remembered about a book depends on what was asked of it: one segment is a second copy of
// its ledger. No estimate from the stored data can bound that, so the thread's memory is measured.

const CHECK_MS = 1000;
/** Shedding goes this far below the bound, so that the next check does not start it again. */
const SHED_TO = 0.8;
/** V8 has a limit of its own for objects, and ends a thread that reaches it. */
const SHARE_OF_HEAP = 0.75;

/** A quarter of what the machine or its container has, since a server has three threads. */
export function defaultMemoryBytes(): number {
  return Math.min(totalmem(), process.constrainedMemory() || Infinity) / 4;
}

/**
 * Holds this thread's objects and arrays to `mostBytes` between calculations, until the returned
 * function is called. `shed` lets go of some of them, and answers false once there are none.
 */
export function boundMemory(mostBytes: number, shed: () => boolean): () => void {
  function fullness(): number {
    const { used_heap_size: objects, external_memory, heap_size_limit } = getHeapStatistics();
    const ofHeap = objects / (heap_size_limit * SHARE_OF_HEAP);
    return Math.max((objects + external_memory) / mostBytes, ofHeap);
  }

  function check(): void {
    if (fullness() <= 1) return;
    do collectGarbage();
    while (fullness() > SHED_TO && shed());
  }

  const timer = setInterval(check, CHECK_MS).unref();
  return () => clearInterval(timer);
}

/** Until it has run, garbage cannot be told from what is held. */
export function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  collect();
  // Arrays are freed in the background, and a collection first waits for those of the last.
  collect();
}
