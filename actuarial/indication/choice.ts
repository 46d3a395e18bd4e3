import { mergeNotes, type Note } from '../note.ts';
import type { Expression } from '../working/expression.ts';
import { caption, computed, given, type Caption, type Figure } from '../working/figure.ts';
import { describeAssumption } from './assumption-labels.ts';

export type ChoiceSource = 'TYPED' | 'FITTED' | 'DEFAULT';

/** The value that an assumption takes in the calculation, and why. */
export interface Choice<Value = unknown> {
  /** As in a patch: `lossTrend/selected`. */
  readonly path: string;
  readonly value: Value;
  readonly source: ChoiceSource;
}

/** A choice that is a number, and so a figure of the working. */
export type Selection = Figure & Choice<number>;

/** What each stage of a review reports beside its result. */
export interface Reasoned {
  readonly choices: readonly Choice[];
  readonly notes: readonly Note[];
}

/** The choices and notes of several stages, each once. */
export function together(...stages: readonly (Partial<Reasoned> | null)[]): Reasoned {
  const choices = stages.flatMap((stage) => stage?.choices ?? []);
  return {
    choices: [...new Map(choices.map((choice) => [choice.path, choice])).values()],
    notes: mergeNotes(...stages.map((stage) => stage?.notes ?? [])),
  };
}

export function choose<const Value>(
  path: string,
  typed: Value | undefined,
  byDefault: Value,
): Choice<Value> {
  return typed === undefined
    ? { path, value: byDefault, source: 'DEFAULT' }
    : { path, value: typed, source: 'TYPED' };
}

export function selectionOf({ path, value, source }: Choice<number>): Selection {
  return { ...given(assumptionCaption(path), value), path, source };
}

export function select(path: string, typed: number | undefined, byDefault: number): Selection {
  return selectionOf(choose(path, typed, byDefault));
}

export function typedSelection(path: string, value: number): Selection {
  return selectionOf({ path, value, source: 'TYPED' });
}

/** An assumption that was left out, and is worked from others or from the book. */
export function derivedSelection(path: string, from: Expression, source: ChoiceSource): Selection {
  return { ...computed(assumptionCaption(path), from), path, source };
}

const ASSUMPTION = 'assumptions/';

function assumptionCaption(path: string): Caption {
  const { label, unit } = describeAssumption(path);
  return caption(ASSUMPTION + path, label, unit ?? 'NUMBER');
}

/** The path of the assumption that a figure is, if it is one. */
export function assumptionOf({ id }: Figure): string | null {
  return id.startsWith(ASSUMPTION) ? id.slice(ASSUMPTION.length) : null;
}
