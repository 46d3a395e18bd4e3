import type { Turn } from '../../actuarial/comparison/shapley.ts';
import { builder } from '../builder.ts';

const TurnRef = builder.objectRef<Turn>('Turn').implement({
  description: 'What one of several changes does when it is made first, or second, and so on.',
  fields: (t) => ({
    place: t.exposeInt('place', { description: 'Its place in the order, from 1.' }),
    share: t.exposeFloat('share', {
      description: 'Of all the orders that can be priced, those in which it has this place.',
    }),
    change: t.exposeFloat('change', { description: 'Its average effect in those orders.' }),
  }),
});

export const TURNS: { type: [typeof TurnRef]; description: string } = {
  type: [TurnRef],
  description: "The working of `change`, which is the sum of each turn's share times its change.",
};
