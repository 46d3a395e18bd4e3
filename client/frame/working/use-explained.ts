import type { Elsewhere, HeldWorking, Term, Working } from '../../kit/surroundings.ts';
import { formatOfUnit } from '../../steps/units.ts';
import { useFigure, type FigureTerm } from './use-figure.ts';

const SOURCES = {
  COMPUTED: undefined,
  TYPED: 'typed',
  FITTED: 'fitted',
  DEFAULT: 'default',
  DATA: 'data',
} as const;

export interface SourcedTerm extends Term {
  readonly source?: (typeof SOURCES)[keyof typeof SOURCES];
}

export interface Explained extends SourcedTerm {
  readonly formula: string | null;
  /** The formula with the values in it. */
  readonly substituted?: string | null;
  /** Its path, if it is one of the scenario's assumptions. */
  readonly assumption?: string | null;
  readonly of?: Elsewhere;
  readonly inputs: readonly SourcedTerm[];
}

export function isHeld(working: Working): working is HeldWorking {
  return typeof working !== 'string' && 'formula' in working;
}

/** A working, live from the server where it is named by an id. */
export function useExplained(working: Working): { explained?: Explained; problem?: string } {
  const { figure, of } = addressOf(working);
  const { found, problem } = useFigure(figure, of);
  if (isHeld(working)) return { explained: working };
  if (found === undefined) return { problem };
  if (found === null) return { problem: problem ?? 'This number is no longer part of the review.' };

  const { formula, substituted, assumption } = found;
  const inputs = found.inputs.map((input) => termOf(input, of));
  return { explained: { ...termOf(found, of), formula, substituted, assumption, of, inputs } };
}

function addressOf(working: Working): { figure: string; of?: Elsewhere } {
  if (typeof working === 'string') return { figure: working };
  return isHeld(working) ? { figure: '' } : working;
}

function termOf({ id, label, value, text, unit, source }: FigureTerm, of?: Elsewhere): SourcedTerm {
  const shown = unit === 'DATE' ? text : value;
  return {
    label,
    value: shown,
    format: formatOfUnit(unit, shown),
    source: SOURCES[source],
    working: of ? { figure: id, of } : id,
  };
}
