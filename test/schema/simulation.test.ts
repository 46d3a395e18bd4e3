import { afterAll, beforeAll, expect, test } from 'vitest';
import { runningServer } from '../running-server.ts';

let server;
beforeAll(async () => (server = await runningServer()));
afterAll(() => server.close());

const SIMULATE = `mutation($input: SimulationInput!, $mutationId: String) {
  simulateBook(input: $input, mutationId: $mutationId) {
    trueChange
    book { id description scenarios { id } exposures { writtenExposure } }
  }
}`;

const bookCount = async () => (await server.data('{ bookCount }')).bookCount;

test('a simulated book is stored with a scenario, once however often it is asked for', async () => {
  const variables = {
    input: { growth: [0, 0, 0], policies: 300, rateNeed: 0.12, noiseFree: true },
    mutationId: 'once',
  };
  const { simulateBook: made } = await server.data(SIMULATE, variables);
  expect(made.trueChange).toBe(0.12);
  expect(made.book.description).toMatch(/true rate need is \+12\.0%/);
  expect(made.book.exposures.map((year) => year.writtenExposure)).toEqual(
    Array(3).fill(expect.closeTo(100, 6)),
  );
  expect(made.book.scenarios).toHaveLength(1);

  const books = await bookCount();
  expect((await server.data(SIMULATE, variables)).simulateBook).toEqual(made);
  expect(await bookCount()).toBe(books);
});

test("an example's parameters can be sent back as they come", async () => {
  const { simulationExamples } = await server.data(`{ simulationExamples {
    example policies growth mixDrift frequency frequencyTrend severityTrend paymentLagMonths rateNeed seed
  } }`);
  expect(simulationExamples.map(({ example }) => example)).toEqual([
    'GROWING',
    'SHRINKING',
    'SHIFTING',
    'STEADY',
  ]);
  const { simulateBook } = await server.data(SIMULATE, {
    input: { ...simulationExamples[1], policies: 200 },
  });
  expect(simulateBook.book.description).toMatch(/200 policies.*-35%/);
});

test.each([
  [{ policies: 500_001 }, 'LIMIT_EXCEEDED', /the limit is 500,000/],
  [{ policies: 400_000, frequency: 1 }, 'LIMIT_EXCEEDED', /claims, and the limit is 150,000/],
  [{ mixDrift: -5 }, 'BAD_INPUT', /mixDrift: must be from -10% to 10%/],
])('%j is refused, and makes nothing', async (input, code, message) => {
  const books = await bookCount();
  const { errors } = await server.graphql(SIMULATE, { input });
  expect(errors).toMatchObject([{ message: expect.stringMatching(message), extensions: { code } }]);
  expect(await bookCount()).toBe(books);
});
