import type { ReactNode } from 'react';
import { Notes } from '../../kit/layout/notes.tsx';
import { Panel } from '../../kit/layout/page.tsx';
import { filled, lossColumns, premiumColumns, ratioColumns } from './exhibit-columns.ts';
import { WEIGHT_SHARE } from './exhibit-columns.ts';
import { CREDIBILITY_LINES, LINES, LOSS_RATIO_LINES, PURE_PREMIUM_LINES } from './exhibit-lines.ts';
import { isWeighted, type Review } from './exhibits.ts';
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
