import type { GraphQLSchema } from 'graphql';
import { badInput } from '../../actuarial/failure.ts';
import type { BookView } from '../../db/book/view.ts';
import type { ScenarioView } from '../../db/scenario/view.ts';
import type { Session } from '../../db/session.ts';
import { selectsAny, type Operation } from './operation.ts';
import { rootFields, type RootField } from './root-fields.ts';
import { PERSONAL_FIELDS } from './schema.ts';

/** Who may be sent the same states of a subscription. */
interface Audience {
  /** Whether its states depend on who asks, beyond their role on the book. */
  readonly personal: boolean;
  /** What they watch, as a session sees it. Throws for a viewer who may not. */
  watched(session: Session): Promise<BookView | ScenarioView>;
  /** Equal for two viewers only if they would be sent the same. Throws for one who may not watch. */
  keyFor(session: Session): Promise<string>;
}

interface Rule {
  watched(session: Session, args: RootField['args']): Promise<BookView | ScenarioView>;
  readonly personal?: true;
}

/** Each subscription of the schema, with the book or scenario that it watches. */
const RULES: Record<string, Rule> = {
  bookChanged: { watched: (session, { id }) => session.books.get(String(id)) },
  scenarioRecalculated: { watched: (session, { id }) => session.scenarios.get(String(id)) },
  presenceChanged: {
    watched: (session, { bookId }) => session.books.get(String(bookId)),
    personal: true,
  },
};

export function audienceOf(schema: GraphQLSchema, operation: Operation): Audience {
  const [root] = rootFields(schema, operation);
  if (!root) throw badInput('A subscription must select one field.');
  const rule = RULES[root.name];
  if (!rule) throw new Error(`Subscription.${root.name} has no rule for who may watch it`);
  const personal = rule.personal ?? selectsAny(operation, PERSONAL_FIELDS);

  return {
    personal,
    watched: (session) => rule.watched(session, root.args),
    async keyFor(session) {
      const { role } = bookOf(await rule.watched(session, root.args));
      return personal ? `${role} ${JSON.stringify(session.viewer)}` : role;
    },
  };
}

export function bookOf(view: BookView | { readonly book: BookView }): BookView {
  return 'book' in view ? view.book : view;
}
