import { describe, expect, test } from 'vitest';
import { csv, read, refusal, triangles } from './read.ts';
import { formatted, workbook } from './workbook.ts';

const PAID = { 2021: { 12: 100, 24: 180, 36: 210 }, 2022: { 12: 120, 24: 200 }, 2023: { 12: 130 } };
const REPORTED = {
  2021: { 12: 170, 24: 215, 36: 225 },
  2022: { 12: 190, 24: 245 },
  2023: { 12: 220 },
};
const AS_PAID = { measure: 'PAID_LOSS' };
const under = (header: string) => `${header}\n2021,100,180,210\n2022,120,200,\n2023,130,,`;

describe('a wide triangle', () => {
  test.each([
    'AY,12,24,36',
    ',12,24,36',
    'Origin,1,2,3',
    'Year,0,1,2',
    'AY,0,12,24',
    'AY,12 mos,24 mos,36 mos',
    'AY,12m,24m,36m',
    'AY,Lag 0,Lag 1,Lag 2',
    'AY,Dev_1,Dev_2,Dev_3',
    'AY,Year 1,Year 2,Year 3',
    'AY \\ Age,0-12,12-24,24-36',
    'Jahr,DY1,DY2,DY3',
    'Accident,Months of development,,\nYear,12,24,36',
    'Accident Year,Age in months,,\n,12,24,36',
    ',12,24,36\nAccident Year,months,months,months',
    'AY,12,24,36\n(1),(2),(3),(4)',
    '(1),(2),(3),(4)\nAY,12,24,36',
    'AY,12,24,36\n,,,',
  ])('is read under the header %j', (header) => {
    expect(triangles(read(under(header), AS_PAID))).toEqual({ PAID_LOSS: PAID });
  });

  test.each([
    '12/31/2021,12/31/2022,12/31/2023',
    '31.12.2021,31.12.2022,31.12.2023',
    '2021,2022,2023',
    'Dec-21,Dec-22,Dec-23',
    '2021Q4,2022Q4,2023Q4',
    '44561,44926,45291',
    '2022-01-01,2023-01-01,2024-01-01',
    '2021-12-01,2022-12-01,2023-12-01',
    '2021-01-01,2022-01-01,2023-01-01',
    '@ 12/31/21,@ 12/31/22,@ 12/31/23',
  ])('is read by the valuations %s', (valuations) => {
    const file = `AY,${valuations}\n2021,100,180,210\n2022,0,120,200\n2023,-,,130`;
    expect(triangles(read(file, AS_PAID))).toEqual({ PAID_LOSS: PAID });
  });

  test.each([
    ['AY 2021', 'AY 2022', 'AY 2023'],
    ['1/1/2021', '1/1/2022', '1/1/2023'],
    ['12/31/2021', '12/31/2022', '12/31/2023'],
    ['1/1/21 - 12/31/21', '1/1/22 - 12/31/22', '1/1/23 - 12/31/23'],
  ])('is read with origins like %s', (first, second, third) => {
    const file = `Origin,12,24,36\n${third},130\n${first},100,180,210\n${second},120,200`;
    expect(triangles(read(file, AS_PAID))).toEqual({ PAID_LOSS: PAID });
  });

  test('is found among titles, totals, link ratios, selections and notes', () => {
    const file = csv`
      Example Mutual,,,,,
      Loss development factors: paid losses as of 12/31/2023,,,,,

      ,Accident Year,,12,24,36
      ,Prior,,900,950,990
      ,2021,,100,180,210

      ,2022,,120,200,#N/A
      ,2023,,130,#N/A,#N/A
      ,Total,,350,380,210

      ,Accident Year,,12-24,24-36,36-Ult
      ,2021,,1.800,1.167,#DIV/0!
      ,2022,,1.667,,
      ,3-yr avg,,1.733,1.167,
      ,Selected,,1.75,1.16,1.02

      Note: 2023 is immature.`;
    const result = read(file);
    expect(triangles(result)).toEqual({ PAID_LOSS: PAID });
    expect(result.said).toMatch(/Left out as totals or notes: row 5 \("Prior"\) and row 10/);
    expect(result.said).toMatch(/link ratios or shares in B12:/);
  });

  test.each([
    [
      'one under the other',
      `Paid\n${under('AY,12,24,36')}\nIncurred\nAY,12,24,36\n2021,170,215,225\n2022,190,245\n2023,220`,
    ],
    [
      'side by side',
      'Paid,,,,,Incurred\nAY,12,24,36,,AY,12,24,36\n2021,100,180,210,,2021,170,215,225\n2022,120,200,,,2022,190,245\n2023,130,,,,2023,220',
    ],
    [
      'side by side with no gap',
      'Paid,,,,Incurred\nAY,12,24,36,AY,12,24,36\n2021,100,180,210,2021,170,215,225\n2022,120,200,,2022,190,245\n2023,130,,,2023,220',
    ],
    [
      'side by side with no corners',
      'Paid,,,,,Incurred\n,12,24,36,,,12,24,36\n2021,100,180,210,,2021,170,215,225\n2022,120,200,,,2022,190,245\n2023,130,,,,2023,220',
    ],
    [
      'named in their corners',
      'Paid,12,24,36\n2021,100,180,210\n2022,120,200\n2023,130\nIncurred,12,24,36\n2021,170,215,225\n2022,190,245\n2023,220',
    ],
    [
      'under group headers',
      ',Paid,,,Incurred,,\nAY,12,24,36,12,24,36\n2021,100,180,210,170,215,225\n2022,120,200,,190,245,\n2023,130,,,220,,',
    ],
    [
      'in sections',
      'AY,12,24,36\nPaid loss\n2021,100,180,210\n2022,120,200\n2023,130\n\nReported loss\n2021,170,215,225\n2022,190,245\n2023,220',
    ],
    [
      'with a column of measures',
      'Measure,AY,12,24,36\nPaid,2021,100,180,210\n,2022,120,200\n,2023,130\nIncurred,2021,170,215,225\n,2022,190,245\n,2023,220',
    ],
  ])('has several measures %s', (_how, file) => {
    expect(triangles(read(file))).toEqual({ PAID_LOSS: PAID, REPORTED_LOSS: REPORTED });
  });

  test.each([
    [
      'link ratios under the same ages',
      '\n\nAge-to-age factors\nAY,12,24\n2021,1.8,1.167\n2022,1.667',
    ],
    ['link ratios with no title', '\n\nAY,12,24\n2021,1.8,1.167\n2022,1.667'],
    ['link ratios with no header', '\n\nLink ratios\n2021,1.8,1.167\n2022,1.667'],
    ['its increments', '\n\nIncremental paid\nAY,12,24,36\n2021,100,80,30\n2022,120,80\n2023,130'],
    ['averages', '\n\nAverage paid per claim\nAY,12,24,36\n2021,50,60,70\n2022,55,66\n2023,61'],
    ['a table of selections', '\n\nAge,Factor\n12,1.75\n24,1.16'],
    [
      'a summary by year',
      '\n\nAY,Latest,CDF,IBNR\n2021,210,1.02,4\n2022,200,1.18,36\n2023,130,2.07,139',
    ],
  ])('is not confused by %s beneath it', (_what, block) => {
    expect(triangles(read(`Paid loss\n${under('AY,12,24,36')}${block}`))).toEqual({
      PAID_LOSS: PAID,
    });
  });

  test('pasted with its link ratios tells their point from its thousands comma', () => {
    const pasted =
      'Paid\nAY\t12\t24\n2022\t $1,200 \t $2,100 \n2023\t $1,350 \t $- \n\nAY\t12-24\n2022\t1.750\n5 yr\t1.750';
    expect(triangles(read(pasted)).PAID_LOSS).toEqual({
      2022: { 12: 1200, 24: 2100 },
      2023: { 12: 1350 },
    });
    expect(refusal(pasted.replace('12-24', '12'))).toMatch(/Set decimal/);
  });

  test('takes premium from a column of its own, and leaves out totals and ultimates', () => {
    const result = read(
      'Paid\nAY,Earned Premium,12,24,36,Latest,Ult\n2021,400,100,180,210,210,215\n2022,420,120,200,,200,240\n2023,450,130,,,130,270',
    );
    expect(triangles(result)).toEqual({ PAID_LOSS: PAID });
    expect(result.exposures.map(({ period, earnedPremium }) => [period, earnedPremium])).toEqual([
      ['2021', 400],
      ['2022', 420],
      ['2023', 450],
    ]);
  });

  test('may have its ages down the side', () => {
    expect(
      triangles(read('Paid losses\nAge,2021,2022,2023\n12,100,120,130\n24,180,200\n36,210')),
    ).toEqual({ PAID_LOSS: PAID });
  });

  test('has quarterly lags if each year has four fewer than the last', () => {
    const { PAID_LOSS } = triangles(read('AY,1,2,3,4,5,6\n2022,1,2,3,4,5,6\n2023,7,8', AS_PAID));
    expect(PAID_LOSS!['2023']).toEqual({ 3: 7, 6: 8 });
  });

  test('of quarters has lags of a quarter, and of months lags of a month', () => {
    expect(triangles(read('AQ,0,1\n2023Q3,5,8\n2023Q4,6', AS_PAID)).PAID_LOSS).toEqual({
      '2023-Q3': { 3: 5, 6: 8 },
      '2023-Q4': { 3: 6 },
    });
    expect(triangles(read('Month,1,2\nNov-23,5,8\nDec-23,6', AS_PAID)).PAID_LOSS).toEqual({
      '2023-11': { 1: 5, 2: 8 },
      '2023-12': { 1: 6 },
    });
  });

  test("of fiscal years takes its ages from the book's year end", () => {
    const file = 'AY,6/30/2022,6/30/2023\n2021/22,5,8\n2022/23,,6';
    expect(triangles(read(file, { ...AS_PAID, yearEndMonth: 6 })).PAID_LOSS).toEqual({
      2022: { 12: 5, 24: 8 },
      2023: { 12: 6 },
    });
    expect(refusal(file, AS_PAID)).toMatch(/"2021\/22".*yearEndMonth/);
  });

  test('takes its basis from its header, its labels or its title', () => {
    for (const file of [
      'UW Year,12,24\n2022,5,8',
      'Year,12,24\nPY 2022,5,8',
      'By policy year\nYear,12,24\n2022,5,8',
    ])
      expect(read(file, AS_PAID).cells[0]!.basis).toBe('POLICY');
  });
});

