import { existsSync } from 'node:fs';
import { open, rename } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { badInput } from '../../actuarial/failure.ts';
import { inScratchFolder } from '../scratch-folder.ts';

/** Has a new file written whole or not at all: it takes its name only once it is on the disk. */
export async function saveNewFile(
  file: string,
  write: (draft: string) => Promise<void>,
): Promise<void> {
  if (existsSync(file)) throw badInput(`${file} already exists. Give a new name.`);
  if (!existsSync(dirname(file))) throw badInput(`There is no folder ${dirname(file)}.`);

  await inScratchFolder(async (folder) => {
    const draft = join(folder, 'draft');
    await write(draft);
    const handle = await open(draft, 'r+');
    await handle.sync().finally(() => handle.close());
    await rename(draft, file);
  }, dirname(file));
}
