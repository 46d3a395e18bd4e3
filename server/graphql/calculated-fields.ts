import type { GraphQLObjectType, GraphQLSchema } from 'graphql';
import type { FieldDefinition } from './selections.ts';

/** The fields that read back what is stored, and no ledger. Any other of these types calculates. */
export const STORED_FIELDS = {
  Book: [
    ...['id', 'name', 'description', 'revision', 'updatedAt', 'role', 'members', 'contents'],
    ...['history', 'imports', 'scenarios', 'signOffs'],
    ...['policyTermMonths', 'dayCount', 'yearEndMonth', 'valuationDate', 'earningPattern'],
    ...['exposureRows', 'ratingPlans', 'ultimates', 'operatingFigures', 'lossFigures'],
    'indexPoints',
  ],
  Scenario: [
    ...['id', 'name', 'revision', 'updatedAt', 'book', 'history', 'signOffs'],
    ...['assumptions', 'rationales'],
  ],
};

const OTHER_CALCULATED_FIELDS = {
  SignOff: ['sinceSigned'],
  Mutation: ['signOff', 'setTriangleCells', 'simulateBook'],
};

/** Those that may take long. */
export function calculatedFields(schema: GraphQLSchema): Set<FieldDefinition> {
  const fieldsOf = (type: string): FieldDefinition[] =>
    Object.values((schema.getType(type) as GraphQLObjectType).getFields());

  return new Set([
    ...Object.entries(STORED_FIELDS).flatMap(([type, names]) =>
      fieldsOf(type).filter(({ name }) => !names.includes(name)),
    ),
    ...Object.entries(OTHER_CALCULATED_FIELDS).flatMap(([type, names]) =>
      fieldsOf(type).filter(({ name }) => names.includes(name)),
    ),
  ]);
}
