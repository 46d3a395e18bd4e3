import { SESSION_ROUTES } from './auth/routes.ts';
import { downloadRoutes } from './download-routes.ts';
import type { Api } from './graphql/api.ts';
import { graphqlRoutes } from './graphql/endpoint.ts';
import { graphiqlRoute } from './graphql/graphiql.ts';
import { healthRoute } from './http/health.ts';
import type { OpenRoute, Route } from './http/route.ts';
import { workbenchRoute } from './http/workbench.ts';
import { importRoutes } from './imports/routes.ts';
import type { ThreadPool } from './threads/pool.ts';

interface Services {
  readonly api: Api;
  readonly threads: ThreadPool;
  /** The folder of the built workbench. */
  readonly workbench: string;
}

/** Everything that the server answers. The first route that matches a request takes it. */
export function allRoutes({ api, threads, workbench }: Services): (Route | OpenRoute)[] {
  return [
    healthRoute,
    graphiqlRoute(),
    ...graphqlRoutes(api),
    ...SESSION_ROUTES,
    ...downloadRoutes(threads),
    ...importRoutes(),
    workbenchRoute(workbench),
  ];
}
