import { useMemo } from 'react';

/** Plain data that stays the same object until its content changes. Each reply is all new objects. */
export function useSteady<T extends object>(value: T): T {
  const json = JSON.stringify(value);
  return useMemo(() => JSON.parse(json) as T, [json]);
}
