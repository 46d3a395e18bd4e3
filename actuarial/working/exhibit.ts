import { figuresIn } from './expression.ts';
import { isFigure, type Figure } from './figure.ts';

// An exhibit is any plain structure whose numbers are figures.

export type Values<Exhibit> = Exhibit extends Figure
  ? number
  : Exhibit extends string | number | boolean | null | undefined
    ? Exhibit
    : { readonly [Key in keyof Exhibit]: Values<Exhibit[Key]> };

/** The exhibit with each figure's value in its place: plain JSON. */
export function valuesOf<Exhibit>(exhibit: Exhibit): Values<Exhibit>;
export function valuesOf(exhibit: unknown): unknown {
  if (isFigure(exhibit)) return exhibit.value;
  if (Array.isArray(exhibit)) return exhibit.map<unknown>(valuesOf);
  if (typeof exhibit !== 'object' || exhibit === null) return exhibit;
  return Object.fromEntries(Object.entries(exhibit).map(([key, part]) => [key, valuesOf(part)]));
}

/** Every figure of an exhibit and of its working, each once, the nearest first. Opens them as it goes. */
export function* allFigures(exhibit: unknown): Generator<Figure> {
  const found = new Map<string, Figure>();
  const add = (figure: Figure): unknown => found.has(figure.id) || found.set(figure.id, figure);

  shownFigures(exhibit).forEach(add);
  for (const figure of found.values()) {
    yield figure;
    inputsOf(figure).forEach(add);
  }
}

export function inputsOf(figure: Figure): Figure[] {
  return figuresIn(figure.expression() ?? 0);
}

function shownFigures(exhibit: unknown): Figure[] {
  if (isFigure(exhibit)) return [exhibit];
  if (typeof exhibit !== 'object' || exhibit === null) return [];
  return Object.values(exhibit).flatMap(shownFigures);
}
