import { collectSubFields } from '@graphql-tools/utils';
import {
  defaultFieldResolver,
  getNamedType,
  isObjectType,
  locatedError,
  responsePathAsArray,
  type FieldNode,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
} from 'graphql';
import { limitExceeded, untraced, type Failure } from '../../actuarial/failure.ts';
import { amount } from '../../actuarial/phrases.ts';
import type { Context } from '../../schema/context.ts';
import { SERVER_LIMITS } from '../limits.ts';
import type { Turns } from '../threads/turns.ts';

/** Text counts as one value for each so many characters. */
const CHARACTERS_PER_VALUE = 50;

/** Counts the size and the time of one reply while it is built. */
export class Meter {
  /** Set once a limit is passed. From then on no resolver runs. */
  exceeded: Failure | undefined;
  readonly turns: Turns;
  #values = 0;

  constructor(turns: Turns) {
    this.turns = turns;
  }

  count(values: number): void {
    this.#values += values;
    if (this.#values > SERVER_LIMITS.replyValues) {
      this.#stop(`would hold more than ${amount(SERVER_LIMITS.replyValues)} values`);
    } else if (this.turns.ownMs > SERVER_LIMITS.replySeconds * 1000) {
      this.#stop(`takes more than ${SERVER_LIMITS.replySeconds} seconds to compute`);
    }
  }

  #stop(reason: string): void {
    this.exceeded ??= limitExceeded(`The reply ${reason}. Ask for less at once.`);
  }
}

/** What the metered schema is executed with. Its resolvers are given only `context`. */
export interface Metered {
  readonly meter: Meter;
  readonly context: Context | undefined;
}

/**
 * What each field gives past a limit. Were a plain null refused in the middle of a list, GraphQL
 * would abandon the entries under way, and their failures would end the process.
 */
const NOTHING = Promise.resolve(null);

type Resolver = GraphQLFieldResolver<unknown, Metered>;

/** For a field that may take long, so that a reply with many of them holds up nobody else. */
export function inTurn(resolve: Resolver): Resolver {
  return (parent, args, metered, info) =>
    metered.meter.turns.next().then(() => resolve(parent, args, metered, info));
}

/** The field's resolver, made to report to the meter. */
export function meteredResolver(field: GraphQLField<unknown, unknown>): Resolver {
  const resolve = field.resolve ?? defaultFieldResolver;
  const hasSubfields = isObjectType(getNamedType(field.type));

  // A list is charged for its entries' fields before they are resolved, so the refusal is early.
  function charged(value: unknown, meter: Meter, info: GraphQLResolveInfo): unknown {
    if (hasSubfields) meter.count(entriesIn(value) * subfieldCount(info));
    else if (typeof value !== 'number') meter.count(valuesIn(value));
    return meter.exceeded ? NOTHING : value;
  }

  return (parent, args, { meter, context }, info) => {
    if (meter.exceeded) return NOTHING;
    try {
      const value = resolve(parent, args, context, info);
      return value instanceof Promise
        ? value.then((settled) => charged(settled, meter, info))
        : charged(value, meter, info);
    } catch (error) {
      // As GraphQL would, but it traces a second stack for each, which nothing reads.
      throw untraced(() => locatedError(error, info.fieldNodes, responsePathAsArray(info.path)));
    }
  };
}

function subfieldCount(info: GraphQLResolveInfo): number {
  const { schema, fragments, variableValues, returnType, fieldNodes } = info;
  const type = getNamedType(returnType) as GraphQLObjectType;
  return collectSubFields(schema, fragments, variableValues, type, fieldNodes as FieldNode[]).fields
    .size;
}

function entriesIn(value: unknown): number {
  if (!Array.isArray(value)) return 1;
  return value.reduce((count: number, entry) => count + entriesIn(entry), 0);
}

/** Of a list, a text or a JSON value, beyond the one that its field has been charged. */
function valuesIn(value: unknown): number {
  if (typeof value === 'string') return value.length / CHARACTERS_PER_VALUE;
  if (typeof value !== 'object' || value === null) return 0;
  const entries: unknown[] = Array.isArray(value) ? value : Object.values(value);
  return entries.reduce((count: number, entry) => count + 1 + valuesIn(entry), 0);
}
