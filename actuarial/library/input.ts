import type { z } from 'zod';
import { badInput } from '../failure.ts';
import { parse } from '../parse.ts';

/** Parses a caller's input. No GraphQL stands before it to refuse a misspelt option, so this does. */
export function checked<Shape extends z.ZodType>(
  shape: Shape,
  input: z.input<Shape>,
  what: string,
): z.output<Shape> {
  const parsed = parse(shape, input, what);
  requireAllRead(input, parsed, what);
  return parsed;
}

function requireAllRead(given: unknown, read: unknown, path: string): void {
  if (!isStructure(given) || !isStructure(read)) return;
  for (const [key, value] of Object.entries(given)) {
    if (value == null) continue;
    const where = Array.isArray(given) ? `${path}[${key}]` : `${path}.${key}`;
    if (!Object.hasOwn(read, key)) throw badInput(`${where}: there is no such field`);
    requireAllRead(value, read[key], where);
  }
}

function isStructure(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}
