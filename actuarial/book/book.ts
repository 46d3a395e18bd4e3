import { NO_CLAIMS, type ClaimLedger } from '../ledger/claim-ledger.ts';
import { NO_POLICIES, type PolicyLedger } from '../ledger/policy-ledger.ts';
import type { RatingPlan } from './rating-plan.ts';
import type {
  Cell,
  ExposureRow,
  GivenUltimate,
  IndexPoint,
  LossFigureRow,
  OperatingRow,
  RateChange,
} from './rows.ts';
import { settingsShape, type Settings } from './settings.ts';

/**
 * Everything known about one book of business, at one revision. An edit replaces only the parts
 * that it touches, so a result remembered for the others stays valid.
 */
export interface Book {
  readonly settings: Settings;
  /** By effective date. */
  readonly rateChanges: readonly RateChange[];
  /** By effective date. */
  readonly ratingPlans: readonly RatingPlan[];
  readonly exposures: readonly ExposureRow[];
  readonly cells: readonly Cell[];
  readonly ultimates: readonly GivenUltimate[];
  readonly operatingFigures: readonly OperatingRow[];
  readonly lossFigures: readonly LossFigureRow[];
  readonly indexPoints: readonly IndexPoint[];
  readonly policies: PolicyLedger;
  readonly claims: ClaimLedger;
}

export const EMPTY_BOOK: Book = {
  settings: settingsShape.parse({}),
  rateChanges: [],
  ratingPlans: [],
  exposures: [],
  cells: [],
  ultimates: [],
  operatingFigures: [],
  lossFigures: [],
  indexPoints: [],
  policies: NO_POLICIES,
  claims: NO_CLAIMS,
};
