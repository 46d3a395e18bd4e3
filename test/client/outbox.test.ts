import { setImmediate as turn } from 'node:timers/promises';
import { Client, fetchExchange } from 'urql';
import { afterAll, beforeAll, beforeEach, expect, it } from 'vitest';
import { openOutbox, type Edit, type OutboxOptions } from '../../client/live/outbox.ts';
import { postEdit } from '../../client/live/post-edit.ts';
import { trackRevisions } from '../../client/live/revisions.ts';
import { runningServer, type RunningServer } from '../running-server.ts';

const UPDATE = `mutation ($id: ID!, $patch: AssumptionsInput!, $mutationId: String, $baseRevision: Int) {
  updateScenario(id: $id, patch: $patch, mutationId: $mutationId, baseRevision: $baseRevision) { revision }
}`;

let server: RunningServer;
let id: string;
let sent = 0;

beforeAll(async () => void (server = await runningServer()));
afterAll(() => server.close());
beforeEach(async () => {
  const { createBook } = await server.data('mutation { createBook(input: { name: "A" }) { id } }');
  const create = 'mutation ($id: ID!) { createScenario(bookId: $id, name: "B") { id } }';
  id = (await server.data(create, { id: createBook.id })).createScenario.id;
});

/** An edit made while looking at revision 1. */
function trendEdit(selected: number): Edit {
  const patch = { lossTrend: { selected } };
  const variables = { id, patch, baseRevision: 1, mutationId: `mine:${(sent += 1)}` };
  return { query: UPDATE, variables, subjectId: id, shows: [] };
}

function outboxOver(link: typeof fetch, options: Partial<OutboxOptions> = {}) {
  const client = new Client({
    url: `${server.url}/graphql`,
    fetch: link,
    exchanges: [fetchExchange],
  });
  return openOutbox({
    post: (edit) => postEdit(client, edit),
    pause: () => turn(),
    reached: () => Promise.resolve(),
    load: () => null,
    store: () => undefined,
    onLost: () => undefined,
    ...options,
  });
}

async function trendHistory() {
  const { scenario } = await server.data(
    'query ($id: ID!) { scenario(id: $id) { history { changes { field after } } } }',
    { id },
  );
  const changes: { field: string; after: number }[] = scenario.history.flatMap(
    (edit: { changes: unknown }) => edit.changes,
  );
  return changes
    .filter(({ field }) => field === 'lossTrend/selected')
    .map(({ after }) => after)
    .reverse();
}

it('applies edits in order and once each, though requests and answers are lost', async () => {
  let attempts = 0;
  const outbox = outboxOver(async (...request) => {
    attempts += 1;
    if (attempts % 4 === 1) throw new TypeError('The request was lost');
    const response = await fetch(...request);
    if (attempts % 4 === 2) throw new TypeError('The answer was lost');
    return response;
  });

  await Promise.all([0.01, 0.02, 0.01, 0.03].map((trend) => outbox.send(trendEdit(trend))));

  expect(await trendHistory()).toEqual([0.01, 0.02, 0.01, 0.03]);
  expect(outbox.state.get()).toEqual({ waiting: [], arriving: [], conflicts: [], stalled: false });
});

it("does not take my own earlier edit for a conflict, even with a colleague's in between", async () => {
  await server.data(UPDATE, { id, patch: { adjustForGrowth: true } });
  const outbox = outboxOver(fetch);

  await Promise.all([outbox.send(trendEdit(0.01)), outbox.send(trendEdit(0.02))]);

  expect(await trendHistory()).toEqual([0.01, 0.02]);
});

it.each([
  ['mine', [0.07, 0.01]],
  ['theirs', [0.07]],
] as const)('holds a conflict with both values until I keep %s', async (keep, history) => {
  await server.data(UPDATE, { id, patch: { lossTrend: { selected: 0.07 } } });
  const outbox = outboxOver(fetch);

  await outbox.send(trendEdit(0.01));
  const [conflict] = outbox.state.get().conflicts;
  expect(conflict!.fields).toMatchObject([{ yours: 0.01, theirs: 0.07, unit: 'CHANGE' }]);

  await outbox.settle(conflict!, keep);
  expect(await trendHistory()).toEqual(history);
  expect(outbox.state.get().conflicts).toEqual([]);
});

it("rejects a refused edit with the server's reason, and goes on to the next", async () => {
  const outbox = outboxOver(fetch);
  const [refused, next] = [outbox.send(trendEdit(-2)), outbox.send(trendEdit(0.04))];

  await expect(refused).rejects.toThrow('lossTrend');
  await next;
  expect(await trendHistory()).toEqual([0.04]);
});

it('sends after a reload what was waiting before it', async () => {
  let kept = 'null';
  const storage = {
    load: () => JSON.parse(kept),
    store: (state: unknown) => (kept = JSON.stringify(state)),
  };
  const offline = () => Promise.reject(new TypeError('Offline'));
  void outboxOver(offline, { ...storage, pause: () => new Promise(() => undefined) }).send(
    trendEdit(0.05),
  );

  const reloaded = outboxOver(fetch, storage);
  await reloaded.send(trendEdit(0.06));

  expect(await trendHistory()).toEqual([0.05, 0.06]);
});

it('goes on showing an edit until every part of the screen has its result', async () => {
  const revisions = trackRevisions();
  const outbox = outboxOver(fetch, { reached: revisions.reached });
  revisions.report('bar', { id, revision: 2 });
  revisions.report('step', { id, revision: 1 });

  const sending = outbox.send(trendEdit(0.01));
  await expect.poll(() => outbox.state.get().arriving, { timeout: 30_000 }).toHaveLength(1);
  revisions.report('step', { id, revision: 2 });
  await sending;

  expect(outbox.state.get().arriving).toEqual([]);
});

it('bases an edit on what was shown when its typing began', () => {
  const revisions = trackRevisions();
  revisions.report('step', { id, revision: 4 });
  const endTyping = revisions.hold();
  revisions.report('step', { id, revision: 5 });

  expect(revisions.base(id)).toBe(4);
  endTyping();
  expect(revisions.base(id)).toBe(5);
});
