import {
  getOperationAST,
  Kind,
  NoFragmentCyclesRule,
  NoUnusedFragmentsRule,
  parse,
  Source,
  specifiedRules,
  UniqueFragmentNamesRule,
  validate,
  type DocumentNode,
  type ExecutionArgs,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type ValidationRule,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import { badInput } from '../../actuarial/failure.ts';
import { remembered } from '../../actuarial/remembered.ts';
import { requireAtMost } from '../limits.ts';
import { measureSelections, type FieldDefinition } from './selections.ts';
import { requireParsableSize } from './tokens.ts';

/** What a client sends, on any transport. */
export interface OperationRequest {
  readonly query: string;
  readonly operationName?: string | null;
  readonly variables?: Readonly<Record<string, unknown>> | null;
}

type FieldSet = ReadonlySet<FieldDefinition>;

interface CheckedDocument {
  readonly document: DocumentNode;
  readonly selectedBy: ReadonlyMap<OperationDefinitionNode, FieldSet>;
}

/** A request that is valid and within the limits. */
export interface Operation extends OperationRequest {
  readonly document: DocumentNode;
  readonly definition: OperationDefinitionNode;
  readonly selectedFields: FieldSet;
}

/** With these kept, measuring the operations measures the whole document, and ends. */
const FRAGMENT_RULES = [UniqueFragmentNamesRule, NoFragmentCyclesRule, NoUnusedFragmentsRule];
const MOST_ERRORS = 20;

/** Reads requests, remembering the documents that clients send again and again. */
export function operationReader(schema: GraphQLSchema): (request: OperationRequest) => Operation {
  const documents = new LRUCache<string, CheckedDocument>({
    maxSize: 1_000_000,
    maxEntrySize: 100_000,
    sizeCalculation: (_checked, query) => query.length,
    memoMethod: (query) => checkDocument(schema, query),
  });

  return ({ query, operationName, variables }) => {
    const { document, selectedBy } = documents.memo(query);
    const definition = getOperationAST(document, operationName);
    if (definition) {
      const selectedFields = selectedBy.get(definition)!;
      return { query, operationName, variables, document, definition, selectedFields };
    }
    throw badInput(
      operationName == null
        ? 'The query holds several operations. Say which to run in operationName.'
        : `The query has no operation named "${operationName}".`,
    );
  };
}

/** Whether an operation selects any of some fields. */
export function selectsAny({ selectedFields }: Operation, fields: FieldSet): boolean {
  return overlap(selectedFields, fields);
}

const overlap = remembered((some: FieldSet, others: FieldSet) =>
  [...some].some((field) => others.has(field)),
);

export function argumentsOf({
  document,
  operationName,
  variables,
}: Operation): Omit<ExecutionArgs, 'schema'> {
  return { document, operationName, variableValues: variables };
}

/** Each step is cheap enough for whatever the steps before it let through. */
function checkDocument(schema: GraphQLSchema, query: string): CheckedDocument {
  const source = new Source(query);
  requireParsableSize(source);

  const document = parse(source);
  const { definitions } = document;
  requireAtMost('definitions', definitions.length, 'operations and fragments');
  if (definitions.some(({ kind }) => kind === Kind.FRAGMENT_DEFINITION)) {
    requireValid(schema, document, FRAGMENT_RULES);
  }

  const selectedBy = measureSelections(schema, document);
  requireValid(schema, document, specifiedRules);
  return { document, selectedBy };
}

function requireValid(
  schema: GraphQLSchema,
  document: DocumentNode,
  rules: readonly ValidationRule[],
): void {
  const errors = validate(schema, document, rules, { maxErrors: MOST_ERRORS });
  if (errors.length > 0) throw new AggregateError(errors);
}
