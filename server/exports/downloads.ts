import type { Download, Written } from '../download.ts';
import type { Subject } from './exhibits/subject.ts';

// Every server and the command line's help load this file, so the writers are loaded only when they are used.

const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

export const SCENARIO_EXHIBITS: Download = {
  path: '/api/scenarios/:id/exhibits.xlsx',
  async write(file, { session, parameters }) {
    const scenario = await session.scenarios.get(parameters.get('id')!);
    const { scenarioSubject } = await import('./exhibits/subject.ts');
    return writeExhibits(file, await scenarioSubject(scenario));
  },
};

export const SIGN_OFF_EXHIBITS: Download = {
  path: '/api/sign-offs/:id/exhibits.xlsx',
  async write(file, { session, parameters }) {
    const signOff = await session.signOffs.get(parameters.get('id')!);
    const { signOffSubject } = await import('./exhibits/subject.ts');
    return writeExhibits(file, await signOffSubject(signOff));
  },
};

export const WHOLE_BOOK: Download = {
  path: '/api/books/:id/export',
  async write(file, { session, parameters }) {
    const book = await session.books.get(parameters.get('id')!);
    const { writeBookFile } = await import('./book-file/write.ts');
    await writeBookFile(file, session, book);
    return { name: fileName(book.name, 'onlevel'), contentType: 'application/octet-stream' };
  },
};

export const EXPORTS = [SCENARIO_EXHIBITS, SIGN_OFF_EXHIBITS, WHOLE_BOOK];

async function writeExhibits(file: string, subject: Subject): Promise<Written> {
  const { exhibitsWorkbook } = await import('./exhibits/exhibits.ts');
  await exhibitsWorkbook(subject).xlsx.writeFile(file);
  return { name: fileName(subject.title, 'xlsx'), contentType: XLSX };
}

/** Leaves room for the extension within the 255 bytes that file systems allow. */
const MOST_NAME_BYTES = 200;

/** A name that every system can save under, whatever a user has called the thing. */
function fileName(title: string, extension: string): string {
  const characters = Array.from(
    title.replace(/[\p{C}\s"*/:<>?\\|]+/gu, ' ').replace(/^[. -]+/, ''),
  );
  while (Buffer.byteLength(characters.join('')) > MOST_NAME_BYTES) characters.pop();
  return `${characters.join('').trim() || 'Onlevel'}.${extension}`;
}
