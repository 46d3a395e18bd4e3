import { use } from 'react';
import type { Schema } from '../graphql.ts';
import { partsOf } from '../live/field-path.ts';
import { AssumptionsContext } from '../live/use-assumptions.ts';

export interface Segment {
  /** The `segment` argument of a book's fields. Null for the whole book. */
  readonly segment: Schema<'SegmentInput'>[] | null;
  /** "territory 1, 2; class A" */
  readonly inWords: string | null;
}

/** The rating levels to which the open scenario is limited. */
export function useSegment(): Segment {
  const segment = [...use(AssumptionsContext)!.typed].flatMap(([path, levels]) => {
    const [group, variable] = partsOf(path);
    return group === 'segment' && variable ? { variable, levels: levels as string[] } : [];
  });
  if (segment.length === 0) return { segment: null, inWords: null };

  const limits = segment.map(({ variable, levels }) => `${variable} ${levels.join(', ')}`);
  return { segment, inWords: limits.join('; ') };
}
