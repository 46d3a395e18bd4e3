import { useState, type ReactNode } from 'react';
import { Segmented } from '../../kit/field/segmented.tsx';
import { Select } from '../../kit/field/select.tsx';
import { EmptyState } from '../../kit/layout/empty-state.tsx';
import { Page, Toolbar } from '../../kit/layout/page.tsx';
import { Pending } from '../../kit/layout/progress.tsx';
import { useWorkbench } from '../../live/workbench.ts';
import { NeedsScenario } from '../needs-scenario.tsx';
import { MEASURES, useCompareAddress, VIEWS, type View } from './address.ts';
import { Differences } from './differences.tsx';
import { Sensitivity, type Ranges } from './sensitivity.tsx';
import { Signed } from './signed.tsx';
import { WhatIf, type Trials } from './what-if.tsx';

const LEADS: Record<View, string> = {
  differences: 'This scenario against another or a sign-off, and why their indications differ.',
  signed: "A sign-off's exhibits, as they stood on the day.",
  sensitivity: 'How much each assumption matters to the indication.',
  'what-if': 'Price a change before making it.',
};

export default function CompareStep(): ReactNode {
  const { scenario } = useWorkbench();
  const address = useCompareAddress();
  const { view, measure, other, others } = address;
  // Held here, so that they outlast a look at another view.
  const stated = useState<Ranges>([]);
  const trials = useState<Trials>(new Map());
  if (!address.loaded) return <Pending problem={address.problem} />;

  function content(): ReactNode {
    if (view === 'signed')
      return other?.signOffId ? (
        <Signed key={other.value} id={other.signOffId} of={other} />
      ) : (
        <EmptyState
          title="Nothing has been signed off"
          message="A sign-off freezes a scenario's exhibits under a name. The scenario's menu, in the top bar, makes one."
        />
      );
    if (!scenario) return <NeedsScenario />;
    if (view === 'sensitivity') return <Sensitivity measure={measure} stated={stated} />;
    if (view === 'what-if') return <WhatIf measure={measure} trials={trials} />;
    return other ? (
      <Differences key={other.value} other={other} measure={measure} />
    ) : (
      <EmptyState
        title="There is nothing to compare with yet"
        message="Copy this scenario, or sign it off, from its menu in the top bar. Sensitivity and What if need neither."
      />
    );
  }

  const choosesOther = other && (view === 'differences' || view === 'signed');
  const choosesMeasure = scenario && view !== 'signed' && (view !== 'differences' || other);

  return (
    <Page
      title="Compare"
      lead={LEADS[view]}
      actions={
        <Segmented label="View" hideLabel choices={VIEWS} value={view} onChange={address.setView} />
      }
    >
      {(choosesOther || choosesMeasure) && (
        <Toolbar>
          {choosesOther && (
            <Select
              label={view === 'signed' ? 'Sign-off' : 'Compare with'}
              choices={others}
              value={other.value}
              onChange={address.setOther}
            />
          )}
          {choosesMeasure && (
            <Segmented
              label="Indication"
              choices={MEASURES}
              value={measure}
              onChange={address.setMeasure}
            />
          )}
        </Toolbar>
      )}
      {content()}
    </Page>
  );
}
