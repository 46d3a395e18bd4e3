import { Command, Option } from 'commander';
import { Failure } from '../../../actuarial/failure.ts';
import type { Download } from '../../download.ts';
import { SCENARIO_EXHIBITS, SIGN_OFF_EXHIBITS, WHOLE_BOOK } from '../../exports/downloads.ts';
import { ask, type Connection } from '../connection/connection.ts';
import { connected, type ConnectionOptions, withConnection } from '../connection/open.ts';
import { findBook, findScenario, type Named, pick } from '../find.ts';
import { print } from '../output.ts';
import { saveNewFile } from '../save.ts';

interface ExportFlags extends ConnectionOptions {
  readonly book?: string;
  readonly scenario?: string;
  readonly signOff?: string;
}

export function exportCommand(): Command {
  const signOff = new Option(
    '--sign-off <name>',
    'the exhibits of this sign-off, as it was signed',
  );
  const command = new Command('export')
    .description("write a scenario's or a sign-off's exhibits for Excel, or a whole book")
    .argument('<file>', 'the new file to write: NAME.xlsx for exhibits, NAME.onlevel for a book')
    .option('-b, --book <name>', 'the book: its id, or words from its name')
    .option(
      '-s, --scenario <name>',
      'the exhibits of this scenario: its id, or with --book its name',
    )
    .addOption(signOff.conflicts('scenario'));

  return withConnection(command)
    .addHelpText(
      'after',
      `
With --book alone it writes the whole book, which "onlevel import" reads again.

Examples:
  onlevel export review.xlsx --book texas --scenario base
  onlevel export filing.xlsx --book texas --sign-off 'as filed'
  onlevel export texas.onlevel --book texas`,
    )
    .action(run);
}

async function run(file: string, flags: ExportFlags, command: Command): Promise<void> {
  const isExhibits = (flags.scenario ?? flags.signOff) !== undefined;
  if (!isExhibits && flags.book === undefined)
    command.error('error: say what to export, with --book, --scenario or --sign-off');
  if (!isExhibits && /\.xlsx$/i.test(file))
    command.error('error: a workbook is of a scenario or a sign-off: add --scenario or --sign-off');

  await connected(flags, async (connection) => {
    const [download, { id, name }] = await chosen(connection, flags);
    const path = download.path.replace(':id', encodeURIComponent(id));
    await saveNewFile(file, (draft) => connection.download({ ...download, path }, { id }, draft));
    print(
      `Exported ${isExhibits ? 'the exhibits of' : 'the book'} ${JSON.stringify(name)} to ${file}.`,
    );
  });
}

async function chosen(connection: Connection, flags: ExportFlags): Promise<[Download, Named]> {
  const book = flags.book === undefined ? undefined : await findBook(connection, flags.book);
  if (flags.scenario !== undefined)
    return [SCENARIO_EXHIBITS, await findScenario(connection, flags.scenario, book?.id)];
  if (flags.signOff !== undefined)
    return [SIGN_OFF_EXHIBITS, await findSignOff(connection, flags.signOff, book?.id)];
  return [WHOLE_BOOK, book!];
}

async function findSignOff(connection: Connection, wanted: string, id?: string): Promise<Named> {
  if (id !== undefined) {
    const inBook = 'query($id: ID!) { book(id: $id) { signOffs { id name } } }';
    const { book } = await ask<{ book: { signOffs: Named[] } }>(connection, inBook, { id });
    return pick('sign-off', wanted, book.signOffs);
  }

  const byId = 'query($id: ID!) { signOff(id: $id) { id name } }';
  const { signOff } = await ask<{ signOff: Named | null }>(connection, byId, { id: wanted });
  if (signOff) return signOff;
  throw new Failure('NOT_FOUND', `No sign-off has the id "${wanted}". To use a name, add --book.`);
}
