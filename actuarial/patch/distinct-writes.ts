import { badInput } from '../failure.ts';
import { sameValue, type Json, type Write } from './fields.ts';

/** Refuses a patch that gives one field two values: keeping either would lose the other in silence. */
export function distinctWrites(
  writes: readonly Write[],
  labelOf: (path: string, value: Json | null) => string,
  equalRepeats: 'ALLOWED' | 'REFUSED' = 'ALLOWED',
): Write[] {
  const seen = new Map<string, Json | null>();
  for (const [path, value] of writes) {
    const earlier = seen.get(path);
    if (earlier !== undefined && (equalRepeats === 'REFUSED' || !sameValue(earlier, value)))
      throw badInput(
        `${labelOf(path, value)} is given twice: ${JSON.stringify(earlier)} and ${JSON.stringify(value)}`,
      );
    seen.set(path, value);
  }
  return [...seen];
}
