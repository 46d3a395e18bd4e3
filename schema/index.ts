import type { GraphQLSchema } from 'graphql';
import { builder } from './builder.ts';
import './scalars.ts';
import './conventions.ts';
import './note.ts';
import './book/index.ts';
import './scenario/index.ts';
import './history/index.ts';
import './indication/index.ts';
import './losses/index.ts';
import './premium/index.ts';
import './presence/presence.ts';
import './trend/index.ts';
import './team/index.ts';
import './simulation.ts';

/** In the order of definition, since sorting it builds it all again, at the start of every thread. */
export function buildSchema(): GraphQLSchema {
  return builder.toSchema({ sortSchema: false });
}
