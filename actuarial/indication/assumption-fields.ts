import { parse } from '../parse.ts';
import { inNaturalOrder } from '../natural-order.ts';
import { remembered } from '../remembered.ts';
import { distinctWrites } from '../patch/distinct-writes.ts';
import { allFields, clearing, NO_FIELDS, partsOf, pathOf, withWrites } from '../patch/fields.ts';
import type { Fields, Json, Section, Write } from '../patch/fields.ts';
import { describeAssumption } from './assumption-labels.ts';
import { assumptionsShape, type Assumptions } from './assumptions.ts';

// A scenario's assumptions, one field a leaf or a list entry: `lossTrend/selected`,
// `development/selectedFactors/12`. So people who change different ones never collide.

/** Assumptions in which null returns a field, a group or a list entry to its default. */
export type AssumptionsPatch = object;

type Entry = Readonly<Record<string, Json | null | undefined>>;

/** The fields by which a list's entries are told apart. */
const ENTRY_KEYS = ['origin', 'period', 'age', 'variable'];

const GROUPS = Object.keys(assumptionsShape.shape) as (keyof Assumptions)[];

export function assumptionWrites(fields: Fields, patch: AssumptionsPatch): Write[] {
  function writesAt(path: string, value: unknown): Write[] {
    if (value === undefined) return [];
    if (value === null) return clearing(fields, path);
    if (typeof value !== 'object') return [[path, value as Json]];
    if (!Array.isArray(value))
      return Object.entries(value).flatMap(([name, inner]) =>
        writesAt(`${path}/${pathOf(name)}`, inner),
      );

    // A list of plain values is one field. An empty list of entries has nothing to merge.
    if (value.length === 0) return [[path, null]];
    if (typeof value[0] !== 'object') return [[path, value as Json]];
    return (value as Entry[]).map((entry) => entryWrite(path, entry));
  }

  const writes = Object.entries(patch).flatMap(([name, value]) => writesAt(pathOf(name), value));
  return distinctWrites(writes, (path) => describeAssumption(path).label);
}

function entryWrite(listPath: string, entry: Entry): Write {
  const key = keysOf(entry).map((name) => entry[name] as string | number);
  const given = Object.entries(entry)
    .filter(([, value]) => value != null)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const removed = given.length === key.length || entry.excluded === false;
  return [`${listPath}/${pathOf(...key)}`, removed ? null : (Object.fromEntries(given) as Json)];
}

function keysOf(entry: Entry): string[] {
  return ENTRY_KEYS.filter((name) => entry[name] != null);
}

/** Each group is remembered by its section, so an edit of the trend leaves `development` the same object. */
export const readAssumptions = remembered((fields: Fields): Assumptions => {
  const given = GROUPS.filter((name) => fields.has(name));
  return Object.fromEntries(given.map((name) => [name, readGroup(fields.get(name)!, name)]));
});

const readGroup = remembered((section: Section, name: keyof Assumptions): unknown => {
  const root: Record<string, unknown> = {};
  const inOrder = [...section].sort(([a], [b]) => inNaturalOrder(a, b));

  for (const [path, value] of inOrder) {
    const isEntry = typeof value === 'object' && !Array.isArray(value);
    const parts = partsOf(path);
    const names = isEntry ? parts.slice(0, -keysOf(value as Entry).length) : parts;
    const leaf = names.pop()!;
    const holder = names.reduce((outer, inner) => (outer[inner] ??= {}) as typeof root, root);
    if (isEntry) ((holder[leaf] ??= []) as Json[]).push(value);
    else holder[leaf] = value;
  }
  return parse(assumptionsShape.shape[name], root[name], name);
});

/** Each typed assumption by its path. */
export function assumptionFields(assumptions: Assumptions): Map<string, Json> {
  return new Map(allFields(fieldsOf(assumptions)));
}

/** The assumptions as a patch would leave them. Groups that it does not touch stay the same objects. */
export function patchAssumptions(assumptions: Assumptions, patch: AssumptionsPatch): Assumptions {
  const before = fieldsOf(assumptions);
  const after = withWrites(before, assumptionWrites(before, patch));

  const patched = readAssumptions(after);
  const untouched = GROUPS.filter(
    (name) => after.has(name) && after.get(name) === before.get(name),
  );
  return { ...patched, ...Object.fromEntries(untouched.map((name) => [name, assumptions[name]])) };
}

const fieldsOf = remembered((assumptions: Assumptions): Fields =>
  withWrites(NO_FIELDS, assumptionWrites(NO_FIELDS, assumptions)),
);
