import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { DOWNLOADS, type Written } from './download.ts';
import { bookBehind } from './graphql/placement.ts';
import type { Call, Route } from './http/route.ts';
import { inScratchFolder } from './scratch-folder.ts';
import type { ThreadPool } from './threads/pool.ts';

/** Each is written off the main thread: where its book is held, if that is a large one. */
export function downloadRoutes(threads: ThreadPool): Route[] {
  async function write(
    path: string,
    file: string,
    { session, url, params }: Call,
  ): Promise<Written> {
    const books = params.id === undefined ? [] : await bookBehind(session, params.id);
    const place = (await threads.placeFor(books)) ?? {};
    const query = new URLSearchParams({
      ...Object.fromEntries(url.searchParams),
      ...params,
    }).toString();
    return threads.run(place, { task: 'download', viewer: session.viewer, path, query, file });
  }

  return DOWNLOADS.map(({ path }) => ({
    method: 'GET',
    path,
    handle: (call) =>
      inScratchFolder(async (folder) => {
        const file = join(folder, 'download');
        const { name, contentType } = await write(path, file, call);
        call.response.writeHead(200, {
          'content-type': contentType,
          'content-length': (await stat(file)).size,
          'content-disposition': attachment(name),
          'cache-control': 'no-store',
        });
        await pipeline(createReadStream(file), call.response);
      }),
  }));
}

/** RFC 6266. Every mark is percent-encoded, so a name cannot break out of the header. */
function attachment(name: string): string {
  const encoded = encodeURIComponent(name).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  return `attachment; filename*=UTF-8''${encoded}`;
}
