import { groupBy } from '../group-by.ts';

// A book or a scenario is a set of fields, each a JSON value at a path such as
// `cells/PAID_LOSS/ACCIDENT/2020/12`. Merging, conflicts, history and undo are written once, on that.

export type Json = string | number | boolean | readonly Json[] | { readonly [key: string]: Json };

/** The fields whose paths start with the same part. */
export type Section = ReadonlyMap<string, Json>;

/** By section. An edit copies the sections that it touches, and shares the rest. */
export type Fields = ReadonlyMap<string, Section>;

/** New values by path. Null removes the field. */
type Writes = ReadonlyMap<string, Json | null>;
export type Write = readonly [path: string, value: Json | null];

export type Change = readonly [path: string, before: Json | null, after: Json | null];

export const NO_FIELDS: Fields = new Map();
const EMPTY_SECTION: Section = new Map();

export function pathOf(...parts: readonly (string | number)[]): string {
  return parts.map((part) => String(part).replace(/[%/]/g, encodeURIComponent)).join('/');
}

export function partsOf(path: string): string[] {
  const parts = path.split('/');
  return path.includes('%') ? parts.map(decodeURIComponent) : parts;
}

export function sectionNameOf(path: string): string {
  const slash = path.indexOf('/');
  return slash < 0 ? path : path.slice(0, slash);
}

export function sectionOf(fields: Fields, name: string): Section {
  return fields.get(name) ?? EMPTY_SECTION;
}

export function valueAt(fields: Fields, path: string): Json | null {
  return sectionOf(fields, sectionNameOf(path)).get(path) ?? null;
}

/** Removes the field at a path, and every field beneath it. */
export function clearing(fields: Fields, path: string): Write[] {
  return [...sectionOf(fields, sectionNameOf(path)).keys()]
    .filter((other) => other === path || other.startsWith(`${path}/`))
    .map((other) => [other, null]);
}

export function sameValue(a: Json | null, b: Json | null): boolean {
  return a === b || (typeof a === 'object' && JSON.stringify(a) === JSON.stringify(b));
}

/** The writes that would change something. */
export function changesFrom(fields: Fields, writes: Writes): Change[] {
  return [...writes]
    .map(([path, after]): Change => [path, valueAt(fields, path), after])
    .filter(([, before, after]) => !sameValue(before, after));
}

export function withWrites(fields: Fields, writes: Iterable<Write>): Fields {
  const result = new Map(fields);
  for (const [name, group] of groupBy(writes, ([path]) => sectionNameOf(path))) {
    const section = new Map(fields.get(name));
    for (const [path, value] of group) {
      if (value === null) section.delete(path);
      else section.set(path, value);
    }
    if (section.size > 0) result.set(name, section);
    else result.delete(name);
  }
  return result;
}

export function redoing(changes: readonly Change[]): Write[] {
  return changes.map(([path, , after]) => [path, after]);
}

export function undoing(changes: readonly Change[]): Write[] {
  return changes.map(([path, before]) => [path, before]);
}

export function allFields(fields: Fields): [path: string, value: Json][] {
  return [...fields.values()].flatMap((section) => [...section]);
}
