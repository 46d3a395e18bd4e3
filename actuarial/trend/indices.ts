import type { Book } from '../book/book.ts';
import { cannotCompute } from '../failure.ts';
import { groupBy } from '../group-by.ts';
import { note } from '../note.ts';
import { counted, inWords, listed } from '../phrases.ts';
import { remembered } from '../remembered.ts';
import { grainOf } from '../time/period.ts';
import { commonestGrain, seriesOf, type Series } from './series.ts';

type Indices = Pick<Book, 'indexPoints'>;

const pointsByIndex = remembered((points: Book['indexPoints']) =>
  groupBy(points, ({ index }) => index),
);

export function indexNames({ indexPoints }: Indices): string[] {
  return [...pointsByIndex(indexPoints).keys()].sort();
}

/** An index that is given at several grains is read at the one with the most points. */
export function indexSeries(book: Indices, name: string): Series {
  const points = pointsByIndex(book.indexPoints).get(name);
  if (!points) {
    const others = indexNames(book).map((other) => `"${other}"`);
    throw cannotCompute(
      `The book has no index named "${name}": import it${others.length > 0 ? `, or choose from ${listed(others)}` : ''}`,
    );
  }

  const grain = commonestGrain(points);
  const used = points.filter(({ period }) => grainOf(period) === grain);
  const unused = points.length - used.length;
  const leftOut = `"${name}" is read by ${inWords(grain)}, which leaves out ${counted(unused, 'point')} of another grain.`;
  return seriesOf(used, unused > 0 ? [note('MIXED_GRAINS', leftOut)] : []);
}
