import { growthCheck } from '../../../actuarial/comparison/growth-check.ts';
import { outcome } from '../../../actuarial/indication/outcome.ts';
import type { Content } from '../spreadsheet/cell.ts';
import type { Page } from '../spreadsheet/page.ts';
import type { Ground } from './ground.ts';

export function growthCheckSheet(page: Page, { subject: { book, exhibits } }: Ground): void {
  page.heading('What growth does to the indication');
  if (!book) {
    page.prose(
      'There is no growth check. A sign-off does not freeze one, and this version of Onlevel does not reproduce the numbers that were signed.',
    );
    return;
  }
  const { value: check, failure } = outcome(() => growthCheck(book, exhibits.assumptions));
  if (failure) return page.prose(`There is no growth check. ${failure.message}.`);

  page.line('Standard methods', change(check.standardChange), 'Every correction off');
  for (const { label, change: effect, applied, overridden } of check.effects) {
    const state = applied
      ? 'Corrected'
      : overridden
        ? 'Overridden by a selection'
        : 'Not corrected';
    page.line(label, change(effect), `${state} in this scenario`);
  }
  page.line('Corrected for growth', change(check.correctedChange), 'Every correction on', true);
  page.line('This scenario', change(check.scenarioChange), 'As exported');
  page.remark(
    'Onlevel worked these when it made this workbook, by pricing the same data with each combination of corrections; an effect is its average over them. They do not follow changes to the other sheets.',
  );

  page.heading('Findings');
  for (const { label, sentence } of check.effects) page.prose(`${label}. ${sentence}`);
  for (const { message } of check.notes()) page.prose(message);
}

function change(value: number): Content {
  return { kind: 'REPORTED', value, unit: 'CHANGE' };
}
