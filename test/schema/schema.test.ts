import { readFileSync } from 'node:fs';
import {
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isIntrospectionType,
  isObjectType,
  lexicographicSortSchema,
  printSchema,
  type GraphQLNamedType,
} from 'graphql';
import { expect, it } from 'vitest';
import { buildSchema } from '../../schema/index.ts';

const schema = buildSchema();

it('is committed as it is built: if not, run "npm run schema"', () => {
  const committed = readFileSync(new URL('../../schema/schema.graphql', import.meta.url), 'utf8');
  expect(committed).toBe(`${printSchema(lexicographicSortSchema(schema))}\n`);
});

it('describes every type, field, argument and enum value', () => {
  const types = Object.values(schema.getTypeMap()).filter((type) => !isIntrospectionType(type));
  const undescribed = types.flatMap(partsOf).filter(({ description }) => !description?.trim());
  expect(undescribed.map(({ name }) => name)).toEqual([]);
});

function partsOf(type: GraphQLNamedType): { name: string; description?: string | null }[] {
  const named = (prefix: string) => (part: { name: string; description?: string | null }) => ({
    name: `${prefix}.${part.name}`,
    description: part.description,
  });
  const member = named(type.name);

  if (isEnumType(type)) return [type, ...type.getValues().map(member)];
  if (isInputObjectType(type)) return [type, ...Object.values(type.getFields()).map(member)];
  if (!isObjectType(type) && !isInterfaceType(type)) return [type];
  const fields = Object.values(type.getFields());
  const args = fields.flatMap((field) => field.args.map(named(`${type.name}.${field.name}`)));
  return [type, ...fields.map(member), ...args];
}
