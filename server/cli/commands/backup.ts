import { chmod } from 'node:fs/promises';
import { Command } from 'commander';
import { BACKUP } from '../../backup.ts';
import { connected, type ConnectionOptions, withConnection } from '../connection/open.ts';
import { print } from '../output.ts';
import { saveNewFile } from '../save.ts';

const OWNER_ONLY = 0o600;

export function backupCommand(): Command {
  return withConnection(new Command('backup'))
    .description('copy the database, consistently, even while a server runs on it')
    .argument('<file>', 'the new file to write')
    .addHelpText('after', '\nA backup is a database: "onlevel serve --db FILE" runs on it.')
    .action(async (file: string, flags: ConnectionOptions) => {
      await connected(flags, (connection) =>
        saveNewFile(file, async (draft) => {
          await connection.download(BACKUP, {}, draft);
          await chmod(draft, OWNER_ONLY);
        }),
      );
      print(`Backed up to ${file}.`);
    });
}
