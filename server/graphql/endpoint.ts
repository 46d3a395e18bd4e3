import { createYoga, type GraphQLParams, type Plugin } from 'graphql-yoga';
import { badInput } from '../../actuarial/failure.ts';
import { identify } from '../auth/identify.ts';
import { httpStatus, publicError } from '../errors.ts';
import { readJson } from '../http/json.ts';
import type { Call, Route } from '../http/route.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { isStream, type Api } from './api.ts';
import { sendEvents } from './event-stream.ts';
import { jsonOf, type Reply } from './reply.ts';

interface Served {
  readonly call: Call;
}

/** A result that Yoga sends as it stands, with this status. */
interface Finished {
  readonly stringify: () => string;
  readonly extensions: { readonly http: { readonly status: number } };
}

/** /graphql over HTTP. Yoga reads the parameters and negotiates the reply's form; `api` runs them. */
export function graphqlRoutes(api: Api): Route[] {
  const yoga = createYoga<Served>({
    plugins: [useStrictBodies(), useApi(api)],
    // The router has already dealt with origins, and `api` deals with errors.
    cors: false,
    maskedErrors: false,
    logging: false,
    graphiql: false,
    landingPage: false,
    multipart: false,
  });

  const handle = async (call: Call): Promise<void> => {
    await yoga.handle(call.request, call.response, { call });
  };
  return [
    { method: 'GET', path: '/graphql', handle },
    { method: 'POST', path: '/graphql', handle },
  ];
}

function useStrictBodies(): Plugin<object, Served> {
  return {
    onRequestParse({ serverContext, requestParser: parseUrl, setRequestParser }) {
      const { request } = serverContext.call;
      setRequestParser(async (fetchRequest) => {
        if (request.method === 'POST') {
          return (await readJson(request, SERVER_LIMITS.bodyBytes)) as GraphQLParams;
        }
        try {
          return await parseUrl!(fetchRequest);
        } catch {
          throw badInput('Send a query with GET or POST. In a URL, write its variables as JSON.');
        }
      });
    },
  };
}

function useApi(api: Api): Plugin<object, Served> {
  return {
    onParams({ context, setParamsHandler }) {
      const { request, response, store, log } = context.call;
      const caller = {
        identify: () => identify(store, request.headers),
        readsOnly: request.method !== 'POST',
      };

      setParamsHandler(async ({ params: { query = '', operationName, variables } }) => {
        const outcome = await api.run({ query, operationName, variables }, caller);
        if (!isStream(outcome)) return finished(outcome);
        await sendEvents(response, outcome, log);
        return {};
      });
    },

    // Only Yoga's own refusals, of a request that never reached `api`, still hold `errors`.
    onResultProcess(event) {
      const { result, serverContext } = event;
      if (!('errors' in result) || !result.errors) return;
      const errors = result.errors.map((error) => publicError(error, serverContext.call.log));
      event.setResult(finished({ errors }));
    },
  };
}

function finished(reply: Reply): Finished {
  const status = 'json' in reply ? 200 : httpStatus(reply.errors[0]!);
  return { stringify: () => jsonOf(reply), extensions: { http: { status } } };
}
