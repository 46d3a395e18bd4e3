import type { ReactNode } from 'react';
import { Page } from '../../kit/layout/page.tsx';
import { ImportButton } from '../import-button.tsx';
import { Sections } from '../sections.tsx';
import { CalendarLosses } from './calendar-losses.tsx';
import { ClaimProblems } from './claim-problems.tsx';
import { ExposureTable } from './exposure-table.tsx';
import { GivenLosses } from './given-losses.tsx';
import { Indices } from './indices.tsx';
import { ClaimLedger, PolicyLedger } from './ledgers.tsx';
import { Overview } from './overview.tsx';
import { PremiumSection } from './premium-section.tsx';
import { RatingPlan } from './rating-plan.tsx';
import { Ratios } from './ratios.tsx';
import { Reconciliation } from './reconciliation.tsx';

import './data.css';

const SECTIONS = [
  { slug: 'overview', label: 'Overview', content: <Overview /> },
  {
    slug: 'premium',
    label: 'Premium',
    content: <PremiumSection />,
    printed: (
      <>
        <ExposureTable />
        <Reconciliation />
      </>
    ),
  },
  {
    slug: 'losses',
    label: 'Losses',
    content: (
      <>
        <CalendarLosses />
        <GivenLosses />
      </>
    ),
  },
  { slug: 'ratios', label: 'Ratios', content: <Ratios /> },
  { slug: 'plan', label: 'Rating plan', content: <RatingPlan /> },
  { slug: 'indices', label: 'Indices', content: <Indices /> },
  {
    slug: 'ledgers',
    label: 'Ledgers',
    content: (
      <>
        <ClaimProblems />
        <PolicyLedger />
        <ClaimLedger />
      </>
    ),
  },
];

export default function DataStep(): ReactNode {
  return (
    <Page
      title="Data"
      lead="What the book holds. Every scenario is worked on it."
      actions={<ImportButton />}
    >
      <Sections sections={SECTIONS} />
    </Page>
  );
}
