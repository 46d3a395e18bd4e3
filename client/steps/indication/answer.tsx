import type { ReactNode } from 'react';
import { CHANGE, MONEY, PERCENT } from '../../kit/format/format.ts';
import { Headlines } from '../../kit/layout/figures.tsx';
import { Notes } from '../../kit/layout/notes.tsx';
import { Panel } from '../../kit/layout/page.tsx';
import { assumptionIn, workingIn, type Review } from './exhibits.ts';
import { notesAt } from './placed-notes.ts';

const EXPENSES = [
  'provisions/fixedExpenseRatio',
  'provisions/variableExpenseRatio',
  'provisions/profitProvision',
];
const LOSSES_ONLY =
  'No underwriting expense or profit is provided for, so this change would only cover losses.';

/** What the exhibit comes to. */
export function Answer({ review: { exhibits, of } }: { review: Review }): ReactNode {
  const { indication, pureLossTrend } = exhibits;
  if (!indication) return null;
  const { permissibleLossRatio, credibility, indicatedRate, currentRate } = indication;
  const provided = EXPENSES.some((path) => assumptionIn(exhibits, path)?.source === 'TYPED');

  const figures = [
    {
      label: 'Indicated change',
      value: indication.indicatedChange,
      format: CHANGE,
      working: workingIn(of, 'indication/indicatedChange'),
      detail: 'by loss ratio',
    },
    {
      label: 'After credibility',
      value: indication.credibilityWeightedChange,
      format: CHANGE,
      working: workingIn(of, 'indication/credibilityWeightedChange'),
      detail: `${PERCENT.show(credibility)} credible`,
    },
    {
      label: 'Loss and LAE ratio',
      value: indication.lossRatio,
      format: PERCENT,
      working: workingIn(of, 'indication/lossRatio'),
      detail: `${PERCENT.show(permissibleLossRatio)} permissible`,
    },
    {
      label: 'Indicated rate',
      value: indicatedRate,
      format: MONEY,
      working: workingIn(of, 'indication/indicatedRate'),
      detail:
        currentRate === null ? 'needs exposure' : `${MONEY.show(currentRate)} at current rates`,
    },
    {
      label: 'Pure loss trend',
      value: pureLossTrend,
      format: CHANGE,
      working: workingIn(of, 'pureLossTrend'),
      detail: 'net of premium trend',
    },
  ];

  return (
    <Panel>
      <Headlines figures={figures} />
      <Notes
        notes={[...(provided ? [] : [{ message: LOSSES_ONLY }]), ...notesAt('answer', exhibits)]}
      />
    </Panel>
  );
}
