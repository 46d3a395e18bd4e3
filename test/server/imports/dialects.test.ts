import fc from 'fast-check';
import iconv from 'iconv-lite';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { range } from '../../../actuarial/arithmetic.ts';
import { Failure } from '../../../actuarial/failure.ts';
import {
  addDays,
  civilDate,
  dateParts,
  toDayNumber,
  type CivilDate,
} from '../../../actuarial/time/civil-date.ts';
import { TEMPLATES } from '../../../server/imports/templates.ts';
import { preview, read } from './read.ts';
import { workbook } from './workbook.ts';

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const DATES: ((year: number, month: number, day: number, date: CivilDate) => string)[] = [
  (_y, _m, _d, date) => date,
  (y, m, d) => `${m}/${d}/${y}`,
  (y, m, d) => `${d}/${m}/${y}`,
  (y, m, d) => `${d}.${m}.${y}`,
  (y, m, d) => `${d}-${MONTHS[m - 1]}-${y % 100}`,
  (y, m, d) => `${MONTHS[m - 1]} ${d}, ${y}`,
  (_y, _m, _d, date) => String(toDayNumber(date) + 25_569),
];

/** One way of saving a table. */
const dialect = fc
  .record({
    container: fc.constantFrom(
      'utf8',
      'utf8',
      'utf16le',
      'utf16be',
      'windows1252',
      'xlsx',
      'biff8',
    ),
    delimiter: fc.constantFrom(',', ';', '\t', '|'),
    newline: fc.constantFrom('\n', '\r\n', '\r'),
    quotes: fc.boolean(),
    locale: fc.constantFrom('en-US', 'de-DE', 'de-CH'),
    grouped: fc.boolean(),
    currency: fc.constantFrom('', '$', '€'),
    brackets: fc.boolean(),
    date: fc.nat(DATES.length - 1),
    casing: fc.constantFrom('as is', 'upper', 'snake', 'run'),
    title: fc.boolean(),
    margin: fc.boolean(),
    footnote: fc.boolean(),
    reversed: fc.boolean(),
  })
  .map((settings) => {
    const { container, locale, grouped, currency, brackets, casing } = settings;
    const money = (value: number) => {
      const digits =
        currency +
        Math.abs(value)
          .toLocaleString(locale, { minimumFractionDigits: 2, useGrouping: grouped })
          .replace(/’/g, "'");
      return value >= 0 ? digits : brackets ? `(${digits})` : `-${digits}`;
    };
    const date = (day: CivilDate) => DATES[settings.date]!(...dateParts(day), day);
    const header = (text: string) =>
      ({
        'as is': text,
        upper: text.toUpperCase(),
        snake: text.replace(/ /g, '_'),
        run: text.replace(/ /g, '').toLowerCase(),
      })[casing];

    function save(headers: string[], body: string[][]) {
      const rows = [
        ...(settings.title ? [['Société Exemple, review'], []] : []),
        headers.map(header),
        ...(settings.reversed ? body.toReversed() : body),
        ...(settings.footnote ? [[], ['Source: made up; see the notes']] : []),
      ].map((row) => (settings.margin ? ['', ...row] : row));
      if (container === 'xlsx' || container === 'biff8')
        return workbook({ Sheet1: rows }, container);
      return iconv.encode(Papa.unparse(rows, settings), container, {
        addBOM: container.startsWith('utf') && settings.quotes,
      });
    }
    return { settings, money, date, save };
  });

const cents = (min: number) => fc.integer({ min, max: 999_999_999 }).map((count) => count / 100);
/** Past the 12th, so that its order can be told. */
const day = fc
  .tuple(
    fc.integer({ min: 2010, max: 2024 }),
    fc.integer({ min: 1, max: 12 }),
    fc.integer({ min: 13, max: 28 }),
  )
  .map(([y, m, d]) => civilDate(`${y}-${String(m).padStart(2, '0')}-${d}`));
const sorted = (rows: unknown[]) => rows.map((row) => JSON.stringify(row)).sort();

test('a triangle is the same in every dialect, wide or long, by age, lag or valuation', () => {
  const steps = fc.array(fc.array(cents(1), { minLength: 6, maxLength: 6 }), {
    minLength: 2,
    maxLength: 6,
  });
  fc.assert(
    fc.property(
      dialect,
      steps,
      fc.boolean(),
      fc.nat(3),
      ({ money, date, save }, increments, isWide, counting) => {
        const cells = increments.flatMap((row, at) =>
          range(0, increments.length - at).map((lag) => ({
            origin: 2015 + at,
            lag,
            value: Math.round(100 * row.slice(0, lag + 1).reduce((a, b) => a + b, 100)) / 100,
          })),
        );
        const labelOf = ({ origin, lag }: (typeof cells)[number]) =>
          [`${12 * lag + 12}`, `${lag}`, `${lag + 1}`, date(civilDate(`${origin + lag}-12-31`))][
            counting
          ]!;
        const labels = [...new Set(cells.map(labelOf))];
        const wideRow = (origin: number) =>
          labels.map((label) =>
            cells
              .filter((cell) => cell.origin === origin && labelOf(cell) === label)
              .map(({ value }) => money(value))
              .join(''),
          );
        const file = isWide
          ? save(
              ['Accident Year', ...labels].map((text) =>
                text.replace(/(?<=\d,?|[A-Z][a-z]{2}) (?=\d)/g, '-').replace(',', ''),
              ),
              increments.map((_, at) => [`${2015 + at}`, ...wideRow(2015 + at)]),
            )
          : save(
              ['Accident Year', 'Development', 'Paid Loss'],
              cells.map((cell) => [`${cell.origin}`, labelOf(cell), money(cell.value)]),
            );

        const found = read(file, { measure: 'PAID_LOSS' }).cells.map(({ origin, age, value }) => [
          Number(origin),
          age,
          value,
        ]);
        expect(sorted(found)).toEqual(
          sorted(cells.map(({ origin, lag, value }) => [origin, 12 * lag + 12, value])),
        );
      },
    ),
  );
});

