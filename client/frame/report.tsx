import { Printer } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from '../kit/control/button.tsx';
import { showMoment } from '../kit/format/moment.ts';
import { Page } from '../kit/layout/page.tsx';
import { ALONE, SurroundingsContext } from '../kit/surroundings.ts';
import { useWorkbench, WorkbenchContext } from '../live/workbench.ts';
import { STEPS } from '../steps/registry.ts';
import { Boundary } from './boundary.tsx';

const ON_PAPER = { ...ALONE, readOnly: true };

/** Every step of the review, one after another and at the width of a page. */
export function Report(): ReactNode {
  const workbench = useWorkbench();
  const { book, scenario } = workbench;
  const [now] = useState(() => showMoment(new Date().toISOString()));

  return (
    <div className="report">
      <Page
        title={`Rate review: ${book.name}`}
        lead={scenario ? `${scenario.name}, ${now}` : now}
        actions={
          <Button kind="primary" icon={Printer} onClick={() => print()}>
            Print
          </Button>
        }
      />
      <WorkbenchContext value={{ ...workbench, readOnly: true }}>
        <SurroundingsContext value={ON_PAPER}>
          {STEPS.filter(({ icon }) => !icon).map(({ slug, Screen }) => (
            <Boundary key={slug}>
              <Screen />
            </Boundary>
          ))}
        </SurroundingsContext>
      </WorkbenchContext>
    </div>
  );
}
