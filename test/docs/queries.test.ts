// Runs every operation in a `graphql` block of the README and the docs, and GraphiQL's examples, on
// the simulated book. $bookId and $scenarioId are given; any other variable needs a default.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getOperationAST, parse, print, separateOperations } from 'graphql';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { EXAMPLE_QUERIES } from '../../server/graphql/examples.ts';
import { demoServer, type DemoServer } from './demo-server.ts';

const pages = ['README.md', ...readdirSync('docs').map((name) => join('docs', name))];

const blocks = pages
  .filter((page) => page.endsWith('.md') && existsSync(page))
  .flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/^ *```graphql\n(.*?)^ *```/gms)].map(
      ([, text], at) => ({
        source: `${page}, block ${at + 1}`,
        text,
      }),
    ),
  );

const operations = [{ source: 'GraphiQL', text: EXAMPLE_QUERIES }, ...blocks].flatMap(
  ({ source, text }) =>
    Object.entries(separateOperations(parse(text))).map(([name, document]) => ({
      source,
      name,
      document,
    })),
);

let server: DemoServer;
beforeAll(async () => {
  server = await demoServer();
});
afterAll(() => server.close());

it.each(operations)('$source runs $name', async ({ document }) => {
  const variables = { bookId: server.bookId, scenarioId: server.scenarioId };
  const query = print(document);

  const { data, errors } =
    getOperationAST(document)!.operation === 'subscription'
      ? await server.subscribe(query, variables).until()
      : await server.graphql(query, variables);

  expect(errors).toBeUndefined();
  expect(Object.values(data)).not.toContainEqual(null);
  expect(Object.values(data)).not.toContainEqual([]);
});
