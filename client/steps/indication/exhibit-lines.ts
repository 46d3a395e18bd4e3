import { AMOUNT, CHANGE, MONEY, PERCENT, type Format } from '../../kit/format/format.ts';
import type { AssumptionPath } from '../../live/assumption-paths.ts';
import type { Cell } from '../../kit/grid/column.ts';
import { assumptionIn, workingIn, type Indication, type Review } from './exhibits.ts';

// The numbered lines under the exhibit's columns. Werner and Modlin, appendices A and B.

type Result = Exclude<keyof Indication, 'periods'>;

interface LineLook {
  readonly label: string;
  readonly format: Format<number>;
  /** It cites columns and other lines as `{key}`. */
  readonly formula: string;
}

export type Line = LineLook &
  (
    | { readonly key: Result; readonly kind: 'step' | 'answer' }
    | { readonly key: AssumptionPath; readonly kind: 'assumption' }
  );

function step(key: Result, label: string, format: Format<number>, formula: string): Line {
  return { kind: 'step', key, label, format, formula };
}

function answer(key: Result, label: string, format: Format<number>, formula: string): Line {
  return { kind: 'answer', key, label, format, formula };
}

function given(key: AssumptionPath, label: string, format: Format<number>, formula: string): Line {
  return { kind: 'assumption', key, label, format, formula };
}

const LOADS =
  '[1 + {provisions/largeLossLoad}] × [1 + {provisions/catastropheLoad}] × [1 + {provisions/laeRatio}]';

// prettier-ignore
export const LOSS_RATIO_LINES = [
  step('experienceLossRatio', 'Projected loss ratio', PERCENT, 'Total of {indication.lossRatio}'),
  given('provisions/largeLossLoad', 'Large-loss load', PERCENT, 'Of capped losses'),
  given('provisions/catastropheLoad', 'Catastrophe load', PERCENT, 'Of other losses'),
  given('provisions/laeRatio', 'LAE ratio', PERCENT, 'Of losses'),
  step('lossRatio', 'Projected loss and LAE ratio', PERCENT, `{experienceLossRatio} × ${LOADS}`),
  given('provisions/fixedExpenseRatio', 'Fixed expense ratio', PERCENT, 'Of premium'),
  given('provisions/variableExpenseRatio', 'Variable expense ratio', PERCENT, 'Of premium'),
  given('provisions/profitProvision', 'Profit provision', PERCENT, 'Of premium'),
  step('permissibleLossRatio', 'Permissible loss ratio', PERCENT, '1 − {provisions/variableExpenseRatio} − {provisions/profitProvision}'),
  answer('indicatedChange', 'Indicated change', CHANGE, '[{lossRatio} + {provisions/fixedExpenseRatio}] ÷ {permissibleLossRatio} − 1'),
];

// prettier-ignore
export const CREDIBILITY_LINES = [
  given('credibility/claimCount', 'Claim count', AMOUNT, 'In the experience'),
  given('credibility/standard', 'Full credibility standard', AMOUNT, 'In claims'),
  step('credibility', 'Credibility', PERCENT, '√[{credibility/claimCount} ÷ {credibility/standard}], at most 1'),
  given('credibility/complement', 'Complement of credibility', CHANGE, 'The change that gets the remaining weight'),
  answer('credibilityWeightedChange', 'Credibility-weighted change', CHANGE, '{credibility} × {indicatedChange} + [1 − {credibility}] × {credibility/complement}'),
];

// prettier-ignore
export const PURE_PREMIUM_LINES = [
  step('purePremium', 'Pure premium with LAE', MONEY, `Total of {indication.purePremium} × ${LOADS}`),
  given('provisions/fixedExpensePerExposure', 'Fixed expense per exposure', MONEY, 'An amount'),
  answer('indicatedRate', 'Indicated rate', MONEY, '[{purePremium} + {provisions/fixedExpensePerExposure}] ÷ {permissibleLossRatio}'),
  step('currentRate', 'Current rate, projected', MONEY, 'Total of {premium.projected} ÷ total of {indication.exposure}'),
];

export const LINES = [...LOSS_RATIO_LINES, ...CREDIBILITY_LINES, ...PURE_PREMIUM_LINES];

/** A line as a review has it, to read. An assumption shows the digits that were chosen. */
export function lineCell(line: Line, { exhibits, of }: Review): Cell {
  const { format } = line;
  const [value, figure] =
    line.kind === 'assumption'
      ? [assumptionIn(exhibits, line.key)?.value, `assumptions/${line.key}`]
      : [exhibits.indication?.[line.key], `indication/${line.key}`];
  if (typeof value !== 'number') return { value: null, format };

  const typed = assumptionIn(exhibits, line.key)?.source === 'TYPED';
  return { value, format: typed ? asChosen(format) : format, working: workingIn(of, figure) };
}

/** 8.25% is not shown as 8.3% where someone typed it. */
export function asChosen(format: Format<number>): Format<number> {
  return { ...format, show: (value) => format.showChosen?.(value) ?? format.show(value) };
}
