import type { Note } from '../../actuarial/note.ts';
import { inWords, percent, signedPercent } from '../../actuarial/phrases.ts';
import type { Cell, Table } from './table.ts';

/** What `onlevel indicate` asks of a scenario. A part that cannot be computed is null. */
export interface Review {
  readonly effectiveAssumptions: readonly { label: string; text: string; source: string }[] | null;
  readonly indication: Indication | null;
  readonly growthCheck: GrowthCheck | null;
  readonly notes: readonly Note[] | null;
}

interface Indication {
  readonly periods: readonly {
    period: string;
    premium: number;
    losses: number;
    lossRatio: number | null;
  }[];
  readonly lossRatio: number;
  readonly permissibleLossRatio: number;
  readonly indicatedChange: number;
  readonly credibility: number;
  readonly complement: number | null;
  readonly credibilityWeightedChange: number;
  readonly notes: readonly Note[];
}

interface GrowthCheck {
  readonly standardChange: number;
  readonly correctedChange: number;
  readonly effects: readonly { distortion: string; change: number; sentence: string }[];
  readonly notes: readonly Note[];
}

export const REVIEW_FIELDS = `
  effectiveAssumptions { path label value text source }
  indication {
    periods { period premium losses lossRatio }
    lossRatio permissibleLossRatio indicatedChange credibility complement credibilityWeightedChange
    notes { code message }
  }
  growthCheck {
    standardChange correctedChange
    effects { distortion change sentence }
    untested { distortion reason }
    notes { code message }
  }
  notes { code message }`;

export function reviewTables({ effectiveAssumptions, indication, growthCheck }: Review): Table[] {
  return [
    ...(effectiveAssumptions ? [assumptionsTable(effectiveAssumptions)] : []),
    ...(indication ? [experienceTable(indication), indicationTable(indication)] : []),
    ...(growthCheck ? [growthTable(growthCheck)] : []),
  ];
}

export function reviewNotes({ notes, indication, growthCheck }: Review): Note[] {
  return [notes, indication?.notes, growthCheck?.notes].flatMap((some) => some ?? []);
}

function assumptionsTable(assumptions: NonNullable<Review['effectiveAssumptions']>): Table {
  return {
    title: 'Assumptions',
    columns: ['Assumption', 'Source', 'Value'],
    rows: assumptions.map(({ label, source, text }) => [label, inWords(source), text]),
  };
}

function experienceTable({ periods }: Indication): Table {
  return {
    title: 'Experience',
    columns: ['Period', 'Projected premium', 'Projected losses', 'Loss ratio'],
    rows: periods.map(({ period, premium, losses, lossRatio }) => [
      period,
      shown(premium, whole),
      shown(losses, whole),
      shown(lossRatio, percent),
    ]),
  };
}

function indicationTable(indication: Indication): Table {
  return {
    title: 'Indication',
    columns: ['Item', 'Value'],
    rows: [
      ['Projected loss and LAE ratio', shown(indication.lossRatio, percent)],
      ['Permissible loss ratio', shown(indication.permissibleLossRatio, percent)],
      ['Indicated change', shown(indication.indicatedChange, signedPercent)],
      ['Credibility', shown(indication.credibility, percent)],
      ['Complement', shown(indication.complement, signedPercent)],
      ['Credibility-weighted change', shown(indication.credibilityWeightedChange, signedPercent)],
    ],
  };
}

function growthTable({ standardChange, correctedChange, effects }: GrowthCheck): Table {
  return {
    title: 'Growth check',
    columns: ['Item', 'Change', 'Remark'],
    rows: [
      ['By the standard methods', shown(standardChange, signedPercent), null],
      ...effects.map(({ distortion, change, sentence }) => [
        `Correcting ${inWords(distortion)}`,
        shown(change, signedPercent),
        sentence,
      ]),
      ['By the corrected methods', shown(correctedChange, signedPercent), null],
    ],
  };
}

function shown(value: number | null, format: (value: number) => string): Cell {
  return value === null ? null : { value, text: format(value) };
}

function whole(amount: number): string {
  return Math.round(amount).toLocaleString('en-US');
}
