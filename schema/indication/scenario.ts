import { patchAssumptions } from '../../actuarial/indication/assumption-fields.ts';
import { NO_ASSUMPTIONS } from '../../actuarial/indication/assumptions.ts';
import { exhibitsOf } from '../../actuarial/indication/exhibits.ts';
import { review, type Review } from '../../actuarial/indication/review.ts';
import type { ScenarioView } from '../../db/scenario/view.ts';
import { BookRef } from '../book/book.ts';
import { builder } from '../builder.ts';
import { ScenarioRef } from '../scenario/scenario.ts';
import { AssumptionsInput } from './assumptions-input.ts';
import { addExhibitFields, ExhibitsRef } from './exhibits.ts';

export async function reviewOf({ book, assumptions }: ScenarioView): Promise<Review> {
  return review(await book.data(), assumptions);
}

addExhibitFields(ScenarioRef, async ({ book, assumptions }) =>
  exhibitsOf(await book.data(), assumptions),
);

builder.objectField(ScenarioRef, 'whatIf', (t) =>
  t.field({
    type: ExhibitsRef,
    nullable: true,
    description: 'The scenario as a patch would leave it. Nothing is saved.',
    args: {
      patch: t.arg({
        type: AssumptionsInput,
        required: true,
        description: 'As for updateScenario.',
      }),
    },
    resolve: async ({ book, assumptions }, { patch }) =>
      exhibitsOf(await book.data(), patchAssumptions(assumptions, patch)),
  }),
);

builder.objectField(BookRef, 'firstAnswer', (t) =>
  t.field({
    type: ExhibitsRef,
    description: 'What a scenario with no assumptions would show.',
    resolve: async (book) => exhibitsOf(await book.data(), NO_ASSUMPTIONS),
  }),
);
