export const TONE_COUNT = 8;

/** The nth colour of a chart, or of the people in a book. */
export function tone(index: number): string {
  return `var(--tone-${index % TONE_COUNT})`;
}

/** For context, such as exposure bars behind the lines. */
export const BACKDROP = 'var(--hairline)';
export const INK = 'var(--ink)';
export const SOFT_INK = 'var(--ink-soft)';

/** The dash pattern of a fitted or projected line. */
export const DASHED = '5 4';

/** Each series has a shape as well as a colour. */
export const SHAPES = ['circle', 'square', 'triangle', 'diamond'] as const;
export type Shape = (typeof SHAPES)[number];