describe('zeros', () => {
  test('past the latest diagonal are not observations, and those before it are', () => {
    const file = 'AY,12,24,36\n2021,0,180,210\n2022,120,200,-\n2023,0,0,0\n2024,0,0,0';
    expect(triangles(read(file, AS_PAID)).PAID_LOSS).toEqual({
      ...PAID,
      2021: { 12: 0, 24: 180, 36: 210 },
      2023: { 12: 0 },
    });
    expect(read(file, { ...AS_PAID, futureZeros: 'KEEP' }).cells).toHaveLength(12);
  });

  test('on the latest diagonal of increments are observations', () => {
    const { cells } = read(
      'Incremental paid\nAY,12,24,36\n2021,100,(10),-\n2022,120,0,0\n2023,0,0,0',
    );
    expect(cells.map(({ value }) => value)).toEqual([100, -10, 0, 120, 0, 0]);
    expect(cells.every(({ incremental }) => incremental)).toBe(true);
  });
});

describe('a long triangle', () => {
  const rows = (label: (origin: number, lag: number) => string | number) =>
    Object.entries(PAID)
      .flatMap(([origin, row]) =>
        Object.values(row).map((value, lag) => `${origin},${label(Number(origin), lag)},${value}`),
      )
      .join('\n');

  test.each<[string, Parameters<typeof rows>[0]]>([
    ['origin,development,paid', (origin, lag) => origin + lag],
    ['ACCIDENTYEAR,DEVLAG,CUMPAIDLOSS', (_, lag) => lag + 1],
    ['acc_yr,lag,paid_amt', (_, lag) => lag],
    ['Loss Year,Age (months),Paid to Date ($)', (_, lag) => 12 * lag + 12],
    ['AY,Eval Date,Cumulative Paid Losses', (origin, lag) => `12/31/${origin + lag}`],
    ['AY,As of,Paid', (origin, lag) => `${origin + lag}-12-31`],
    ['AY,Calendar Year,Paid', (origin, lag) => origin + lag],
    ['AY,Months,Paid', (_, lag) => 12 * lag + 12],
  ])('is read under %s', (header, label) => {
    expect(triangles(read(`${header}\n${rows(label)}`))).toEqual({ PAID_LOSS: PAID });
  });

  test('may name each origin only once, with subtotals, as a pivot table does', () => {
    const file =
      'AY,Age,Sum of Paid\n2021,12,100\n,24,180\n,36,210\n2021 Total,,490\n2022,12,120\n,24,200\n2022 Total,,320\n2023,12,130\nGrand Total,,940';
    expect(triangles(read(file))).toEqual({ PAID_LOSS: PAID });
  });

  test('counts claims under "Reported" when it has incurred losses too, and keeps premium once', () => {
    const result = read(
      'AY,Age,Incurred,Reported,Closed,Premium\n2022,12,190,9,4,500\n2022,24,245,11,8,500',
    );
    expect(Object.keys(triangles(result))).toEqual([
      'REPORTED_LOSS',
      'REPORTED_COUNT',
      'CLOSED_COUNT',
    ]);
    expect(result.exposures).toMatchObject([{ period: '2022', earnedPremium: 500 }]);
    expect(Object.keys(triangles(read('AY,Age,Paid,Reported\n2022,12,120,190')))).toEqual([
      'PAID_LOSS',
      'REPORTED_LOSS',
    ]);
  });

  test('may have a column of measures, or a year and a quarter apart', () => {
    expect(
      triangles(read('AY,Age,Measure,Value\n2023,12,Paid,130\n2023,12,REPORTED_LOSS,220')),
    ).toEqual({ PAID_LOSS: { 2023: { 12: 130 } }, REPORTED_LOSS: { 2023: { 12: 220 } } });
    expect(
      triangles(read('Accident Year,Accident Quarter,Age,Paid\n2023,3,3,5\n2023,4,3,6')).PAID_LOSS,
    ).toEqual({ '2023-Q3': { 3: 5 }, '2023-Q4': { 3: 6 } });
  });

  test('makes a book of each segment, and asks which to take for one book', () => {
    const file = 'LOB,AY,Age,Paid\nAuto,2023,12,5\nHome,2023,12,7';
    expect(read(file).books.map(({ name, cells }) => [name, cells[0]!.value])).toEqual([
      ['Auto', 5],
      ['Home', 7],
    ]);
    expect(refusal(file, { book: 'b' })).toMatch(/"Auto" and "Home".*segment/);
    expect(read(file, { book: 'b', segment: 'home' }).cells).toMatchObject([{ value: 7 }]);
  });

  test('refuses two amounts for one cell, unless told to split or add them', () => {
    const file = 'AY,Age,Shop,Paid\n2023,12,A,5\n2023,12,B,5';
    expect(refusal(file)).toMatch(/row 3, column D \(Paid\): row 2 already gives this figure/);
    expect(read(file, { splitBy: 'shop' }).books).toHaveLength(2);
    expect(read(file, { repeats: 'ADD' }).cells).toMatchObject([{ value: 10 }]);
  });
});

