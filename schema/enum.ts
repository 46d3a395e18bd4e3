import { builder } from './builder.ts';

type EnumRef<Value extends string> = PothosSchemaTypes.EnumRef<
  typeof builder.$inferSchemaTypes,
  Value
>;

/** An enum of a domain's union type. The compiler checks that each member has its description. */
export function describedEnum<Value extends string>(
  name: string,
  description: string,
  members: Record<Value, string>,
): EnumRef<Value> {
  const values = Object.fromEntries(
    Object.entries<string>(members).map(([value, description]) => [value, { value, description }]),
  );
  return builder.enumType(name, { description, values }) as EnumRef<Value>;
}
