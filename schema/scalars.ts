import { GraphQLError, valueFromASTUntyped } from 'graphql';
import { Failure } from '../actuarial/failure.ts';
import { civilDate } from '../actuarial/time/civil-date.ts';
import { period } from '../actuarial/time/period.ts';
import { builder } from './builder.ts';

builder.scalarType('Date', {
  description: 'A day with no time zone, written like "2011-07-01".',
  serialize: (date) => date,
  parseValue: coded(civilDate),
});

builder.scalarType('Period', {
  description:
    'A year, half, quarter or month, as a string: "2011", "2011-H2", "2011-Q3" or "2011-07". ' +
    'A fiscal year is named for the year in which it ends, and holds its halves and quarters.',
  serialize: (value) => value,
  parseValue: coded(period),
});

builder.scalarType('JSON', {
  description: 'Any JSON value.',
  serialize: (value) => value,
  parseValue: (value) => value,
  parseLiteral: valueFromASTUntyped,
});

/** GraphQL keeps the code of a scalar's error only if the error is its own kind. */
function coded<T>(parse: (value: unknown) => T): (value: unknown) => T {
  return (value) => {
    try {
      return parse(value);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      throw new GraphQLError(error.message, { extensions: { code: error.code } });
    }
  };
}