describe('a triangle is refused', () => {
  test.each([
    ['with no measure', under('AY,12,24,36'), /row 1.*measure/],
    [
      'with a mistyped origin',
      'Paid\nAY,12,24\n2021,1,2\n2O22,3',
      /row 4, column A \(AY\): "2O22" is not a period/,
    ],
    [
      'with a mistyped amount',
      'Paid\nAY,12,24\n2021,1,2x',
      /row 3, column C \(24\): "2x" is not a number/,
    ],
    ['with a mistyped age', 'Paid\nAY,12,2A,36,48\n2020,1,2,3,4', /column C.*not an age/],
    ['with a row that has no origin', 'Paid\nAY,12,24\n2021,1,2\n,7,9\n2023,3', /row 4.*blank/],
    [
      'with an amount before its origin starts',
      'Paid\nAY,2022,2023\n2022,1,2\n2023,4,5',
      /2023 has an amount at "2022"/,
    ],
    [
      'with thousands that are not quoted',
      'Paid\nAY,12,24\n2022,1,200,2,100\n2023,1,300',
      /row 3: the row has 5 fields/,
    ],
    [
      'that falls like increments',
      'Paid\nAY,12,24,36\n2021,100,80,30\n2022,120,70\n2023,130',
      /incremental/,
    ],
  ])('%s', (_how, file, message) => {
    expect(refusal(file)).toMatch(message);
  });
});

