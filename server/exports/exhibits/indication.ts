import type { Figure } from '../../../actuarial/working/figure.ts';
import { formula } from '../../../actuarial/working/formula.ts';
import type { Page } from '../spreadsheet/page.ts';
import { addTable, renamed } from '../spreadsheet/tables.ts';
import type { Ground } from './ground.ts';

const provision = (name: string): string => `assumptions/provisions/${name}`;

/** The numbered lines of each part, by their ids. A part ends in its result. */
const PARTS: Readonly<Record<string, readonly string[]>> = {
  'Loss ratio method': [
    'indication/experienceLossRatio',
    ...['largeLossLoad', 'catastropheLoad', 'laeRatio'].map(provision),
    'indication/lossRatio',
    ...['fixedExpenseRatio', 'variableExpenseRatio', 'profitProvision'].map(provision),
    'indication/permissibleLossRatio',
    'indication/indicatedChange',
  ],
  Credibility: [
    'assumptions/credibility/claimCount',
    'assumptions/credibility/standard',
    'indication/credibility',
    'pureLossTrend',
    'indication/complementYears',
    'assumptions/credibility/complement',
    'indication/credibilityWeightedChange',
  ],
  'Pure premium method': [
    'indication/currentRate',
    'indication/experiencePurePremium',
    'indication/purePremium',
    provision('fixedExpensePerExposure'),
    'indication/indicatedRate',
  ],
};

export function indication(page: Page, ground: Ground): void {
  const { figures } = ground;
  if (!figures.get('indication/indicatedChange')) return;
  addExperience(page, ground);

  // Lines are lettered, so that they are not taken for the table's columns.
  const letters = new Map<string, string>();
  const nameOf = ({ id, label }: Figure): string => letters.get(id) ?? label;
  for (const [title, ids] of Object.entries(PARTS)) {
    if (!figures.get(ids.at(-1)!)) continue;
    page.heading(title);
    for (const figure of figures.some(...ids)) {
      letters.set(figure.id, `(${String.fromCharCode(97 + letters.size)})`);
      const origin = page.originOf(figure, (part) => formula(renamed(part, nameOf)));
      const label = `${nameOf(figure)} ${figure.label}`;
      page.line(label, page.layout.show(figure), origin, figure.id === ids.at(-1));
    }
  }
}

function addExperience(page: Page, { figures, weighted }: Ground): void {
  const of = (root: string, field: string) => (period: string) => figures.get(root, period, field);
  const total = (id: string): { total?: Figure } => ({ total: figures.get(id) });
  addTable(page, {
    title: 'Experience, at the rate and cost level of the forecast',
    stub: 'Period',
    rows: figures.keys('losses/*/projected'),
    columns: [
      { header: 'Projected premium', entry: of('premium', 'projected'), ...total('premium/total') },
      { header: 'Projected losses', entry: of('losses', 'projected'), ...total('losses/total') },
      { header: 'Loss ratio', entry: of('indication', 'lossRatio') },
      {
        header: 'Projected exposure',
        entry: of('premium', 'projectedExposure'),
        ...total('indication/exposure'),
      },
      { header: 'Pure premium', entry: of('indication', 'purePremium') },
      ...(weighted ? [{ header: 'Share of weight', entry: of('losses', 'weight') }] : []),
      { header: 'Claim count', entry: of('losses', 'claimCount') },
    ],
  });
}
