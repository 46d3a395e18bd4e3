import { badInput, limitExceeded } from '../actuarial/failure.ts';
import { LIMITS } from '../actuarial/limits.ts';

export interface Page {
  readonly limit: number;
  readonly offset: number;
}

export function checkedPage({ limit, offset }: Page): Page {
  if (limit < 0 || offset < 0) throw badInput('limit and offset must not be negative');
  if (limit > LIMITS.pageLength)
    throw limitExceeded(`limit is ${limit}, and a page holds at most ${LIMITS.pageLength}`);
  return { limit, offset };
}
