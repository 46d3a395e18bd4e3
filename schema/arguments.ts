import { builder } from './builder.ts';

// The arguments that operations share.

export const BOOK_ID = { required: true, description: 'The book.' } as const;
export const SCENARIO_ID = { required: true, description: 'The scenario.' } as const;

/** For a mutation that makes something new, or reverses an edit. */
export const REQUEST_ARGUMENTS = builder.args((t) => ({
  mutationId: t.string({
    description: 'Any unique text. A retry with the same one is applied only once.',
  }),
  reason: t.string({ description: 'Why, for the history.' }),
}));

/** For a mutation that changes what others may be changing too. */
export const EDIT_ARGUMENTS = {
  ...REQUEST_ARGUMENTS,
  ...builder.args((t) => ({
    baseRevision: t.int({
      description:
        'The revision that you were looking at. If a field that this would change has changed ' +
        'since then, the whole edit is refused with CONFLICT and both values.',
    }),
  })),
};

export const PAGE_ARGUMENTS = builder.args((t) => ({
  limit: t.int({ required: true, defaultValue: 100, description: 'How many to give, at most.' }),
  offset: t.int({ required: true, defaultValue: 0, description: 'How many to skip.' }),
}));
