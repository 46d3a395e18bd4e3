import { openStore } from '../../../db/store.ts';
import { LOCAL_USER, type Viewer } from '../../../db/viewer.ts';
import { isStream, openApi } from '../../graphql/api.ts';
import { createImporter } from '../../imports/importer.ts';
import { parseImportOptions } from '../../imports/options.ts';
import { publicErrors } from '../../errors.ts';
import { createLog } from '../../log.ts';
import { type Connection, failureOf, type Reply } from './connection.ts';

/** A connection to a database file, through the same checks and limits as a server's. */
export async function connectToFile(
  path: string,
  username: string | undefined,
  signal: AbortSignal,
): Promise<Connection> {
  const store = await openStore(path);
  const identify = async (): Promise<Viewer> =>
    username ? store.accounts.actAs(username) : LOCAL_USER;
  const log = createLog('error');
  const api = openApi({ store, log });

  return {
    async run<Data>(query: string, variables = {}) {
      signal.throwIfAborted();
      // As on the wire, a variable that is undefined is left out. GraphQL would take it for null.
      const sent = JSON.parse(JSON.stringify(variables)) as Record<string, unknown>;
      const reply = await api.run({ query, variables: sent }, { identify });
      return ('json' in reply ? JSON.parse(reply.json) : reply) as Reply<Data>;
    },

    async *watch(query, variables) {
      const states = await api.run({ query, variables }, { identify });
      if (!isStream(states)) throw failureOf('errors' in states ? states.errors : []);
      signal.addEventListener('abort', () => void states.return());
      try {
        for await (const json of states) yield JSON.parse(json.toString()) as Reply;
      } catch (error) {
        throw failureOf(publicErrors(error, log));
      }
      signal.throwIfAborted();
    },

    async upload(file, { preview, ...parameters }, onProgress) {
      const session = store.session(await identify());
      const job = [session, file, parseImportOptions(parameters), { signal, onProgress }] as const;
      const importer = createImporter(store);
      try {
        return preview
          ? { preview: await importer.previewFile(...job) }
          : await importer.importFile(...job);
      } finally {
        await importer.close();
      }
    },

    async download(download, parameters, file) {
      const session = store.session(await identify());
      await download.write(file, { store, session, parameters: new URLSearchParams(parameters) });
    },

    async close() {
      api.close();
      await store.close();
    },
  };
}
