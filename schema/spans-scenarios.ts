import { TypeInfo, visit, visitWithTypeInfo, type GraphQLResolveInfo } from 'graphql';

/** The fields that an edit to any scenario of the book can change. */
const SPANNING_FIELDS = ['Book.scenarios', 'Book.signOffs', 'Book.history', 'Scenario.compare'];

/** Whether a subscription must fire for every scenario of its book. Most need not, and stay quiet. */
export function spansScenarios({ schema, operation, fragments }: GraphQLResolveInfo): boolean {
  let found = false;
  const types = new TypeInfo(schema);
  const visitor = visitWithTypeInfo(types, {
    Field({ name }) {
      found ||= SPANNING_FIELDS.includes(`${types.getParentType()?.name}.${name.value}`);
    },
  });
  for (const definition of [operation, ...Object.values(fragments)]) visit(definition, visitor);
  return found;
}
