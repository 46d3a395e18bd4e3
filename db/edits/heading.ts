import type { Subject } from '../tables.ts';
import { valueAt, type Fields } from '../../actuarial/patch/fields.ts';

/** Deleting removes only this field, so undoing a deletion brings everything back. */
export const EXISTS = 'exists';

/** The fields that say what a subject is, as against what it holds. */
export const HEADING_FIELDS: readonly string[] = [EXISTS, 'name', 'description'];

export function headingOf(fields: Fields): Pick<Subject, 'name' | 'description' | 'deleted'> {
  return {
    name: valueAt(fields, 'name') as string,
    description: valueAt(fields, 'description') as string | null,
    deleted: valueAt(fields, EXISTS) === null,
  };
}
