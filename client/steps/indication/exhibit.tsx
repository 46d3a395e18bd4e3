import type { ReactNode } from 'react';
import { CHANGE, MONEY, PERCENT } from '../../kit/format/format.ts';
import { Headlines } from '../../kit/layout/figures.tsx';
import { Notes } from '../../kit/layout/notes.tsx';
import { Panel } from '../../kit/layout/page.tsx';
import { filled, lossColumns, premiumColumns, ratioColumns } from './exhibit-columns.ts';
import { WEIGHT_SHARE } from './exhibit-columns.ts';
import { CREDIBILITY_LINES, LINES, LOSS_RATIO_LINES, PURE_PREMIUM_LINES } from './exhibit-lines.ts';
import { isWeighted, workingIn, type Review } from './exhibits.ts';
import { LinesTable } from './lines-table.tsx';
import { PeriodTable, WEIGHT, WeightedTable } from './period-tables.tsx';
import { notesAt } from './placed-notes.ts';
import './indication.css';

/** From earned premium and latest losses to the indicated change, as far as the review gets. */
export function Exhibit({ review }: { review: Review }): ReactNode {
  const { exhibits } = review;
  const premium = filled(premiumColumns(exhibits), review);
  const losses = filled(lossColumns(exhibits), review);
  const ratios = filled(ratioColumns(exhibits), review);
  const shares = isWeighted(exhibits) ? [WEIGHT_SHARE] : [];
  const numbering = [
    premium,
    losses,
    ratios,
    exhibits.losses ? [{ key: WEIGHT }] : [],
    shares,
    LINES,
  ]
    .flat()
    .map(({ key }) => key);
  const shared = { review, numbering };

  return (
    <>
      {exhibits.premium && (
        <Panel>
          <PeriodTable title="Projected premium" columns={premium} {...shared} />
          <Notes notes={notesAt('premium', exhibits)} />
        </Panel>
      )}
      {exhibits.losses && (
        <Panel>
          <PeriodTable title="Projected losses" columns={losses} {...shared} />
          <Notes notes={notesAt('losses', exhibits)} />
        </Panel>
      )}
      {exhibits.losses && (
        <Panel>
          <WeightedTable title="Ratios and weights" columns={[...ratios, ...shares]} {...shared} />
          <Notes notes={notesAt('weights', exhibits)} />
        </Panel>
      )}
      <Panel>
        <LinesTable
          title="Loss ratio method"
          lines={LOSS_RATIO_LINES}
          group="provisions"
          {...shared}
        />
        <Notes notes={notesAt('provisions', exhibits)} />
        <LinesTable title="Credibility" lines={CREDIBILITY_LINES} group="credibility" {...shared} />
        <Notes notes={notesAt('credibility', exhibits)} />
        <LinesTable title="Pure premium method" lines={PURE_PREMIUM_LINES} {...shared} />
        <Notes notes={notesAt('purePremium', exhibits)} />
      </Panel>
    </>
  );
}

/** What the exhibit comes to. */
export function Answer({ review: { exhibits, of } }: { review: Review }): ReactNode {
  const { indication, pureLossTrend } = exhibits;
  if (!indication) return null;
  const { permissibleLossRatio, credibility, indicatedRate, currentRate } = indication;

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
    </Panel>
  );
}
