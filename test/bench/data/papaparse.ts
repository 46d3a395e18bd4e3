import { createReadStream } from 'node:fs';
import Papa from 'papaparse';

/** Streams a file through papaparse and does nothing, by chunks, which is its quickest way. */
export function parseOnly(path: string): Promise<unknown> {
  return new Promise((complete, error) =>
    Papa.parse(createReadStream(path, 'utf8'), { chunk: () => undefined, complete, error }),
  );
}
