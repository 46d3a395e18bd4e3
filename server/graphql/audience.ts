import { collectFields } from '@graphql-tools/utils';
import { getArgumentValues, getVariableValues, type GraphQLSchema } from 'graphql';
import { badInput } from '../../actuarial/failure.ts';
import type { Session } from '../../db/session.ts';
import type { Role } from '../../db/viewer.ts';
import type { Operation } from './operation.ts';
import { fragmentsOf, type FieldDefinition } from './selections.ts';

/** Who may be sent the same states of a subscription. */
interface Audience {
  /** Whether its states depend on who asks, beyond their role on the book. */
  readonly personal: boolean;
  /** Equal for two viewers only if they would be sent the same. Throws for one who may not watch. */
  keyFor(session: Session): Promise<string>;
}

type Arguments = Record<string, unknown>;

interface Watched {
  role(session: Session, args: Arguments): Promise<Role>;
  readonly personal?: true;
}

/** Each subscription of the schema, with the role of a viewer on the book that it watches. */
const WATCHED: Record<string, Watched> = {
  bookChanged: {
    role: async (session, { id }) => (await session.books.get(String(id))).role,
  },
  scenarioRecalculated: {
    role: async (session, { id }) => (await session.scenarios.get(String(id))).book.role,
  },
  presenceChanged: {
    role: async (session, { bookId }) => (await session.books.get(String(bookId))).role,
    personal: true,
  },
};

export function audienceOf(schema: GraphQLSchema, operation: Operation): Audience {
  const { name, args } = rootField(schema, operation);
  const watched = WATCHED[name];
  if (!watched) throw new Error(`Subscription.${name} has no rule for who may watch it`);
  const personal = watched.personal ?? [...operation.selectedFields].some(readsContext);

  return {
    personal,
    async keyFor(session) {
      const role = await watched.role(session, args);
      return personal ? `${role} ${JSON.stringify(session.viewer)}` : role;
    },
  };
}

/**
 * A resolver learns who is asking from its third argument. One that declares none at all may be
 * taking them as a rest parameter, so it is assumed to read it too.
 */
function readsContext({ resolve }: FieldDefinition): boolean {
  return resolve !== undefined && resolve.length !== 1 && resolve.length !== 2;
}

function rootField(
  schema: GraphQLSchema,
  { document, definition, variables }: Operation,
): { name: string; args: Arguments } {
  const declared = definition.variableDefinitions ?? [];
  const { coerced, errors } = getVariableValues(schema, declared, variables ?? {}, {
    maxErrors: 20,
  });
  if (errors) throw new AggregateError(errors);

  const type = schema.getSubscriptionType()!;
  const { fields } = collectFields(
    schema,
    fragmentsOf(document),
    coerced,
    type,
    definition.selectionSet,
  );
  const [node] = [...fields.values()].flat();
  if (!node) throw badInput('A subscription must select one field.');
  const name = node.name.value;
  return { name, args: getArgumentValues(type.getFields()[name]!, node, coerced) };
}
