import type { z } from 'zod';
import { Failure } from './failure.ts';

const MOST_PROBLEMS = 20;

/**
 * Parses input at the edge, once. A null field counts as left out. The failure names each bad
 * field by its path from `what`: `rateChanges[2].change: must be above -100% (got -1)`.
 */
export function parse<Shape extends z.ZodType>(
  shape: Shape,
  input: unknown,
  what = '',
): z.output<Shape> {
  const result = shape.safeParse(withoutNulls(input), { reportInput: true });
  if (result.success) return result.data;

  const { issues } = result.error;
  const problems = issues.slice(0, MOST_PROBLEMS).map((issue) => describe(issue, what));
  const tooLong = issues.some((issue) => issue.code === 'too_big' && issue.origin !== 'number');
  throw new Failure(tooLong ? 'LIMIT_EXCEEDED' : 'BAD_INPUT', problems.join('; '));
}

function describe({ path, message, input }: z.core.$ZodIssue, what: string): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`));
  const where = `${what}${steps.join('')}`.replace(/^\./, '');
  const got = typeof input === 'number' ? ` (got ${input})` : '';
  return `${where ? `${where}: ` : ''}${message}${got}`;
}

function withoutNulls(input: unknown): unknown {
  if (Array.isArray(input)) return input.map(withoutNulls);
  if (typeof input !== 'object' || input === null) return input ?? undefined;
  return Object.fromEntries(
    Object.entries(input)
      .filter(([, value]) => value != null)
      .map(([key, value]) => [key, withoutNulls(value)]),
  );
}
