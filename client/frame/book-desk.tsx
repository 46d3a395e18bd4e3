import { lazy, Suspense, useMemo, useState, type ReactNode } from 'react';
import { FileDrop } from '../imports/file-drop.tsx';
import { SurroundingsContext, type Surroundings, type Working } from '../kit/surroundings.ts';
import { useSession } from '../live/session.ts';
import { useActivity } from '../live/use-activity.ts';
import { AssumptionsContext } from '../live/use-assumptions.ts';
import { useLiveBook, useLiveScenario } from '../live/use-live.ts';
import { usePresence } from '../live/use-presence.ts';
import { useSteady } from '../live/use-steady.ts';
import {
  WorkbenchContext,
  type ImportRequest,
  type Named,
  type Workbench,
} from '../live/workbench.ts';
import { STEPS } from '../steps/registry.ts';
import { addressOf } from './address.ts';
import { DeskMain } from './desk-main.tsx';
import { BARE_BOOK, OPEN_SCENARIO, type OpenBook } from './queries.ts';
import { Rail } from './rail.tsx';
import { BookBar } from './top-bar/book-bar.tsx';
import { useAssumptionValues } from './use-assumption-values.ts';
import { useEnsuredScenario } from './use-new-scenario.ts';
import { WorkingPanel } from './working/working-panel.tsx';
import './frame.css';

const ImportDialog = lazy(() => import('../imports/import-dialog.tsx'));

interface Props {
  readonly book: OpenBook;
  readonly scenario: Named | null;
  readonly scenarioMissing: boolean;
  readonly slug: string;
}

/** An open book: the bar, the rail and one step, with all that the step's hooks draw on. */
export function BookDesk({ book, scenario, scenarioMissing, slug }: Props): ReactNode {
  const { revisions } = useSession();
  const scenarioId = scenario?.id ?? null;
  const readOnly = book.role === 'VIEWER';
  const place = `${slug} ${scenarioId}`;
  const [importing, setImporting] = useState<ImportRequest>();
  const [opened, setOpened] = useState<{ place: string; working: Working; byKey: boolean }>();

  const live = useLiveScenario(OPEN_SCENARIO, { book: book.id, scenario: scenarioId });
  const bare = useLiveBook(BARE_BOOK, scenario ? null : book.id);
  const assumptions = useAssumptionValues(
    live.data,
    (live.data ?? bare.data?.firstAnswer)?.effectiveAssumptions,
  );
  const { colleagues, visit } = usePresence(book.id, scenarioId);
  const activity = useActivity({ bookId: book.id, scenarioId, history: book.history, colleagues });
  const ensureScenario = useEnsuredScenario(book.id, scenarioId);

  const { id, name, role, scenarios } = book;
  const open = useSteady({ book: { id, name, role }, scenario, scenarios, readOnly });
  const workbench = useMemo(
    (): Workbench => ({
      ...open,
      hrefOf: (step, inScenario = open.scenario?.id) => addressOf(open.book.id, step, inScenario),
      openImport: (request = {}) => setImporting(request),
      ensureScenario,
    }),
    [open, ensureScenario],
  );
  const surroundings = useMemo(
    (): Surroundings => ({
      readOnly,
      activity,
      visit,
      beginTyping: revisions.hold,
      openWorking: (working, by) => setOpened({ place, working, byKey: by === 'key' }),
    }),
    [readOnly, activity, visit, revisions, place],
  );

  const step = STEPS.find((one) => one.slug === slug);
  const summary = live.data ?? bare.data;

  return (
    <WorkbenchContext value={workbench}>
      <AssumptionsContext value={assumptions}>
        <SurroundingsContext value={surroundings}>
          <title>{`${step?.label ?? 'Report'} · ${book.name} · Onlevel`}</title>
          <div className="frame">
            <BookBar book={book} slug={slug} scenario={live} colleagues={colleagues} />
            <Rail slug={slug} readiness={summary?.readiness} />
            <DeskMain
              key={slug}
              step={step}
              loaded={summary !== undefined}
              problem={live.problem ?? bare.problem}
              scenarioMissing={scenarioMissing}
            />
            {opened?.place === place && (
              <WorkingPanel
                start={opened}
                version={`${book.revision} ${live.data?.revision}`}
                onClose={() => setOpened(undefined)}
              />
            )}
          </div>
          {!readOnly && (
            <FileDrop
              label={`Import into ${book.name}`}
              onFiles={(files) => setImporting(importing ?? { files })}
            />
          )}
          <Suspense>
            {importing && (
              <ImportDialog
                book={book}
                request={importing}
                onClose={() => setImporting(undefined)}
              />
            )}
          </Suspense>
        </SurroundingsContext>
      </AssumptionsContext>
    </WorkbenchContext>
  );
}
