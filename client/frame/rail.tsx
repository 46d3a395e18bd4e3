import { Circle, CircleCheck, CircleDashed, Printer, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useWorkbench } from '../live/workbench.ts';
import { STEPS } from '../steps/registry.ts';
import { REPORT } from './address.ts';
import type { OpenScenario } from './queries.ts';

interface Props {
  readonly slug: string;
  readonly readiness: OpenScenario['readiness'] | undefined;
}

/** The steps of the review, each with whether it is ready and what it lacks. */
export function Rail({ slug: open, readiness }: Props): ReactNode {
  const { hrefOf } = useWorkbench();

  function entry({
    slug,
    label,
    icon,
  }: {
    slug: string;
    label: string;
    icon?: LucideIcon;
  }): ReactNode {
    const state = readiness?.find(({ step }) => step === slug.toUpperCase().replace('-', '_'));
    // What stops one step often stops the rest, and is said once.
    const isFirstToLack = state === readiness?.find(({ lacks }) => lacks === state?.lacks);
    const Icon = icon ?? (state ? (state.ready ? CircleCheck : CircleDashed) : Circle);

    return (
      <li key={slug}>
        <Link
          href={hrefOf(slug)}
          aria-current={slug === open ? 'page' : undefined}
          data-ready={state?.ready}
          title={state?.lacks ?? undefined}
        >
          <Icon />
          {label}
          {state && (
            <span className="visually-hidden">{state.ready ? ', ready' : ', not ready'}</span>
          )}
          {state?.lacks && isFirstToLack && <small>{state.lacks}</small>}
        </Link>
      </li>
    );
  }

  return (
    <nav className="rail screen-only" aria-label="Steps">
      <ol>{STEPS.filter(({ icon }) => !icon).map(entry)}</ol>
      <ul>
        {STEPS.filter(({ icon }) => icon).map(entry)}
        {entry({ slug: REPORT, label: 'Report', icon: Printer })}
      </ul>
    </nav>
  );
}