test('a rate history is the same in every dialect', () => {
  const history = fc.uniqueArray(fc.tuple(day, fc.integer({ min: -300, max: 500 })), {
    minLength: 1,
    maxLength: 8,
    selector: ([date]) => date,
  });
  fc.assert(
    fc.property(dialect, history, fc.boolean(), ({ settings, date, save }, changes, asFactors) => {
      const written = (tenths: number) =>
        asFactors
          ? (1 + tenths / 1000).toLocaleString(settings.locale)
          : `${(tenths / 10).toLocaleString(settings.locale)}%`;
      const file = save(
        ['Effective Date', asFactors ? 'Rate Factor' : 'Rate Change'],
        changes.map(([day, tenths]) => [date(day), written(tenths)]),
      );
      expect(
        sorted(read(file).rateChanges.map(({ effectiveDate, change }) => [effectiveDate, change])),
      ).toEqual(sorted(changes.map(([day, tenths]) => [day, tenths / 1000])));
    }),
  );
});

test('both ledgers are the same in every dialect', () => {
  const record = fc.record({
    id: fc.stringMatching(/^0{0,2}[1-9]\d{0,5}é?$/),
    start: day,
    amount: cents(-999_999),
    level: fc.constantFrom('01', '1', 'Zürich', 'a, b', '5" hail'),
  });
  fc.assert(
    fc.property(
      dialect,
      fc.array(record, { minLength: 1, maxLength: 8 }),
      ({ money, date, save }, records) => {
        const yearAfter = (start: CivilDate) =>
          civilDate(`${Number(start.slice(0, 4)) + 1}${start.slice(4)}`);
        const { policies } = read(
          save(
            ['Policy No', 'Eff Date', 'Exp Date', 'Exposure', 'Written Premium', 'Zone'],
            records.map(({ id, start, amount, level }) => [
              id,
              date(start),
              date(addDays(yearAfter(start), -1)),
              '1',
              money(amount),
              level,
            ]),
          ),
        );
        expect(
          sorted(
            policies.map((one) => [
              one.policyId,
              one.effectiveDate,
              one.expirationDate,
              one.premium,
              one.levels[0]!.level,
            ]),
          ),
        ).toEqual(
          sorted(
            records.map(({ id, start, amount, level }) => [
              id,
              start,
              yearAfter(start),
              amount,
              level,
            ]),
          ),
        );

        const { claims } = read(
          save(
            ['Claim No', 'Loss Date', 'Report Date', 'Trans Date', 'Status', 'Paid'],
            records.map(({ id, start, amount }) => [
              id,
              date(start),
              date(addDays(start, 3)),
              date(addDays(start, 40)),
              'Open',
              money(amount),
            ]),
          ),
        );
        expect(
          sorted(claims.map((one) => [one.claimId, one.lossDate, one.transactionDate, one.paid])),
        ).toEqual(
          sorted(records.map(({ id, start, amount }) => [id, start, addDays(start, 40), amount])),
        );
      },
    ),
  );
});

test('random bytes are refused, whatever they start like', () => {
  const start = fc.constantFrom(
    '',
    'PK\x03\x04',
    '\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1',
    '\xff\xfe',
    '<html>',
    '<?xml ',
  );
  fc.assert(
    fc.property(start, fc.uint8Array({ maxLength: 3000, size: 'max' }), (magic, bytes) => {
      expect(() => read(Buffer.concat([Buffer.from(magic, 'latin1'), bytes]))).toThrow(Failure);
    }),
  );
});

test('a template with its cells spoilt is read or refused, and never crashes', () => {
  const cell = fc.constantFrom(
    '',
    '0',
    '-',
    '12',
    '2022',
    '1e999',
    '1,5',
    '#N/A',
    'Total',
    '2022-02-30',
    '1/2/2022',
    '2199-12-31',
    '2022Q1',
    'Paid',
    'Year',
    '__proto__',
    '"',
    '\n',
  );
  const spoiling = fc.array(fc.tuple(fc.nat(), fc.nat(), cell), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(fc.constantFrom(...Object.values(TEMPLATES)), spoiling, (template, changes) => {
      const rows = template.split('\r\n').map((line) => line.split(','));
      for (const [row, column, text] of changes)
        rows[row % rows.length]![column % rows[row % rows.length]!.length] = text;
      const { tables, problems } = preview(rows.join('\n'));
      expect(tables.length + problems.length).toBeGreaterThan(0);
    }),
    { numRuns: 400 },
  );
});
