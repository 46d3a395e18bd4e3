import type { Schema } from '../graphql.ts';
import { partsOf, pathOf } from './field-path.ts';

// Assumptions travel as nested patches, and are shown, contested and explained by path. A list's
// entry is one field, named for its keys: `development/selectedFactors/12`.

export type AssumptionsPatch = Schema<'AssumptionsInput'>;

const LISTS = {
  selectedFactors: { keys: ['age'], holds: 'value' },
  exclusions: { keys: ['origin', 'age'], holds: 'excluded' },
  methods: { keys: ['origin'], holds: 'method' },
  weights: { keys: ['period'], holds: 'value' },
  rates: { keys: ['period'], holds: 'value' },
  segment: { keys: ['variable'], holds: 'levels' },
} as const;

type Lists = typeof LISTS;
type Tree = Record<string, unknown>;

/** Each field of a patch, as a pair of its path and its type. */
type FieldsOf<Group, Prefix extends string = ''> = {
  [Name in keyof Group & string]-?: FieldOf<NonNullable<Group[Name]>, Name, `${Prefix}${Name}`>;
}[keyof Group & string];

type FieldOf<Value, Name, Path extends string> = Name extends keyof Lists
  ? Value extends readonly (infer Entry)[]
    ? [`${Path}/${string}`, NonNullable<Entry[Lists[Name]['holds'] & keyof Entry]>]
    : never
  : [Value] extends [object]
    ? FieldsOf<Value, `${Path}/`>
    : [Path, Value];

type Field = FieldsOf<AssumptionsPatch>;

export type AssumptionPath = Field[0];
export type AssumptionAt<Path, Each = Field> = Each extends [infer Its, infer Value]
  ? Path extends Its
    ? Value
    : never
  : never;

export interface PathValue {
  readonly path: string;
  readonly value: unknown;
}

function listNamed(name: string): Lists[keyof Lists] | undefined {
  return Object.hasOwn(LISTS, name) ? LISTS[name as keyof Lists] : undefined;
}

/** The fields that a patch sets. A null, which may stand for a whole group or list, is a reset. */
export function fieldsOf(patch: unknown, above: readonly string[] = []): PathValue[] {
  return Object.entries(patch ?? {}).flatMap(([name, value]: [string, unknown]): PathValue[] => {
    const parts = [...above, name];
    const list = listNamed(name);
    if (value === undefined) return [];
    if (value === null || typeof value !== 'object') return [{ path: pathOf(...parts), value }];
    if (!list) return fieldsOf(value, parts);

    return (value as Tree[]).map((entry) => ({
      path: pathOf(...parts, ...list.keys.map((key) => String(entry[key]))),
      value:
        list.holds === 'excluded' ? entry.excluded !== false || null : (entry[list.holds] ?? null),
    }));
  });
}

/** The patch that sets these fields, and no others. */
export function patchOf(fields: readonly PathValue[]): AssumptionsPatch {
  const patch: Tree = {};
  for (const { path, value } of fields) place(patch, partsOf(path), value);
  return patch;
}

function place(tree: Tree, [name = '', ...rest]: readonly string[], value: unknown): void {
  const list = listNamed(name);
  if (rest.length === 0) tree[name] = value;
  else if (!list) place((tree[name] ??= {}) as Tree, rest, value);
  else {
    const entry: Tree = { [list.holds]: list.holds === 'excluded' ? value === true : value };
    list.keys.forEach((key, at) => (entry[key] = key === 'age' ? Number(rest[at]) : rest[at]));
    ((tree[name] ??= []) as Tree[]).push(entry);
  }
}

/** The typed assumptions once these changes are made, in order. */
export function withChanges(
  typed: readonly PathValue[],
  changes: readonly PathValue[],
): Map<string, unknown> {
  const values = new Map<string, unknown>();
  for (const { path, value } of [...typed, ...changes]) {
    if (value !== null) values.set(path, value);
    else
      for (const held of values.keys()) if (`${held}/`.startsWith(`${path}/`)) values.delete(held);
  }
  return values;
}
