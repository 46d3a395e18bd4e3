import { downloadRoute, type Download } from '../download.ts';
import { bookBehind } from '../graphql/placement.ts';
import type { Route } from '../http/route.ts';
import type { ThreadPool } from '../threads/pool.ts';
import { EXPORTS } from './downloads.ts';

export function exportRoutes(threads: ThreadPool): Route[] {
  return EXPORTS.map((download) => downloadRoute(onAThread(download, threads)));
}

/** The same export, written off the main thread: where its book is held, if that is a large one. */
function onAThread({ path }: Download, threads: ThreadPool): Download {
  return {
    path,
    async write(file, { session, parameters }) {
      const books = await bookBehind(session, parameters.get('id')!);
      const place = (await threads.placeFor(books)) ?? {};
      const query = parameters.toString();
      return threads.run(place, { task: 'export', viewer: session.viewer, path, query, file });
    },
  };
}
