import { limitExceeded } from '../actuarial/failure.ts';
import { amount } from '../actuarial/phrases.ts';

const KIB = 1024;
const MIB = 1024 * KIB;

/** Bounds on a request, a reply and a connection. docs/limits.md explains each. */
export const SERVER_LIMITS = {
  /** Of a request to /graphql, or of a socket's message: about 200,000 ledger records. */
  bodyBytes: 32 * MIB,
  /** Of a subscription's text and variables, which are kept for as long as it is open. */
  subscriptionCharacters: 256 * KIB,

  /** Of a whole document: about 50,000 ledger records written inline. */
  tokens: 1_000_000,
  /** Those outside the lists in its arguments, which cost far more to validate than data does. */
  selectionTokens: 100_000,
  bracketDepth: 64,
  nameCharacters: 100,
  /** Operations and fragments of one document. */
  definitions: 500,

  // These count a fragment once for each place that it is spread.
  depth: 20,
  aliases: 1000,
  selections: 20_000,
  /** Of one field in one place. Validation compares every pair of them. */
  repeats: 50,
  repeatedArgumentCharacters: 20_000,
  /** Fields of the reply, if every list of objects had `assumedListLength` entries. */
  cost: 1_000_000,
  assumedListLength: 10,
  /** Of a list that a query comes back to from inside itself. */
  assumedCircleLength: 100,

  /** Counted as the reply is built, since only the data knows how long its lists are. */
  replyValues: 2_000_000,
  replySeconds: 60,

  connections: 10_000,
  operationsPerSocket: 100,
  subscriptionsPerUser: 5000,
  /** Sent to a socket and not yet read from it. */
  unreadBytes: 64 * MIB,
  /** For a request's body to arrive: a large ledger on a slow line. */
  uploadSeconds: 3600,
  /** For requests under way to finish when the server stops. */
  drainSeconds: 10,
} as const;

/** Refuses a query whose `count` of `what` is past one of the limits. */
export function requireAtMost(
  limit: keyof typeof SERVER_LIMITS,
  count: number,
  what: string,
  advice = 'Ask for less at once.',
): void {
  if (count <= SERVER_LIMITS[limit]) return;
  throw limitExceeded(`The query has more than ${amount(SERVER_LIMITS[limit])} ${what}. ${advice}`);
}
