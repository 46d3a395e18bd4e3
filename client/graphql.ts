import { initGraphQLTada } from 'gql.tada';
import type { introspection } from './graphql-env.d.ts';

export type { FragmentOf, ResultOf } from 'gql.tada';

/** Types each operation from the schema. A fragment's fields read as if written in place. */
export const graphql = initGraphQLTada<{
  introspection: introspection;
  disableMasking: true;
  scalars: { ID: string; Date: string; Period: string; JSON: unknown };
}>();

/** An enum or an input type of the schema: `Schema<'Grain'>`, `Schema<'BookPatch'>`. */
export type Schema<Name extends keyof introspection['types']> = ReturnType<
  typeof graphql.scalar<Name>
>;
