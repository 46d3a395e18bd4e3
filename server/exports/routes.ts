import { downloadRoute, type Download } from '../download.ts';
import { bookBehind } from '../graphql/placement.ts';
import type { Route } from '../http/route.ts';
import type { ThreadPool } from '../threads/pool.ts';
import { EXPORTS } from './downloads.ts';

export function exportRoutes(threads: ThreadPool): Route[] {
  return EXPORTS.map((download) => downloadRoute(onItsThread(download, threads)));
}

/** The same export, written where its book is held if that is a large one. */
function onItsThread(download: Download, threads: ThreadPool): Download {
  const { path } = download;
  return {
    path,
    async write(file, request) {
      const { session, parameters } = request;
      const place = await threads.placeFor(await bookBehind(session, parameters.get('id')!));
      if (!place) return download.write(file, request);
      const query = parameters.toString();
      return threads.run(place, { task: 'export', viewer: session.viewer, path, query, file });
    },
  };
}
