import type { ReactNode } from 'react';
import { Page } from '../../kit/layout/page.tsx';
import { useBook } from '../../live/workbench.ts';
import { Sections } from '../sections.tsx';
import { AveragePremium } from './average-premium.tsx';
import { CompositeRating } from './composite-rating.tsx';
import { ExposureTrend } from './exposure-trend.tsx';
import { Mix } from './mix.tsx';
import { PremiumDevelopment } from './premium-development.tsx';
import { NAMES } from './queries.ts';
import { RelativityReview } from './relativity-review.tsx';

export default function PremiumTrendStep(): ReactNode {
  return (
    <Page
      title="Premium trend"
      lead="How premium at current rates moves, as the mix of business shifts."
    >
      <Sections
        sections={[
          { slug: 'trend', label: 'Average premium', content: <AveragePremium /> },
          { slug: 'mix', label: 'Mix and relativities', content: <MixSection /> },
          { slug: 'exposure', label: 'Exposure trend', content: <ExposureSection /> },
          { slug: 'development', label: 'Premium development', content: <PremiumDevelopment /> },
        ]}
      />
    </Page>
  );
}

function MixSection(): ReactNode {
  const currentPlan = useBook(NAMES).data?.ratingPlans.at(-1);
  const variables = [...new Set(currentPlan?.relativities.map(({ variable }) => variable))];
  return (
    <>
      <Mix />
      {variables.length > 0 && <RelativityReview variables={variables} />}
    </>
  );
}

function ExposureSection(): ReactNode {
  const indices = useBook(NAMES).data?.indices;
  return (
    <>
      <ExposureTrend indices={indices ?? []} />
      {indices && <CompositeRating indices={indices} />}
    </>
  );
}
