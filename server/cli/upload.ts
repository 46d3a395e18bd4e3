import { existsSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { badInput } from '../../actuarial/failure.ts';
import type { Note } from '../../actuarial/note.ts';
import type { Connection, Parameters } from './connection/connection.ts';
import type { Named } from './find.ts';
import { progressBar } from './progress.ts';

/** A file to import, with the options that are its alone. */
export interface FileArgument {
  readonly path: string;
  readonly parameters: Parameters;
}

export interface Imported {
  readonly books: readonly Named[];
  readonly notes: readonly Note[];
}

const STAGES = { READING: 'Reading', SAVING: 'Saving' };

/** Reads `losses.csv` or `losses.csv?measure=PAID_LOSS&scale=1000`. The file must be there. */
export function fileArgument(text: string): FileArgument {
  const [path = '', query] = existsSync(text) ? [text] : text.split(/\?(.*)/s);
  if (!existsSync(path)) throw badInput(`There is no file ${path}.`);
  if (!statSync(path).isFile()) throw badInput(`${path} is not a file.`);
  return { path, parameters: Object.fromEntries(new URLSearchParams(query)) };
}

/** Imports or previews one file, with its progress on the terminal. */
export async function uploadFile<Answer = Imported>(
  connection: Connection,
  file: FileArgument,
  shared: Parameters,
): Promise<Answer> {
  const name = basename(file.path);
  const parameters = { name, ...shared, ...file.parameters };
  const bar = progressBar();
  try {
    const answer = await connection.upload(file.path, parameters, ({ stage, share }) =>
      bar.show(`${STAGES[stage]} ${name}`, share),
    );
    return answer as Answer;
  } finally {
    bar.clear();
  }
}
