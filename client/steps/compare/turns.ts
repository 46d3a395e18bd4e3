import { graphql, type FragmentOf } from '../../graphql.ts';
import { changes, percents, POINTS, type Format } from '../../kit/format/format.ts';
import type { Term } from '../../kit/surroundings.ts';
import { term, worked } from '../terms.ts';

const SHARE = percents(1);
const FINE = changes(2);
const FINE_POINTS: Format<number> = {
  ...FINE,
  show: (value) => FINE.show(value).replace('%', ' pts'),
};
const PLACES = [
  'first',
  'second',
  'third',
  'fourth',
  'fifth',
  'sixth',
  'seventh',
  'eighth',
  'ninth',
];

export const TURN = graphql(`
  fragment TurnParts on Turn {
    place
    share
    change
  }
`);

interface Effect {
  readonly label: string;
  readonly change: number;
  readonly turns: readonly FragmentOf<typeof TURN>[];
}

/** One bar of a waterfall. It opens to what it does in each place of the order of switching. */
export function effectTerm({ label, change, turns }: Effect): Term & { readonly value: number } {
  const inputs = turns.map(({ place, share, change }) =>
    term(`Made ${PLACES[place - 1]}, in ${SHARE.show(share)} of orders`, change, FINE_POINTS),
  );
  const formula =
    turns.length === 0
      ? "What today's methods do not reproduce of the signed result"
      : 'Its effect on the indication, averaged over every order in which the changes can be made, so that the effects add up to the whole';
  return { ...worked(term(label, change, POINTS), formula, inputs), value: change };
}
