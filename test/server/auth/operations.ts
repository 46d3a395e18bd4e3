import {
  getNamedType,
  getNullableType,
  type GraphQLField,
  type GraphQLInputType,
  type GraphQLNamedType,
  type GraphQLObjectType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isObjectType,
  isRequiredArgument,
  isRequiredInputField,
} from 'graphql';

// Operations made from the schema itself, so that a new field is tried without being listed.

export type Field = GraphQLField<unknown, unknown>;

/** Values that work: by type, by argument, or by `field.argument`. */
const SAMPLES: Record<string, string> = {
  Boolean: 'true',
  Date: '"2020-01-01"',
  Float: '0.5',
  Int: '1',
  JSON: '{}',
  Period: '"2020"',
  String: '"A sample text"',
  AssumptionsInput: '{ adjustForGrowth: true }',
  BookPatch: '{ description: "Changed" }',
  CellInput: '{ origin: "2020", age: 12, value: 5 }',
  Measure: 'PAID_LOSS',
  username: '"colleague"',
  'addUser.username': '"newcomer"',
  'removeUser.username': '"leaver"',
  'setRationale.field': '"lossTrend/selected"',
};

function sample(type: GraphQLInputType): string {
  const inner = getNullableType(type);
  if (isListType(inner)) return `[${sample(inner.ofType)}]`;
  if (isEnumType(inner)) return SAMPLES[inner.name] ?? inner.getValues()[0]!.name;
  if (inner.name in SAMPLES || !isInputObjectType(inner)) return SAMPLES[inner.name]!;
  const required = Object.values(inner.getFields()).filter(isRequiredInputField);
  return `{ ${required.map((field) => `${field.name}: ${sample(field.type)}`).join(', ')} }`;
}

function idArguments(field: Field) {
  return field.args.filter(({ type }) => getNamedType(type).name === 'ID');
}

export function takesIds(field: Field) {
  return idArguments(field).length > 0;
}

/** The field with its required arguments, once for each way of filling its ids from those given. */
export function callsOf(field: Field, ids: readonly string[]): string[] {
  const choices = field.args.map((argument) => {
    const { name, type } = argument;
    const leftOut = isRequiredArgument(argument) ? [] : [''];
    if (idArguments(field).includes(argument)) {
      return [...leftOut, ...ids.map((id) => `${name}: ${JSON.stringify(id)}`)];
    }
    const value = () => SAMPLES[`${field.name}.${name}`] ?? SAMPLES[name] ?? sample(type);
    return isRequiredArgument(argument) ? [`${name}: ${value()}`] : leftOut;
  });

  return choices
    .reduce((lists, options) => lists.flatMap((list) => options.map((o) => `${list} ${o}`)), [''])
    .map((list) => (list.trim() ? `${field.name}(${list.trim()})` : field.name));
}

/** Every field that needs no argument, so many levels down. */
export function selectionOf(field: Field, depth: number): string {
  const type = getNamedType(field.type);
  if (isLeafType(type)) return '';
  const inner = (depth > 0 ? fieldsOf(type) : [])
    .filter(({ args }) => !args.some(isRequiredArgument))
    .map((each) => `${each.name} ${selectionOf(each, depth - 1)}`);
  return `{ __typename ${inner.join(' ')} }`;
}

export function fieldsOf(type: GraphQLNamedType | null | undefined): Field[] {
  return isObjectType(type) ? Object.values(type.getFields()) : [];
}

/** For each field of each type that can be reached from the root, a shortest path to it. */
export function pathsFrom(root: GraphQLObjectType): Field[][] {
  const paths = fieldsOf(root).map((field) => [field]);
  const reached = new Set<GraphQLNamedType>([root]);
  for (const path of paths) {
    const type = getNamedType(path.at(-1)!.type);
    if (!reached.has(type)) paths.push(...fieldsOf(type).map((field) => [...path, field]));
    reached.add(type);
  }
  return paths;
}