test('projections past the date in the title are left out', () => {
  const result = read(
    'Paid losses as of December 31 2023\nAY,12,24,36\n2021,100,180,210\n2022,120,200,233\n2023,130,225,262',
  );
  expect(triangles(result)).toEqual({ PAID_LOSS: PAID });
  expect(result.said).toMatch(/3 cells valued after 2023-12-31/);
});

test('a valuation date ages a diagonal that is only part of a year', () => {
  const { PAID_LOSS } = triangles(
    read(under('AY,12,24,36'), { ...AS_PAID, valuationDate: '2023-06-30' }),
  );
  expect(PAID_LOSS!['2022']).toEqual({ 12: 120, 18: 200 });
});

test("one triangle's title does not make the next incremental", () => {
  const { cells } = read(`Incremental paid\nAY,12,24\n2023,5\n\nIncurred\n${under('AY,12,24,36')}`);
  expect(cells.filter(({ incremental }) => incremental)).toMatchObject([{ measure: 'PAID_LOSS' }]);
});

test('thousands are noted, and scaled only on request and only where the file says so', () => {
  const file = `Paid ($000)\n${under('AY,12,24,36')}\n\nClosed counts\nAY,12,24\n2023,4`;
  expect(read(file).notes).toContainEqual(expect.objectContaining({ code: 'UNITS' }));
  expect(triangles(read(file, { scale: 1000 }))).toMatchObject({
    PAID_LOSS: { 2023: { 12: 130_000 } },
    CLOSED_COUNT: { 2023: { 12: 4 } },
  });
});

