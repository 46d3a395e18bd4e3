import {
  getNamedType,
  getNullableType,
  isInterfaceType,
  isObjectType,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  isListType,
  Kind,
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  type GraphQLType,
  type OperationDefinitionNode,
  type SelectionSetNode,
} from 'graphql';
import { requireAtMost, SERVER_LIMITS } from '../limits.ts';

export type FieldDefinition = GraphQLField<unknown, unknown>;

/** A place in the reply. Every selection that is answered there merges into it. */
interface Place {
  /** The fields that lead to it. One that the schema lacks is undefined. */
  readonly path: readonly (FieldDefinition | undefined)[];
  /** How many times it is expected to occur, given the lists around it. */
  readonly fanOut: number;
  readonly children: Map<string, Place>;
  repeats: number;
  argumentCharacters: number;
}

/**
 * Walks a document with its fragments spread out, refusing it at the first limit that it passes,
 * and returns the fields that each operation selects. It runs before validation, which is itself
 * costly, so it passes over names that the schema lacks. The fragments must hold no cycle.
 */
export function measureSelections(
  schema: GraphQLSchema,
  document: DocumentNode,
): Map<OperationDefinitionNode, Set<FieldDefinition>> {
  const fragments = fragmentsOf(document);
  const selectedBy = new Map<OperationDefinitionNode, Set<FieldDefinition>>();
  let selected: Set<FieldDefinition>;
  let selections = 0;
  let aliases = 0;
  let cost = 0;

  function walk(set: SelectionSetNode, type: GraphQLNamedType | undefined, place: Place): void {
    for (const node of set.selections) {
      requireAtMost('selections', ++selections, 'fields and fragment spreads');
      if (node.kind === Kind.FIELD) {
        walkField(node, type, place);
        continue;
      }
      const fragment = node.kind === Kind.FRAGMENT_SPREAD ? fragments[node.name.value] : node;
      const condition = fragment?.typeCondition?.name.value;
      if (fragment)
        walk(fragment.selectionSet, condition ? schema.getType(condition) : type, place);
    }
  }

  function walkField(node: FieldNode, type: GraphQLNamedType | undefined, parent: Place): void {
    const field = fieldOf(schema, type, node);
    if (field) selected.add(field);
    if (node.alias) requireAtMost('aliases', ++aliases, 'aliases');

    const place = placeOf(node, field, parent);
    requireAtMost('depth', place.path.length, 'levels of fields');
    if (place.repeats === 1) cost += parent.fanOut;
    requireAtMost('cost', cost, 'fields in its likely reply', 'Nest fewer lists.');

    if (node.selectionSet) walk(node.selectionSet, field && getNamedType(field.type), place);
  }

  for (const definition of document.definitions) {
    if (definition.kind !== Kind.OPERATION_DEFINITION) continue;
    const root = schema.getRootType(definition.operation) ?? undefined;
    selectedBy.set(definition, (selected = new Set()));
    walk(definition.selectionSet, root, newPlace([], 1));
  }
  return selectedBy;
}

/** By name, with no prototype, since a fragment may be named `constructor`. */
export function fragmentsOf({ definitions }: DocumentNode): Record<string, FragmentDefinitionNode> {
  const fragments = Object.create(null) as Record<string, FragmentDefinitionNode>;
  for (const definition of definitions) {
    if (definition.kind === Kind.FRAGMENT_DEFINITION) fragments[definition.name.value] = definition;
  }
  return fragments;
}

function placeOf(node: FieldNode, field: FieldDefinition | undefined, parent: Place): Place {
  const key = (node.alias ?? node.name).value;
  const place = parent.children.get(key) ?? placeBelow(parent, field);
  parent.children.set(key, place);

  place.repeats++;
  for (const { loc } of node.arguments ?? []) place.argumentCharacters += loc!.end - loc!.start;
  if (place.repeats > 1) {
    const advice = 'Select it once.';
    requireAtMost('repeats', place.repeats, `copies of "${key}" in one place`, advice);
    const what = `characters of arguments in its copies of "${key}"`;
    requireAtMost('repeatedArgumentCharacters', place.argumentCharacters, what, advice);
  }
  return place;
}

function newPlace(path: Place['path'], fanOut: number): Place {
  return { path, fanOut, children: new Map(), repeats: 0, argumentCharacters: 0 };
}

function placeBelow({ path, fanOut }: Place, field: FieldDefinition | undefined): Place {
  // A tree's branches thin out, but a circle such as scenarios { book { scenarios never does.
  const closesCircle = path.includes(field) && path.at(-1) !== field;
  const length = closesCircle ? SERVER_LIMITS.assumedCircleLength : SERVER_LIMITS.assumedListLength;
  return newPlace([...path, field], fanOut * length ** listDepth(field?.type));
}

function listDepth(type: GraphQLType | undefined): number {
  const inner = getNullableType(type);
  return isListType(inner) ? 1 + listDepth(inner.ofType) : 0;
}

function fieldOf(
  schema: GraphQLSchema,
  type: GraphQLNamedType | undefined,
  { name }: FieldNode,
): FieldDefinition | undefined {
  if (type === schema.getQueryType() && name.value === '__schema') return SchemaMetaFieldDef;
  if (type === schema.getQueryType() && name.value === '__type') return TypeMetaFieldDef;
  return isObjectType(type) || isInterfaceType(type) ? type.getFields()[name.value] : undefined;
}
