import { sendJson } from './json.ts';
import type { OpenRoute } from './route.ts';

/** For a supervisor or a proxy: the process answers, and can read its database. */
export const healthRoute: OpenRoute = {
  open: true,
  method: 'GET',
  path: '/healthz',
  async handle({ response, store }) {
    await store.accounts.exist();
    sendJson(response, { status: 'ok' });
  },
};
