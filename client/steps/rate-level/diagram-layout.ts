import type { Area } from './areas.ts';

// Where the parts of the parallelogram diagram go, in pixels.

type Corner = Area['outline'][number];

export interface Scales {
  readonly x: (time: number) => number;
  readonly y: (termElapsed: number) => number;
}

export const MARGIN = { top: 44, right: 8, bottom: 58, left: 40 };

/** The room that an area's two lines of figures need, and its one line outside the diagram. */
const LABEL = { width: 38, height: 26 };
const CALLOUT_WIDTH = 78;

export function scalesOf(areas: readonly Area[], width: number, height: number): Scales {
  const times = areas.flatMap(({ outline }) => outline.map(({ time }) => time));
  const start = times.reduce((a, b) => Math.min(a, b), Infinity);
  const end = times.reduce((a, b) => Math.max(a, b), -Infinity);
  const across = width - MARGIN.left - MARGIN.right;
  const up = height - MARGIN.top - MARGIN.bottom;
  return {
    x: (time) => MARGIN.left + ((time - start) / (end - start)) * across,
    y: (termElapsed) => MARGIN.top + (1 - termElapsed) * up,
  };
}

export interface PlacedLabel {
  readonly area: Area;
  /** The middle of the area. */
  readonly x: number;
  readonly y: number;
  /** Where the label of an area that cannot hold it goes instead. */
  readonly callout?: { readonly x: number; readonly y: number };
}

/** Labels inside their areas where they fit, else above or below the diagram where there is room. */
export function placeLabels(areas: readonly Area[], scales: Scales, width: number): PlacedLabel[] {
  const placed = areas.flatMap((area) =>
    area.label ? { area, x: scales.x(area.label.time), y: scales.y(area.label.termElapsed) } : [],
  );
  const inside = placed.filter(({ area, y }) => holdsLabel(area, y, scales));
  const outside = placed.filter((label) => !inside.includes(label));

  const callouts = (y: number, labels: PlacedLabel[]): PlacedLabel[] =>
    spaced(labels, CALLOUT_WIDTH).map((label) => {
      const x = Math.min(label.x, width - CALLOUT_WIDTH / 2);
      return { ...label, callout: { x, y } };
    });
  const middle = scales.y(0.5);
  return [
    ...inside,
    ...callouts(
      scales.y(1) - 9,
      outside.filter(({ y }) => y < middle),
    ),
    ...callouts(
      scales.y(0) + 11,
      outside.filter(({ y }) => y >= middle),
    ),
  ];
}

function holdsLabel({ outline }: Area, y: number, scales: Scales): boolean {
  const heights = outline.map(({ termElapsed }) => scales.y(termElapsed));
  const clear = Math.min(y - Math.min(...heights), Math.max(...heights) - y);
  return clear >= LABEL.height / 2 && widthAt(outline, y, scales) >= LABEL.width;
}

function widthAt(outline: readonly Corner[], y: number, scales: Scales): number {
  const corners = outline.map(
    ({ time, termElapsed }) => [scales.x(time), scales.y(termElapsed)] as const,
  );
  const crossings = corners.flatMap(([x1, y1], at) => {
    const [x2, y2] = corners[(at + 1) % corners.length]!;
    const crosses = y1 !== y2 && (y1 - y) * (y2 - y) <= 0;
    return crosses ? x1 + ((y - y1) / (y2 - y1)) * (x2 - x1) : [];
  });
  return Math.max(...crossings) - Math.min(...crossings);
}

/** From left to right, those that stand clear of the last one kept. */
export function spaced<Item extends { readonly x: number }>(
  items: readonly Item[],
  gap: number,
): Item[] {
  const kept: Item[] = [];
  for (const item of items.toSorted((a, b) => a.x - b.x))
    if (item.x - (kept.at(-1)?.x ?? -Infinity) >= gap) kept.push(item);
  return kept;
}
