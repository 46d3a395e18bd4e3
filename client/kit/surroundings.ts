import { createContext, use, useEffect, type CSSProperties } from 'react';
import type { Format } from './format/format.ts';

export interface Person {
  readonly name: string;
  /** A CSS colour. */
  readonly color: string;
}

/** What is going on at one field of the book or scenario. */
export interface Activity {
  /** A colleague whose cursor is here. */
  readonly visitor?: Person;
  /** A colleague who has just changed it. */
  readonly changedBy?: Person;
  /** My edit, on its way to the server. */
  readonly waiting?: { readonly value: unknown };
}

/** One number in a working. With a `working` of its own it opens in turn. */
export interface Term {
  readonly label: string;
  readonly value: number | string | null | undefined;
  readonly format: Format;
  readonly working?: Working;
}

/** How a number came about: its id in `Scenario.working`, or the parts that a screen holds. */
export type Working = string | { readonly figure: string; readonly of: Elsewhere } | HeldWorking;

export interface HeldWorking extends Omit<Term, 'working'> {
  readonly formula: string;
  readonly inputs: readonly Term[];
}

/** Exhibits other than the open scenario's: one of a sign-off, another scenario and a what-if. */
export interface Elsewhere {
  readonly name: string;
  readonly signOffId?: string;
  readonly scenarioId?: string;
  /** To the open scenario. */
  readonly patch?: object;
}

/** What grids and fields know of the page around them. The kit itself talks to no server. */
export interface Surroundings {
  readonly readOnly: boolean;
  /** By field path, such as `lossTrend/selected`. */
  readonly activity: ReadonlyMap<string, Activity>;
  /** Tells colleagues where my cursor is. */
  readonly visit: (path: string | null) => void;
  /** Returns the function that ends it. */
  readonly beginTyping: () => () => void;
  readonly openWorking: (working: Working, by: 'key' | 'pointer') => void;
}

function ignore(): void {}

/** Outside a book, and in dialogs, no one else is there. */
export const ALONE: Surroundings = {
  readOnly: false,
  activity: new Map(),
  visit: ignore,
  beginTyping: () => ignore,
  openWorking: ignore,
};

export const SurroundingsContext = createContext(ALONE);

/**
 * An edit is based on what was on the screen when its typing began, so that a colleague's change
 * in the meantime is a conflict, and is not overwritten unseen.
 */
export function useTyping(typing: boolean): void {
  const { beginTyping } = use(SurroundingsContext);
  useEffect(() => (typing ? beginTyping() : undefined), [typing, beginTyping]);
}

interface ActivityMarks {
  readonly 'data-visitor'?: string;
  readonly 'data-flash'?: true;
  readonly style?: CSSProperties;
}

/** The attributes by which activity.css outlines or flashes an element in a colleague's colour. */
export function activityMarks(activity: Activity | undefined): ActivityMarks {
  const person = activity?.changedBy ?? activity?.visitor;
  if (!person) return {};
  return {
    'data-visitor': activity?.visitor?.name,
    'data-flash': activity?.changedBy && true,
    style: { '--person': person.color } as CSSProperties,
  };
}
