import { capitalised, inWords } from '../phrases.ts';
import type { Unit } from '../working/figure.ts';
import { inUnit } from '../working/formula.ts';
import { assumptionFields } from './assumption-fields.ts';
import { describeAssumption } from './assumption-labels.ts';
import type { Assumptions } from './assumptions.ts';
import { together, type Choice, type ChoiceSource, type Reasoned } from './choice.ts';
import { credibilityOf } from './credibility.ts';
import { outcome } from './outcome.ts';
import type { Review } from './review.ts';

export interface EffectiveAssumption {
  readonly path: string;
  readonly label: string;
  readonly value: unknown;
  /** The value, for people to read. */
  readonly text: string;
  readonly unit: Unit | null;
  readonly source: ChoiceSource;
}

/** What every stage that can be worked chose and noted. One that cannot be adds nothing. */
export function reasonsOf(review: Review): Reasoned {
  const stages: (() => Reasoned | null)[] = [
    review.segment,
    review.experience,
    review.forecast,
    review.rateLevel,
    review.exposureTrend,
    review.premiumTrend,
    review.premium,
    review.ultimates,
    review.lossTrend,
    review.provisions,
    () => credibilityOf(review),
    review.indication,
  ];
  return together(...stages.map((stage) => outcome(stage).value));
}

/** Every assumption that the calculation used, and every one that was typed, used or not. */
export function effectiveAssumptions(review: Review): EffectiveAssumption[] {
  const { choices } = together(reasonsOf(review), { choices: typedChoices(review.assumptions) });
  return choices.map(({ path, value, source }) => {
    const { label, unit } = describeAssumption(path);
    return { path, label, value, text: inText(path, value, unit), unit, source };
  });
}

function typedChoices(assumptions: Assumptions): Choice[] {
  return [...assumptionFields(assumptions)].map(([path, field]) => ({
    path,
    value: typeof field === 'object' ? valueOfEntry(field) : field,
    source: 'TYPED',
  }));
}

/** What a list's entry says besides its key, which is in its path. An exclusion says only "yes". */
function valueOfEntry(entry: object): unknown {
  const { value, method, levels } = entry as Record<string, unknown>;
  return value ?? method ?? levels ?? true;
}

function inText(path: string, value: unknown, unit: Unit | null): string {
  if (typeof value === 'number') return inUnit(value, unit ?? 'NUMBER');
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (Array.isArray(value)) return value.join(', ');
  if (typeof value !== 'string') return 'None';
  const isConvention = /^[A-Z_]+$/.test(value) && !/(index|Variable)$/.test(path);
  return isConvention ? capitalised(inWords(value)) : value;
}
