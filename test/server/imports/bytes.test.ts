import { crc32, deflateRawSync } from 'node:zlib';
import ExcelJS from 'exceljs';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { IMPORT_LIMITS } from '../../../server/imports/limits.ts';
import { read, refusal } from './read.ts';
import { workbook } from './workbook.ts';

const ledger = (...levels: string[]) =>
  [
    'Policy,Effective,Expiry,Exposure,Premium,Zone',
    ...levels.map((level) => `P,2022-01-01,2023-01-01,1,5,${level}`),
  ].join('\n');
const levelsIn = (...file: Parameters<typeof read>) =>
  read(...file).policies.map(({ levels }) => levels[0]!.level);
const RATES = [
  ['Date', 'Change'],
  ['2022-01-01', '5%'],
];

test('text that is not UTF-8 is Windows-1252, even within one file, unless an option says otherwise', () => {
  const mixed = Buffer.concat([
    Buffer.from(`${ledger('Zürich')}\n`),
    iconv.encode('Q,2022-01-01,2023-01-01,1,5,€ d’été', 'windows-1252'),
  ]);
  expect(levelsIn(mixed)).toEqual(['Zürich', '€ d’été']);
  expect(read(mixed).notes).toContainEqual(
    expect.objectContaining({ option: expect.objectContaining({ name: 'encoding' }) }),
  );
  expect(
    levelsIn(iconv.encode(ledger('Москва'), 'windows-1251'), { encoding: 'windows-1251' }),
  ).toEqual(['Москва']);
});

test('a level is the same however its accents and spaces are stored', () => {
  expect(
    new Set(levelsIn(ledger('Zürich Nord', 'Zu\u0308rich\u00a0Nord', ' Zürich  Nord\0'))),
  ).toEqual(new Set(['Zürich Nord']));
});

test("Excel's sep= line, and a web page saved as .xls, are understood", () => {
  expect(read('sep=:\nDate:Change\n2022-01-01:5%').rateChanges).toMatchObject([{ change: 0.05 }]);
  const page =
    '<html><table><tr><td>Date</td><td>Change</td></tr><tr><td>25/01/2022</td><td>5%</td></tr></table></html>';
  expect(read(page).rateChanges).toMatchObject([{ effectiveDate: '2022-01-25', change: 0.05 }]);
});

test('an empty file, a picture and half a workbook are each refused as what they are', () => {
  expect(refusal('')).toMatch(/empty/);
  expect(refusal(Buffer.from('89504e470d0a1a0a0000000d494844520102030405060708', 'hex'))).toMatch(
    /neither a text file nor/,
  );
  const whole = workbook({ Rates: RATES });
  expect(refusal(whole.subarray(0, whole.length / 2))).toMatch(
    /not a whole .xlsx or .xls workbook/,
  );
});

test('a hidden sheet is read only on request', () => {
  const file = workbook(
    { Rates: RATES, Old: [RATES[0]!, ['2019-01-01', '9%']] },
    'xlsx',
    (book) => (book.Workbook = { Sheets: [{}, { Hidden: 1 }] }),
  );
  expect(read(file).rateChanges).toMatchObject([{ change: 0.05 }]);
  expect(read(file, { sheet: 'Old' }).rateChanges).toMatchObject([{ change: 0.09 }]);
});

test('a formula that was saved with no result is refused, not read as a blank', async () => {
  const book = new ExcelJS.Workbook();
  book.addWorksheet('Paid').addRows([
    ['AY', 12, 24],
    [2022, 5, { formula: 'B2*2' }],
  ]);
  const file = Buffer.from(await book.xlsx.writeBuffer());
  expect(refusal(file)).toMatch(/sheet "Paid", row 2, column C.*formula with no result/);
});

/** An archive whose directory lists one deflated part many times over. */
function archiveOf(content: Buffer, copies: number, statedBytes: number) {
  const data = deflateRawSync(content);
  const [local, entry, end] = [Buffer.alloc(30), Buffer.alloc(46), Buffer.alloc(22)];
  local.write('PK\x03\x04');
  entry.write('PK\x01\x02');
  entry.writeUInt16LE(8, 10);
  entry.writeUInt32LE(crc32(content), 16);
  entry.writeUInt32LE(statedBytes, 24);
  end.write('PK\x05\x06');
  end.writeUInt16LE(copies, 8);
  end.writeUInt32LE(local.length + data.length, 16);
  return Buffer.concat([local, data, ...Array<Buffer>(copies).fill(entry), end]);
}

test.each([
  ['says so', 2 ** 24],
  ['claims to be small', 10],
])('a workbook that unpacks past the limit, and %s, is refused', (_how, stated) => {
  const file = archiveOf(
    Buffer.alloc(2 ** 24),
    (IMPORT_LIMITS.unpackedBytes / 2 ** 24 + 1) | 0,
    stated,
  );
  expect(refusal(file)).toMatch(/unpacks to more than the limit of 500 MB/);
});

test('a row that never ends, or has too many columns, is refused', () => {
  expect(refusal(`Date,Change\n"${'x'.repeat(2 * IMPORT_LIMITS.rowCharacters)}`)).toMatch(
    /row 2: the row does not end/,
  );
  expect(refusal('a,'.repeat(3000))).toMatch(/more than 2000 columns/);
});
