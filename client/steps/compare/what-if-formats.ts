import {
  choicesOf,
  DATE,
  oneOf,
  PERIOD,
  type Format,
  type Value,
} from '../../kit/format/format.ts';
import { ON_LEVEL_METHODS } from '../conventions.ts';
import { EXPERIENCE_BASES, LOSS_MEASURES, WRITINGS } from '../indication/choices.ts';
import type { Assumption } from '../indication/exhibits.ts';
import { formatOfUnit } from '../units.ts';

const YES_OR_NO = oneOf(choicesOf({ true: 'Yes', false: 'No' }));

const BY_PATH = new Map<string, Format>([
  ['experience/basis', oneOf(EXPERIENCE_BASES)],
  ['experience/measure', oneOf(LOSS_MEASURES)],
  ['experience/from', PERIOD],
  ['experience/to', PERIOD],
  ['forecast/writing', oneOf(WRITINGS)],
  ['onLevelMethod', oneOf(ON_LEVEL_METHODS)],
]);

/** How an assumption is typed into a what-if. Null for one that is chosen only on its own step. */
export function formatOf({ path, value, unit }: Assumption): Format | null {
  if (typeof value === 'boolean') return YES_OR_NO;
  if (typeof value === 'number') return formatOfUnit(unit, value);
  return unit === 'DATE' ? DATE : (BY_PATH.get(path) ?? null);
}

export function toCell(value: unknown): Value | null {
  return typeof value === 'boolean' ? String(value) : ((value ?? null) as Value | null);
}

export function fromCell(typed: Value, { value }: Assumption): unknown {
  return typeof value === 'boolean' ? typed === 'true' : typed;
}
