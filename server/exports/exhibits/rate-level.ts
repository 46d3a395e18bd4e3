import { inputsOf } from '../../../actuarial/working/exhibit.ts';
import { onePlus } from '../../../actuarial/working/expression.ts';
import type { Figure } from '../../../actuarial/working/figure.ts';
import type { Page } from '../spreadsheet/page.ts';
import { addTable, type Column } from '../spreadsheet/tables.ts';
import type { Figures } from './figures.ts';
import type { Ground } from './ground.ts';

export function rateLevel(page: Page, { figures }: Ground): void {
  addRateChanges(page, figures);
  addTable(page, {
    title: 'Premium at current rates',
    stub: 'Period',
    rows: figures.keys('premium/*/onLevel'),
    columns: onLevelColumns(figures, 'premium'),
  });
  addGroups(page, figures, 'premium');
}

function addRateChanges(page: Page, figures: Figures): void {
  const current = figures.get('rates/currentIndex');
  if (!current) return;
  const changes = new Map(inputsOf(current).map((change) => [change.id, change]));
  addTable(page, {
    title: 'Rate changes',
    stub: 'Effective',
    rows: [...changes.keys()],
    label: (id) => dateOf(changes.get(id)!),
    columns: [
      { header: 'Rate change', entry: (id) => changes.get(id) },
      {
        header: 'Factor',
        entry: (id) => ({ kind: 'WORKED', expression: onePlus(changes.get(id)!), unit: 'FACTOR' }),
        note: '= 1 + (1)',
      },
    ],
  });
  if (changes.size === 0) page.heading('The book has no rate changes');
  page.line(current.label, page.layout.show(current), 'The product of every factor', true);
}

/** From booked premium to premium at current rates, of the periods whose ids start with `root`. */
export function onLevelColumns(figures: Figures, root: string): Column[] {
  const of = (field: string) => (period: string) => figures.get(root, period, field);
  const isRerated = figures.keys(`${root}/*/averageIndex`).length === 0;
  return [
    { header: 'Booked premium', entry: of('earned') },
    {
      header: 'Rebilled for in-force changes',
      entry: of('inForceAdjustment'),
      note: 'What in-force changes added to written premium, as a part of the index',
    },
    {
      header: 'Average rate index',
      entry: of('averageIndex'),
      note: "The sum of share × index over the period's rate level groups, below, and anything rebilled",
    },
    { header: 'On-level factor', entry: of('onLevelFactor') },
    {
      header: 'Premium at current rates',
      entry: of('onLevel'),
      note: isRerated
        ? "The book's exposure, rerated by Onlevel under the current plan"
        : undefined,
    },
  ];
}

export function addGroups(page: Page, figures: Figures, root: string): void {
  const places = figures.keys(`${root}/?/groups/*/share`);
  const rows = figures
    .keys(`${root}/*/averageIndex`)
    .flatMap((period) => places.map((place) => `${period}/groups/${place}`))
    .filter((group) => figures.get(root, group, 'share'));
  const index = (group: string): Figure => figures.get(root, group, 'index')!;

  addTable(page, {
    title: 'Rate level groups',
    stub: 'Period',
    rows,
    label: (group) => group.split('/')[0]!,
    columns: [
      {
        header: 'Latest change in effect',
        entry: (group) => inputsOf(index(group)).map(dateOf).at(-1) ?? 'None',
      },
      {
        header: 'Share of exposure',
        entry: (group) => figures.get(root, group, 'share'),
        note: "Measured by Onlevel from the dates of the changes, the policy term and the summary's on-level method",
      },
      {
        header: 'Rate index',
        entry: index,
        note: 'The product of the factors of the changes in effect',
      },
    ],
  });
}

/** A rate change's label ends in its date. */
function dateOf({ label }: Figure): string {
  return label.split(' ').at(-1)!;
}
