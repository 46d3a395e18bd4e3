import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fromDayNumber } from '../../../actuarial/time/civil-date.ts';
import { measureIn } from '../../../server/imports/layout/titles.ts';
import { Fields } from '../../../server/imports/table/fields.ts';
import { EPOCHS } from '../../../server/imports/table/sheet.ts';
import { dateReadingsOf } from '../../../server/imports/values/date.ts';
import { figureOf } from '../../../server/imports/values/figure.ts';
import { plainNumber, plainNumberIn } from '../../../server/imports/values/plain-number.ts';
import { periodLabelOf } from '../../../server/imports/values/period-label.ts';

describe('a number', () => {
  test.each([
    ['$1,234.50', 1234.5],
    ['(250)', -250],
    ['($1,250.75)', -1250.75],
    ['$ (250)', -250],
    ['-$250', -250],
    ['250-', -250],
    ['−250', -250],
    ['5%', 0.05],
    ['+10.0 %', 0.1],
    ['(1.5%)', -0.015],
    ['(1.5)%', -0.015],
    ['1.2E+05', 120000],
    ['.5', 0.5],
    [' - ', 0],
    ['$ -', 0],
    ['–', 0],
    ["1'234.5", 1234.5],
    ['1 234.5', 1234.5],
    ['12,34,567.5', 1234567.5],
    ['USD 12', 12],
    ['１２', 12],
  ])('written %s with a decimal point is %d', (text, value) => {
    expect(figureOf(text)?.POINT).toBe(value);
  });

  test.each([
    ['1.234,5', 1234.5],
    ['1\u00a0234,5 €', 1234.5],
    ['-0,125', -0.125],
    ['1.234.567', 1234567],
  ])('written %s can only have a decimal comma', (text, value) => {
    expect(figureOf(text)).toMatchObject({ POINT: null, COMMA: value });
  });

  test.each([
    '1O%',
    '12 34',
    '1,23,4.5',
    '(250',
    '--5',
    '(-5)',
    'about 5',
    '5k',
    '0x10',
    'Infinity',
    '1.2.3',
    '$',
  ])('is not what %s is', (text) => {
    expect(figureOf(text)).toBeNull();
  });
});

describe.each([
  ['a text', plainNumber],
  [
    'a field',
    (text, mark) => {
      const fields = new Fields();
      fields.find(`${text};\n`, ';');
      return plainNumberIn(fields, 0, mark);
    },
  ],
])('the quick reading of the number in %s', (_, quickly) => {
  test('is the full one, where there is one', () => {
    const texts = fc.stringMatching(/^-?[\d.,]{0,3}\d{0,9}[.,]?\d{0,7}$/);
    fc.assert(
      fc.property(texts, fc.constantFrom('POINT', 'COMMA'), (text, mark) => {
        const quick = quickly(text, mark);
        if (!Number.isNaN(quick)) expect(quick).toBe(figureOf(text)?.[mark]);
      }),
      { numRuns: 2000 },
    );
  });

  test("takes a point only once it is known to be the file's decimal mark", () => {
    const readings = ['POINT', 'COMMA', undefined].map((mark) => quickly('-1234.56', mark));
    expect(readings).toEqual([-1234.56, NaN, NaN]);
  });
});

describe('a date', () => {
  test.each([
    '2021-07-01',
    '2021/7/1',
    '20210701',
    '2021-07-01T23:30:00Z',
    '2021-07-01 00:00:00.000',
    '7/1/2021',
    '07-01-21',
    '7/1/2021 12:00:00 AM',
    '7/1/2021 0:00',
    '1-Jul-21',
    '01JUL2021',
    '01JUL2021:00:00:00',
    'July 1, 2021',
    'Jul. 1st 2021',
    'Thursday, July 1, 2021',
    '1 juillet 2021',
    '44378',
    '44378.75',
  ])('written %s is 1 July 2021', (text) => {
    expect(fromDayNumber(dateReadingsOf(text, EPOCHS[1900])!.MDY!)).toBe('2021-07-01');
  });

  test.each(['2021-02-30', '13/13/2021', '2021', '9999-12-31', '1 Foo 2021', '7/1'])(
    'is not what %s is',
    (text) => {
      expect(dateReadingsOf(text, EPOCHS[1900])).toBeNull();
    },
  );
});

test.each([
  ['AY 2020', '2020'],
  ['AY2020', '2020'],
  ["AY '20", '2020'],
  ['Accident Year 2020', '2020'],
  ['2020*', '2020'],
  ['2020.0', '2020'],
  ['2023Q3', '2023-Q3'],
  ['2023 Q3', '2023-Q3'],
  ['Q3-2023', '2023-Q3'],
  ['4Q23', '2023-Q4'],
  ['4Q2023', '2023-Q4'],
  ["Q4'23", '2023-Q4'],
  ['23Q4', '2023-Q4'],
  ['2023-4Q', '2023-Q4'],
  ['3rd Qtr 2023', '2023-Q3'],
  ['2023 Qtr 3', '2023-Q3'],
  ['Quarter 3 2023', '2023-Q3'],
  ['2H 2023', '2023-H2'],
  ['2023H1', '2023-H1'],
  ['Jul-23', '2023-07'],
  ['July 2023', '2023-07'],
  ['202307', '2023-07'],
  ['2023M07', '2023-07'],
  ['7/2023', '2023-07'],
])('the period %s is %s', (text, period) => {
  expect(periodLabelOf(text)).toEqual({ form: 'named', period });
});

test.each([
  ['Paid losses as of 12/31/2023', 'PAID_LOSS'],
  ['Paid Loss & ALAE', 'PAID_LOSS'],
  ['Paid loss, net of salvage and subrogation', 'PAID_LOSS'],
  ['Paid Losses by Report Year', 'PAID_LOSS'],
  ['Quarterly report: paid claims', 'PAID_LOSS'],
  ['Paid on closed claims', 'OTHER'],
  ['Case Incurred', 'REPORTED_LOSS'],
  ['Incurred (paid + case)', 'REPORTED_LOSS'],
  ['Incurred losses excluding IBNR', 'REPORTED_LOSS'],
  ['Case Reserves', 'CASE_RESERVE'],
  ['Case O/S', 'CASE_RESERVE'],
  ['Paid ALAE', 'PAID_ALAE'],
  ['Salvage and subrogation', 'RECOVERIES'],
  ['Reported Claim Counts', 'REPORTED_COUNT'],
  ['Number of claims reported', 'REPORTED_COUNT'],
  ['Closed claims', 'CLOSED_COUNT'],
  ['Closed with payment counts', 'PAID_COUNT'],
  ['Closed without payment', 'OTHER'],
  ['Open claim counts', 'OTHER'],
  ['Average paid severity', 'OTHER'],
  ['Incurred including IBNR', 'OTHER'],
  ['Paid and incurred losses', undefined],
  ['Annual report', undefined],
])('the title "%s" names %s', (title, measure) => {
  expect(measureIn(title)).toBe(measure);
});
