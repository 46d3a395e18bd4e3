import { collectFields } from '@graphql-tools/utils';
import { getArgumentValues, getVariableValues, type GraphQLSchema } from 'graphql';
import type { Operation } from './operation.ts';
import { fragmentsOf } from './selections.ts';

export interface RootField {
  readonly name: string;
  readonly args: Readonly<Record<string, unknown>>;
}

/** The top fields that an operation would execute, apart from introspection. */
export function rootFields(
  schema: GraphQLSchema,
  { document, definition, variables }: Operation,
): RootField[] {
  const declared = definition.variableDefinitions ?? [];
  const { coerced, errors } = getVariableValues(schema, declared, variables ?? {}, {
    maxErrors: 20,
  });
  if (errors) throw new AggregateError(errors);

  const type = schema.getRootType(definition.operation)!;
  const fragments = fragmentsOf(document);
  const { fields } = collectFields(schema, fragments, coerced, type, definition.selectionSet);
  return [...fields.values()].flatMap(([node]) => {
    const field = type.getFields()[node!.name.value];
    return field ? { name: field.name, args: getArgumentValues(field, node!, coerced) } : [];
  });
}
