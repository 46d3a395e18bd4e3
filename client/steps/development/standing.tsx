import { use, type ReactNode } from 'react';
import { Link } from 'wouter';
import { Button } from '../../kit/control/button.tsx';
import { AMOUNT } from '../../kit/format/format.ts';
import { Badge } from '../../kit/layout/notes.tsx';
import type { PathValue } from '../../live/assumption-paths.ts';
import { AssumptionsContext, useAssumptions } from '../../live/use-assumptions.ts';
import { useWorkbench } from '../../live/workbench.ts';
import { useSegment } from '../use-segment.ts';
import { MEASURE_NAMES, originName } from './names.ts';
import type { Triangle } from './queries.ts';
import { lossSelections, type Selections } from './selections.ts';
import { MONTHS_IN } from '../calendar.ts';
import { isOfLosses, type View } from './view.ts';

interface Props {
  readonly view: View;
  /** The scenario's own view. */
  readonly used: View | null;
  readonly triangle: Triangle | undefined;
  readonly selections: Selections;
  readonly onReturn: () => void;
}

/** Says whether what is on the screen is what the scenario uses, and offers to make it so. */
export function Standing(props: Props): ReactNode {
  const { isTrial, typed } = props.selections;
  const { scenario } = useWorkbench();
  const { inWords } = useSegment();
  const segment = inWords ? `, for ${inWords}` : '';
  if (isTrial) return <Trial {...props} segment={segment} />;

  const ratios = typed('adjustForGrowth') ? 'growth-free' : 'observed';
  return (
    <div className="standing" role="status" aria-label="Use in the scenario">
      {scenario ? <Badge tone="good">In the scenario</Badge> : <Badge>No scenario yet</Badge>}
      <p>
        {scenario
          ? `${scenario.name} develops these ${describe(props.view)}${segment}, on ${ratios} link ratios.`
          : 'Your first selection starts one, on this triangle.'}
      </p>
    </div>
  );
}

function Trial(props: Props & { readonly segment: string }): ReactNode {
  const { view, used, triangle, selections, segment, onReturn } = props;
  const { scenario, hrefOf } = useWorkbench();
  const { set } = useAssumptions();
  const { typed } = use(AssumptionsContext)!;

  async function adopt(triangle: Triangle): Promise<void> {
    const cleared = lossSelections(typed).filter(
      ({ path }) => !selections.fields.some((field) => field.path === path),
    );
    await set([
      ...experienceOf(view),
      ...(view.grain === (used?.grain ?? 'YEAR') ? [] : periodsOf(triangle)),
      ...cleared.map(({ path }) => ({ path, value: null })),
      ...selections.fields,
    ]);
    onReturn();
  }

  const uses = scenario ? `${scenario.name} uses` : 'A scenario would use';
  return (
    <div className="standing" data-trial role="status" aria-label="Use in the scenario">
      <Badge tone="caution">Not in the scenario</Badge>
      <p>
        {`Selections here are a trial${segment}, and are not saved. `}
        {used ? `${uses} ${describe(used)}.` : 'A scenario needs paid or reported losses.'}
        {view.measure === 'WRITTEN_PREMIUM' && (
          <>
            {' '}
            Its premium is developed under <Link href={hrefOf('premium-trend')}>Premium trend</Link>
            .
          </>
        )}
      </p>
      {used && <Button onClick={onReturn}>Show that</Button>}
      {isOfLosses(view) && !view.asOf && triangle && (
        <Button
          kind="primary"
          edits
          title="This triangle and the selections made on it replace the scenario's"
          onClick={() => void adopt(triangle)}
        >
          Use this instead
        </Button>
      )}
    </div>
  );
}

function describe(view: View): string {
  return [
    `${MEASURE_NAMES[view.measure].toLowerCase()} by ${originName(view)}`,
    view.netOfRecoveries && 'net of recoveries',
    view.withAlae && 'with ALAE',
    view.largeLossLimit !== null && `limited to ${AMOUNT.show(view.largeLossLimit)} a claim`,
  ]
    .filter(Boolean)
    .join(', ');
}

function experienceOf(view: View): PathValue[] {
  const parts = ['measure', 'basis', 'netOfRecoveries', 'withAlae', 'largeLossLimit'] as const;
  return parts.map((part) => ({ path: `experience/${part}`, value: view[part] || null }));
}

/** A scenario takes its grain from its periods, which end with the last origin that is over. */
function periodsOf({ grain, origins, ages, values }: Triangle): PathValue[] {
  const isOver = (_: string, row: number): boolean =>
    ages.some((age, column) => age >= MONTHS_IN[grain] && values[row]![column] !== null);
  const to = grain === 'YEAR' ? null : (origins.findLast(isOver) ?? origins.at(-1));
  return [
    { path: 'experience/from', value: null },
    { path: 'experience/to', value: to },
    { path: 'experience/weights', value: null },
  ];
}
