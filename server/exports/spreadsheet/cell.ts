import type { CivilDate } from '../../../actuarial/time/civil-date.ts';
import type { Expression } from '../../../actuarial/working/expression.ts';
import type { Figure, Unit } from '../../../actuarial/working/figure.ts';

/** Rows and columns count from 1. */
export interface Address {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
}

export type Content =
  | { readonly kind: 'TEXT'; readonly text: string }
  /** The one cell that holds a figure: an input, or the formula of its expression. */
  | { readonly kind: 'HOME'; readonly figure: Figure }
  /** A formula that is no figure: a repeat of one, or a step within some figure's expression. */
  | { readonly kind: 'WORKED'; readonly expression: Expression; readonly unit: Unit }
  /** An input typed as a calendar date, from which the figure with this id is converted. */
  | { readonly kind: 'DAY'; readonly day: CivilDate; readonly id: string }
  /** A number that is only reported: nothing follows from changing it. */
  | { readonly kind: 'REPORTED'; readonly value: number; readonly unit: Unit };

export type Style =
  | 'TITLE'
  | 'SUBTITLE'
  | 'HEADING'
  | 'HEADER'
  | 'COLUMN_NUMBER'
  | 'LABEL'
  | 'VALUE'
  | 'LEFT_OUT'
  | 'TOTAL_LABEL'
  | 'TOTAL'
  | 'PROSE'
  | 'REMARK';

export interface Cell {
  readonly content: Content | null;
  readonly style: Style;
  /** How many columns it covers. Default: 1. */
  readonly span?: number;
}

export function text(words: string, style: Style, span?: number): Cell {
  return { content: { kind: 'TEXT', text: words }, style, span };
}

export function repeated(figure: Figure): Content {
  return { kind: 'WORKED', expression: figure, unit: figure.unit };
}
