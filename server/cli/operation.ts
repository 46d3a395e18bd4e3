import {
  type DocumentNode,
  getOperationAST,
  GraphQLError,
  Kind,
  type OperationDefinitionNode,
  OperationTypeNode,
  parse,
  print,
  type TypeNode,
} from 'graphql';
import { badInput } from '../../actuarial/failure.ts';
import type { Variables } from './connection/connection.ts';

/** A GraphQL operation as it was typed. */
export interface Draft {
  readonly document: DocumentNode;
  readonly operation: OperationDefinitionNode;
}

/** The ids of what --book and --scenario name. */
export interface Subject {
  readonly book?: string;
  readonly scenario?: string;
}

const ROOT_FIELDS = {
  query: { book: 'book', scenario: 'scenario' },
  subscription: { book: 'bookChanged', scenario: 'scenarioRecalculated' },
} as const;

const NUMBERS_AND_BOOLEANS = new Set(['Int', 'Float', 'Boolean']);

/** Reads a whole operation, or a selection with or without its outer braces. */
export function draftOf(text: string): Draft {
  const whole = /^(?:\s|#.*\n)*(?:\{|(?:query|mutation|subscription|fragment)\b)/.test(text);
  try {
    const document = parse(whole ? text : `{${text}\n}`);
    const operation = getOperationAST(document);
    if (!operation) throw badInput('Give exactly one GraphQL operation.');
    return { document, operation };
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    throw badInput(`${error.message} (line ${error.locations?.[0]?.line})`);
  }
}

/**
 * The operation to send. A subject fills the variables $book and $scenario where they are
 * declared. Otherwise the selection is taken to be of the subject itself.
 */
export function completed(
  { document, operation }: Draft,
  kind: 'query' | 'subscription',
  subject: Subject,
  assignments: readonly string[],
): { query: string; variables: Variables } {
  const types = new Map(
    operation.variableDefinitions?.map(({ variable, type }) => [variable.name.value, type]),
  );
  const variables = Object.fromEntries([
    ...Object.entries<string | undefined>({ ...subject }).filter(([name]) => types.has(name)),
    ...assignments.map((assignment) => assigned(assignment, types)),
  ]);

  const noun = subject.scenario ? 'scenario' : 'book';
  const id = subject[noun];
  const final = id && !types.has(noun) ? about(operation, kind, noun, id) : operation;
  if ((final.operation === OperationTypeNode.SUBSCRIPTION) !== (kind === 'subscription')) {
    throw badInput(
      kind === 'query'
        ? 'That is a subscription. Run it with "onlevel watch".'
        : 'Give a subscription, or name what to watch with --book or --scenario.',
    );
  }

  const definitions = document.definitions.map((each) => (each === operation ? final : each));
  return { query: print({ ...document, definitions }), variables };
}

/** The operation with its selection moved inside the field for one book or scenario. */
function about(
  operation: OperationDefinitionNode,
  kind: 'query' | 'subscription',
  noun: keyof Subject,
  id: string,
): OperationDefinitionNode {
  if (operation.operation !== OperationTypeNode.QUERY) {
    throw badInput(`To use --${noun} in a ${operation.operation}, declare $${noun}: ID!.`);
  }
  const field = `${noun}: ${ROOT_FIELDS[kind][noun]}(id: ${JSON.stringify(id)})`;
  const outer = draftOf(`${kind} { ${field} ${print(operation.selectionSet)} }`).operation;
  return { ...operation, operation: outer.operation, selectionSet: outer.selectionSet };
}

/** Reads NAME=VALUE by the variable's declared type, so that the period 2020 stays text. */
function assigned(assignment: string, types: ReadonlyMap<string, TypeNode>): [string, unknown] {
  const [name = '', text] = assignment.split(/=(.*)/s);
  const type = types.get(name);
  if (text === undefined) throw badInput(`--var ${assignment}: write it as NAME=VALUE.`);
  if (!type) throw badInput(`--var ${name}: the operation declares no variable $${name}.`);

  const inner = type.kind === Kind.NON_NULL_TYPE ? type.type : type;
  const typeName = inner.kind === Kind.NAMED_TYPE ? inner.name.value : null;
  const structured = typeName !== 'String' && /^\s*[[{]/.test(text);
  if (!structured && !NUMBERS_AND_BOOLEANS.has(typeName ?? '')) return [name, text];
  try {
    return [name, JSON.parse(text)];
  } catch {
    throw badInput(`--var ${name}: "${text}" is not JSON for a value of type ${print(type)}.`);
  }
}
