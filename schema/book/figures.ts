import type { FieldRef, InputFieldRef } from '@pothos/core';
import type { builder } from '../builder.ts';

// A row's optional figures are the same going in and coming out, so each is described once.

type Types = typeof builder.$inferSchemaTypes;
type Descriptions<Name extends string> = Readonly<Record<Name, string>>;

export function figureFields<Name extends string, Row extends Partial<Record<Name, number>>>(
  t: PothosSchemaTypes.ObjectFieldBuilder<Types, Row>,
  descriptions: Descriptions<Name>,
): Record<Name, FieldRef<Types>> {
  return mapDescriptions(descriptions, (description, name) =>
    t.float({ description, nullable: true, resolve: (row) => row[name] ?? null }),
  );
}

export function figureInputs<Name extends string>(
  t: PothosSchemaTypes.InputFieldBuilder<Types, 'InputObject'>,
  descriptions: Descriptions<Name>,
): Record<Name, InputFieldRef<Types, number | null | undefined>> {
  return mapDescriptions(descriptions, (description) => t.float({ description }));
}

function mapDescriptions<Name extends string, Field>(
  descriptions: Descriptions<Name>,
  field: (description: string, name: Name) => Field,
): Record<Name, Field> {
  const names = Object.keys(descriptions) as Name[];
  const entries = names.map((name) => [name, field(descriptions[name], name)]);
  return Object.fromEntries(entries) as Record<Name, Field>;
}
