import { setImmediate } from 'node:timers/promises';
import { expect, it, vi } from 'vitest';
import { latestValues } from '../../db/latest.ts';
import { collectGarbage } from '../../db/memory.ts';
import { LOCAL_USER } from '../../db/viewer.ts';
import { Feed } from '../../server/graphql/feed.ts';

it('holds no event once its state is sent, so that a watched book can be let go', async () => {
  let event;
  const events = latestValues(
    () => () => undefined,
    () => (event = new WeakRef({})).deref(),
  );
  const source = { events, render: async () => Buffer.from('{}') };
  const feed = new Feed({ open: async () => source }, async () => undefined);
  const member = { viewer: LOCAL_USER, catchUp: vi.fn() };

  feed.join(member);
  await setImmediate();
  collectGarbage();
  expect(member.catchUp).toHaveBeenCalledOnce();
  expect(event.deref()).toBeUndefined();
  feed.leave(member);
});