describe.each(['xlsx', 'biff8'] as const)('a workbook (%s)', (type) => {
  const sheet = (values: typeof PAID) => [
    [],
    [null, 'Accident Year', 12, 24, 36],
    ...Object.entries(values).map(([origin, row]) => [null, Number(origin), ...Object.values(row)]),
  ];

  test('names measures by its sheets, and passes over notes', () => {
    const file = workbook(
      { Notes: [['Prepared for the 2024 review']], Paid: sheet(PAID), Incurred: sheet(REPORTED) },
      type,
    );
    expect(triangles(read(file))).toEqual({ PAID_LOSS: PAID, REPORTED_LOSS: REPORTED });
  });

  test('with a sheet for each line is refused, split or read a sheet at a time', () => {
    const file = workbook({ Auto: sheet(PAID), Home: sheet(REPORTED) }, type);
    expect(refusal(file, AS_PAID)).toMatch(
      /sheet "Home", row 3, column C.*sheet "Auto", row 3 already gives/,
    );
    expect(read(file, { ...AS_PAID, splitBy: 'sheet' }).books.map(({ name }) => name)).toEqual([
      'Auto',
      'Home',
    ]);
    expect(triangles(read(file, { ...AS_PAID, sheet: 'home' }))).toEqual({ PAID_LOSS: REPORTED });
  });

  test('has real dates for valuations, and #N/A for what is unobserved', () => {
    const file = workbook(
      {
        Paid: [
          ['AY', formatted(44926, 'm/d/yy'), formatted(45291, 'mmm-yy')],
          [2022, 120, 200],
          [2023, { t: 'e', v: 0x2a }, 130],
        ],
      },
      type,
    );
    expect(triangles(read(file)).PAID_LOSS).toEqual({ 2022: PAID[2022], 2023: PAID[2023] });
  });
});
