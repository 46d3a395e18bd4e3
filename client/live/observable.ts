import { useSyncExternalStore } from 'react';

/** A value that lives outside React, and that components can watch. */
export interface Observable<T> {
  readonly get: () => T;
  readonly set: (value: T) => void;
  /** Returns the function that stops watching. */
  readonly watch: (listener: () => void) => () => void;
}

export function observable<T>(initial: T): Observable<T> {
  const listeners = new Set<() => void>();
  let present = initial;

  return {
    get: () => present,
    set(value) {
      if (value === present) return;
      present = value;
      for (const listener of [...listeners]) listener();
    },
    watch(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

export function useObserved<T>({ watch, get }: Observable<T>): T {
  return useSyncExternalStore(watch, get);
}
