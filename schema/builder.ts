import SchemaBuilder from '@pothos/core';
import type { CivilDate } from '../actuarial/time/civil-date.ts';
import type { Period } from '../actuarial/time/period.ts';
import type { Context } from './context.ts';

export const builder = new SchemaBuilder<{
  Context: Context;
  DefaultFieldNullability: false;
  Scalars: {
    ID: { Input: string; Output: string };
    Date: { Input: CivilDate; Output: CivilDate };
    Period: { Input: Period; Output: Period };
    JSON: { Input: unknown; Output: unknown };
  };
}>({ defaultFieldNullability: false });

builder.queryType({ description: 'What can be read. One reply reads one snapshot.' });
builder.mutationType({ description: 'What can be changed. Each edit is whole or nothing.' });
builder.subscriptionType({
  description:
    'Each stream starts with the present state. A burst may be merged; the last state always arrives.',
});
