import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { runningServer, type RunningServer } from '../../running-server.ts';
import { newBook } from '../../team.ts';
import { onlevel, onlevelJson, scratch } from './command-line.ts';

const LOSSES = 'Accident year,12,24\n2021,400,600\n2022,440,660\n2023,480,\n';
const PREMIUM = 'Year,Earned premium\n2021,1000\n2022,1000\n2023,1000\n';
const UNCLEAR_RATES = 'Effective date,Rate change\n03/04/2021,5%\n';

afterEach(() => vi.unstubAllEnvs());

describe.each(['a database file', 'a server'])('onlevel import to %s', (place) => {
  let server: RunningServer;
  let where: string[];

  beforeEach(async () => {
    server = await runningServer();
    where = place === 'a server' ? ['--url', server.url] : ['--db', server.db];
  });
  afterEach(() => server.close());

  it('makes one book of several files, with shared options and those of one file', async () => {
    const { file } = scratch();
    const files = [
      `${file('losses.csv', LOSSES)}?measure=PAID_LOSS`,
      file('rates.csv', UNCLEAR_RATES),
    ];
    const flags = ['--book-name', 'Texas auto', '--date-order', 'dmy'];
    const { books } = await onlevelJson(['import', ...files, ...flags, ...where]);
    expect(books).toMatchObject([{ name: 'Texas auto' }]);

    const { book } = await server.data(`{ book(id: "${books[0].id}") {
      triangle(measure: PAID_LOSS) { ages } rateHistory { changes { effectiveDate } }
    } }`);
    expect(book.triangle.ages).toEqual([12, 24]);
    expect(book.rateHistory.changes).toEqual([{ effectiveDate: '2021-04-03' }]);
  });

  it('says which files went in before one that is refused, and fails', async () => {
    const { file } = scratch();
    await newBook(server, 'Texas auto');
    const files = [file('premium.csv', PREMIUM), file('rates.csv', UNCLEAR_RATES)];
    const { code, stderr } = await onlevel(['import', ...files, '--book', 'texas', ...where]);
    expect(code).toBe(1);
    expect(stderr).toMatch(/Imported \S*premium.csv into "Texas auto".*error: rates.csv, row 2/s);
  });

  it('previews without storing, and fails if the import would', async () => {
    const { file } = scratch();
    const preview = (path: string) => onlevel(['import', path, '--preview', ...where]);
    expect(await preview(file('premium.csv', PREMIUM))).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/Earned premium +3,000/),
    });
    expect(await preview(file('rates.csv', UNCLEAR_RATES))).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('would be refused'),
    });
    expect(await server.data('{ bookCount }')).toEqual({ bookCount: 0 });
  });

  it('imports nothing if one of the files is not there', async () => {
    const { file } = scratch();
    const files = [file('premium.csv', PREMIUM), file('mistyped.csv')];
    expect((await onlevel(['import', ...files, ...where])).stderr).toContain('no file');
    expect(await server.data('{ bookCount }')).toEqual({ bookCount: 0 });
  });
});

it('fails, and keeps no part of a download, when a server breaks off its answer', async () => {
  const server = createServer((request, response) =>
    request.resume().once('end', () => {
      response.write('{"progress":{"stage":"READING","share":0}}\n', () => response.destroy());
    }),
  );
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const { folder, file } = scratch();

  for (const args of [
    ['import', file('premium.csv', PREMIUM)],
    ['backup', file('backup.db')],
  ]) {
    const failed = { code: 1, stderr: expect.stringContaining('broke off') };
    expect(await onlevel([...args, '--url', url])).toMatchObject(failed);
  }
  expect(readdirSync(folder)).toEqual(['premium.csv']);
});

it('makes no database for a preview', async () => {
  const { folder, file } = scratch();
  await onlevelJson(['import', file('premium.csv', PREMIUM), '--preview', '--db', file('new.db')]);
  expect(readdirSync(folder)).toEqual(['premium.csv']);
});

describe('onlevel indicate', () => {
  function files() {
    const { file } = scratch();
    return [`${file('losses.csv', LOSSES)}?measure=PAID_LOSS`, file('premium.csv', PREMIUM)];
  }

  // Losses develop by 1.5 to 600 + 660 + 720 = 1,980, on premium of 3,000: a loss ratio of 66%.
  // With LAE of 10% and fixed expense of 6%, (0.726 + 0.06) / (1 - 0.20 - 0.05) - 1 = +4.8%.
  const PROVISIONS = ['--lae', '10%', '--fixed-expense', '0.06', '--variable-expense', '20%'];

  it('goes from files to the indication and its growth check, and keeps nothing', async () => {
    const args = ['indicate', ...files(), ...PROVISIONS, '--profit', '5%'];
    const temporary = scratch().folder;
    vi.stubEnv('TMPDIR', temporary);
    const { code, stdout, stderr } = await onlevel(args);

    expect(code).toBe(0);
    expect(stdout).toMatch(/Indicated change +\+4\.8%/);
    expect(stdout).toMatch(/By the standard methods +\+4\.8%/);
    expect(stderr).toMatch(/^Note: .*loss trend is taken as 0/m);
    expect(readdirSync(temporary).filter((name) => name.startsWith('onlevel'))).toEqual([]);
  });

  it('lays its flags over a file of assumptions', async () => {
    const provisions = { laeRatio: 0.5, profitProvision: 0.05 };
    const json = scratch().file('base.json', JSON.stringify({ provisions }));
    const review = await onlevelJson([
      'indicate',
      ...files(),
      '--assumptions',
      json,
      ...PROVISIONS,
    ]);
    expect(review.indication.indicatedChange).toBeCloseTo(0.048, 12);
  });

  it('refuses a misspelt assumption rather than ignore it', async () => {
    const json = scratch().file('base.json', '{ "provisions": { "profit": 0.05 } }');
    const { code, stdout, stderr } = await onlevel(['indicate', ...files(), '--assumptions', json]);
    expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
    expect(stderr).toContain('"profit"');
  });

  it('says what is missing, and fails, when the files cannot give an indication', async () => {
    const { code, stdout, stderr } = await onlevel(['indicate', files()[0]!]);
    expect(code).toBe(1);
    expect(stdout).not.toContain('Indicated change');
    expect(stderr).toMatch(/^error: .*premium/m);
  });
});
