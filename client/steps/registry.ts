import { GitCompareArrows, History, type LucideIcon } from 'lucide-react';
import { lazy, type ComponentType } from 'react';

export interface Step {
  /** Its place in the address. In capitals and with underscores, it names the step's readiness. */
  readonly slug: string;
  readonly label: string;
  readonly Screen: ComponentType;
  /** For a step that has no readiness. It stands apart in the rail, and out of the printed report. */
  readonly icon?: LucideIcon;
}

/**
 * The steps of a review, in order: data, rate-level, premium-trend, development, loss-trend,
 * indication, growth-check, compare, history. Each screen's code loads when it is first shown.
 */
// prettier-ignore
export const STEPS: readonly Step[] = [
  { slug: 'data', label: 'Data', Screen: lazy(() => import('./data/data-step.tsx')) },
  { slug: 'rate-level', label: 'Rate level', Screen: lazy(() => import('./rate-level/rate-level-step.tsx')) },
  { slug: 'premium-trend', label: 'Premium trend', Screen: lazy(() => import('./premium-trend/premium-trend-step.tsx')) },
  { slug: 'development', label: 'Development', Screen: lazy(() => import('./development/development-step.tsx')) },
  { slug: 'loss-trend', label: 'Loss trend', Screen: lazy(() => import('./loss-trend/loss-trend-step.tsx')) },
  { slug: 'indication', label: 'Indication', Screen: lazy(() => import('./indication/indication-step.tsx')) },
  { slug: 'growth-check', label: 'Growth check', Screen: lazy(() => import('./growth-check/growth-check-step.tsx')) },
  { slug: 'compare', label: 'Compare', icon: GitCompareArrows, Screen: lazy(() => import('./compare/compare-step.tsx')) },
  { slug: 'history', label: 'History', icon: History, Screen: lazy(() => import('./history/history-step.tsx')) },
];
