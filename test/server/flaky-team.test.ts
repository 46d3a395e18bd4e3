// A seeded simulation: several people edit one scenario and its book over a network that fails.
// The seed fixes what each of them does; how their requests interleave is left to chance.
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { createClient } from 'graphql-ws';
import { expect, it, onTestFinished } from 'vitest';
import WebSocket from 'ws';
import type { Reply } from '../api-client.ts';
import { runningServer, type RunningServer } from '../running-server.ts';
import { JSON_TYPE } from './raw-clients.ts';
import { smallReview } from './small-review.ts';

const STATE = 'revision assumptions book { revision rateHistory { changes { id } } }';

const PATCHES = {
  'lossTrend/selected': (value: number) => ({ lossTrend: { selected: value } }),
  'premiumTrend/selected': (value: number) => ({ premiumTrend: { selected: value } }),
  'provisions/laeRatio': (value: number) => ({ provisions: { laeRatio: value } }),
};
const FIELDS = Object.keys(PATCHES) as (keyof typeof PATCHES)[];

const step = fc.record({
  edit: fc.constantFrom(...FIELDS, 'rate change' as const),
  mishap: fc.constantFrom('none', 'reply lost', 'request cut', 'sent twice', 'socket dropped'),
  checksRevision: fc.boolean(),
  pause: fc.nat(5),
});
type Step = typeof step extends fc.Arbitrary<infer Value> ? Value : never;
const team = fc.array(fc.array(step, { minLength: 40, maxLength: 40 }), {
  minLength: 5,
  maxLength: 5,
});

/** One person, who watches over a socket that always reconnects and edits over HTTP. */
function teammate(server: RunningServer, bookId: string, id: string) {
  let connection: WebSocket | undefined;
  const socket = createClient({
    url: `${server.url.replace('http', 'ws')}/graphql`,
    webSocketImpl: WebSocket,
    retryAttempts: Infinity,
    retryWait: () => sleep(10),
    shouldRetry: () => true,
    on: { connected: (opened) => (connection = opened as WebSocket) },
  });
  onTestFinished(() => socket.dispose());

  const states: Reply['data'][] = [];
  socket.subscribe(
    { query: `subscription { state: scenarioRecalculated(id: "${id}") { ${STATE} } }` },
    {
      next: ({ data }) => states.push(data!.state),
      error: (error) => states.push(error),
      complete() {},
    },
  );

  function mutation({ edit, checksRevision }: Step, mutationId: string, value: number) {
    if (edit === 'rate change') {
      const input = `{ effectiveDate: "2020-01-01", change: ${value} }`;
      return {
        query: `mutation { saveRateChange(bookId: "${bookId}", input: ${input}, mutationId: "${mutationId}") { id } }`,
      };
    }
    return {
      query: `mutation ($patch: AssumptionsInput!, $base: Int) {
        updateScenario(id: "${id}", patch: $patch, baseRevision: $base, mutationId: "${mutationId}") { id }
      }`,
      variables: {
        patch: PATCHES[edit](value),
        base: checksRevision ? states.at(-1)?.revision : null,
      },
    };
  }

  /** Sends an edit until it has an answer, and tells whether it was accepted. */
  async function perform(step: Step, mutationId: string, value: number) {
    const { query, variables } = mutation(step, mutationId, value);
    const send = () => server.graphql(query, variables);

    if (step.mishap === 'socket dropped') connection?.terminate();
    if (step.mishap === 'reply lost') await send();
    if (step.mishap === 'request cut') {
      const body = JSON.stringify({ query, variables });
      const signal = AbortSignal.timeout(step.pause);
      await server
        .fetch('/graphql', { method: 'POST', headers: JSON_TYPE, body, signal })
        .catch(() => null);
    }
    const [{ errors }] = await Promise.all(
      step.mishap === 'sent twice' ? [send(), send()] : [send()],
    );
    if (errors) expect(errors[0].extensions.code).toBe('CONFLICT');
    await sleep(step.pause);
    return !errors;
  }

  return { states, perform };
}

it('leaves everyone on the state of the server, to which the history replays', async () => {
  const server = await runningServer();
  onTestFinished(() => server.close());
  const { bookId, scenarioId } = await smallReview(server);
  const [scripts] = fc.sample(team, 1);
  const people = scripts.map(() => teammate(server, bookId, scenarioId));

  const accepted: string[] = [];
  await Promise.all(
    scripts.map(async (script, person) => {
      for (const [turn, step] of script.entries()) {
        const mutationId = `${person}-${turn}`;
        const uniqueValue = (1 + person * script.length + turn) / 10_000;
        if (await people[person].perform(step, mutationId, uniqueValue)) accepted.push(mutationId);
      }
    }),
  );

  const { scenario, book } = await server.data(`{
    scenario(id: "${scenarioId}") { ${STATE} }
    book(id: "${bookId}") { history(limit: 500) { mutationId changes { field before after } } }
  }`);
  for (const { states } of people) {
    await expect.poll(() => states.at(-1), { timeout: 20_000 }).toEqual(scenario);
    const progress = states.map((state) => state.revision + state.book.revision);
    expect(progress).toEqual(progress.toSorted((a, b) => a - b));
  }

  const edits = book.history.filter((edit: Reply['data']) => edit.mutationId).reverse();
  expect(edits.map((edit: Reply['data']) => edit.mutationId).sort()).toEqual(accepted.sort());

  const replayed = new Map<string, unknown>();
  for (const { field, before, after } of edits.flatMap((edit: Reply['data']) => edit.changes)) {
    expect(before).toEqual(replayed.get(field) ?? null);
    replayed.set(field, after);
  }
  for (const field of FIELDS) {
    const [group, name] = field.split('/');
    expect(replayed.get(field)).toBe(scenario.assumptions[group][name]);
  }
  const rateChanges = scenario.book.rateHistory.changes.map(
    ({ id }: { id: string }) => `rateChanges/${id}`,
  );
  expect([...replayed.keys()].sort()).toEqual([...FIELDS, ...rateChanges].sort());
});
