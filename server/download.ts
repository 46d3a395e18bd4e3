import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Session } from '../db/session.ts';
import type { Store } from '../db/store.ts';
import type { Route } from './http/route.ts';
import { inScratchFolder } from './scratch-folder.ts';

/** A file that Onlevel makes on request. A route serves it, and the command line writes it. */
export interface Download {
  readonly path: string;
  /** Checks access, writes the file, and says what to call it. */
  write(file: string, request: DownloadRequest): Promise<Written>;
}

export interface Written {
  readonly name: string;
  readonly contentType: string;
}

interface DownloadRequest {
  readonly store: Store;
  readonly session: Session;
  /** Those of the query, and those in the path. */
  readonly parameters: URLSearchParams;
}

export function downloadRoute(download: Download): Route {
  return {
    method: 'GET',
    path: download.path,
    handle: ({ store, session, url, params, response }) =>
      inScratchFolder(async (folder) => {
        const file = join(folder, 'download');
        for (const [name, value] of Object.entries(params)) url.searchParams.set(name, value);
        const request = { store, session, parameters: url.searchParams };
        const { name, contentType } = await download.write(file, request);
        response.writeHead(200, {
          'content-type': contentType,
          'content-length': (await stat(file)).size,
          'content-disposition': attachment(name),
          'cache-control': 'no-store',
        });
        await pipeline(createReadStream(file), response);
      }),
  };
}

/** RFC 6266. Every mark is percent-encoded, so a name cannot break out of the header. */
function attachment(name: string): string {
  const encoded = encodeURIComponent(name).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  return `attachment; filename*=UTF-8''${encoded}`;
}
