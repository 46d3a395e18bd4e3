import type { OpenRoute } from '../http/route.ts';
import { sendStaticFile, staticFile, type StaticFile } from '../http/static-file.ts';
import { EXAMPLE_QUERIES } from './examples.ts';

/** The page is one file that holds its script, styles, fonts and workers. It reaches only here. */
const POLICY = [
  "default-src 'none'",
  "script-src 'unsafe-inline' blob:",
  "style-src 'unsafe-inline'",
  'img-src data:',
  'font-src data:',
  "connect-src 'self'",
  "base-uri 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** GraphiQL, for a browser that opens /graphql. The page holds no data, so anyone may load it. */
export function graphiqlRoute(): OpenRoute {
  let page: Promise<StaticFile> | undefined;
  return {
    open: true,
    method: 'GET',
    path: '/graphql',
    when: (request) => request.headers.accept?.includes('text/html') ?? false,
    async handle(call) {
      page ??= renderPage();
      call.response.appendHeader('vary', 'accept');
      sendStaticFile(call, await page, {
        'cache-control': 'no-cache',
        'content-security-policy': POLICY,
      });
    },
  };
}

async function renderPage(): Promise<StaticFile> {
  // Nine megabytes, so it is loaded only when someone asks for it.
  const { renderGraphiQL } = await import('@graphql-yoga/render-graphiql');
  const options = {
    title: 'Onlevel API',
    endpoint: '/graphql',
    subscriptionsProtocol: 'SSE',
    // A token typed among the headers is not left in the browser's storage.
    shouldPersistHeaders: false,
    // Yoga's page ignores its documented `defaultQuery`, and reads this.
    query: EXAMPLE_QUERIES,
  } as const;
  return staticFile('graphiql.html', Buffer.from(renderGraphiQL(options)));
}
