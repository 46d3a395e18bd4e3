import { checkNumericLevels } from '../../actuarial/book/rating-plan.ts';
import { badInput, limitExceeded } from '../../actuarial/failure.ts';
import { LIMITS } from '../../actuarial/limits.ts';
import { checkTriangles } from '../../actuarial/losses/triangle/cells.ts';
import { amount, inWords } from '../../actuarial/phrases.ts';
import { sectionOf, valueAt, type Fields } from '../../actuarial/patch/fields.ts';
import { readCells } from './cell-fields.ts';
import { ledgerLength, LEDGERS } from './ledger-fields.ts';
import { readPlans } from './plan-fields.ts';
import { ROW_TABLES } from './row-fields.ts';

/** The rules that span several fields, for the sections that an edit has touched. */
export function checkBook(after: Fields, before: Fields): void {
  const touched = (name: string): boolean => after.get(name) !== before.get(name);

  if (valueAt(after, 'name') === null) throw badInput('A book needs a name');
  checkCount('rateChanges', sectionOf(after, 'rateChanges').size, LIMITS.rateChanges);
  for (const name of LEDGERS) checkCount(name, ledgerLength(after, name), LIMITS.ledgerRecords);
  for (const [name, { read }] of Object.entries(ROW_TABLES))
    if (touched(name)) checkCount(name, read(sectionOf(after, name)).length, LIMITS.rows);
  if (touched('cells')) checkTriangles(readCells(sectionOf(after, 'cells')));
  if (touched('ratingPlans'))
    readPlans(sectionOf(after, 'ratingPlans')).forEach(checkNumericLevels);
}

function checkCount(name: string, count: number, limit: number): void {
  if (count > limit)
    throw limitExceeded(
      `The book would hold ${amount(count)} records of ${inWords(name)}, and the limit is ${amount(limit)}`,
    );
}
