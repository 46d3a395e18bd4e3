import { isIntrospectionType, isObjectType } from 'graphql';
import { buildSchema } from '../../schema/index.ts';
import { calculatedFields } from './calculated-fields.ts';
import { inTurn, meteredResolver } from './meter.ts';
import type { FieldDefinition } from './selections.ts';

/** The schema as it is served: every field reports to the meter of its reply. */
export const schema = buildSchema();

const fields = Object.values(schema.getTypeMap()).flatMap((type) =>
  isObjectType(type) && !isIntrospectionType(type) ? Object.values(type.getFields()) : [],
);

/** Those whose value may depend on who is asking. */
export const PERSONAL_FIELDS: ReadonlySet<FieldDefinition> = new Set(fields.filter(readsContext));

export const CALCULATED_FIELDS: ReadonlySet<FieldDefinition> = calculatedFields(schema);

// In place, since a metered copy would add a tenth to the start of every thread.
for (const field of fields) {
  const resolve = meteredResolver(field);
  field.resolve = CALCULATED_FIELDS.has(field) ? inTurn(resolve) : resolve;
}

/**
 * A resolver learns who is asking from its third argument. One that declares none at all may be
 * taking them as a rest parameter, so it is assumed to read it too.
 */
function readsContext({ resolve }: FieldDefinition): boolean {
  return resolve !== undefined && resolve.length !== 1 && resolve.length !== 2;
}
