import { describe, expect, test } from 'vitest';
import { KINDS } from '../../../server/imports/options.ts';
import { TEMPLATES } from '../../../server/imports/templates.ts';
import { csv, preview, read, refusal, triangles } from './read.ts';
import { formatted, workbook } from './workbook.ts';

describe('a rate history', () => {
  const HISTORY = [
    ['2021-07-01', 0.05],
    ['2022-01-01', 0.1],
    ['2023-04-01', -0.015],
  ];
  const changesIn = (...file: Parameters<typeof read>) =>
    read(...file).rateChanges.map(({ effectiveDate, change }) => [effectiveDate, change]);
  const history = (header: string, values: string) =>
    [header, ...values.split(' ').map((value, at) => `${HISTORY[at]![0]},${value}`)].join('\n');

  test.each([
    ['Effective Date,Rate Change', '5% +10.0% (1.5%)'],
    ['effectiveDate,change', '0.05 0.1 -0.015'],
    ['Date,Change (%)', '5 10 -1.5'],
    ['Eff Dt,Pct Chg', '5 10 -1.5'],
    ['Date,Rate Change', '5 10 -1.5'],
    ['Effective,Rate Factor', '1.05 1.10 0.985'],
    ['Date,Change', '1.05 1.1 0.985'],
    ['Date,Factor', '105% 110% 98.5%'],
    ['Effective Date,Overall Average Rate Change', '5% 10% -1.5%'],
    ['Date of Rate Change,Approved %', '5 10 -1.5'],
    ['Effective Date,Cumulative Rate Index', '1.05 1.155 1.137675'],
    ['Rate Effective Date,Filed Rate Impact', '5% 10% -1.5%'],
  ])('is read from %s: %s', (header, values) => {
    expect(changesIn(history(header, values))).toEqual(HISTORY);
  });

  test.each([
    ['Date,Change (%)', '0.05 0.1 -0.015'],
    ['Date,Change', '1 1.5 1'],
    ['Date,Change', '5% 0.1 -1.5%'],
    ['Date,Change', '0.5 1.2 -0.8'],
    ['Date,Rate', '250 262 270'],
    ['Effective Date,Rate Level Index', '1.05 1.1 0.985'],
  ])('is refused where %s: %s could mean two things', (header, values) => {
    expect(refusal(history(header, values))).toMatch(
      /Set changes to PERCENT, FRACTION, FACTOR or INDEX/,
    );
  });

  test('is read as the textbook lays it out', () => {
    const file = csv`
      Rate Level,Effective,Overall Average,Rate Level,Cumulative Rate
      Group,Date,Rate Change,Index,Level Index
      1,Initial,--,1.00,1.0000
      2,07/01/21,5.0%,1.05,1.0500
      3,01/01/22,10.0%,1.10,1.1550
      4,04/01/23,-1.5%,0.985,1.1377`;
    expect(changesIn(file)).toEqual(HISTORY);
  });

  test('may run across the page, or be dated by month', () => {
    expect(
      changesIn('Effective date,7/1/2021,1/1/2022,4/1/2023\nRate change,5%,10%,-1.5%'),
    ).toEqual(HISTORY);
    expect(changesIn('Effective,Change\nApr 2023,-1.5%\nJul 2021,5%\nJan 2022,10%')).toEqual(
      HISTORY,
    );
  });

  test('tells changes to policies in force from those at renewal', () => {
    const { rateChanges } = read(
      'Date,Change,Applies to\n2022-01-01,5%,New & renewal\n2022-01-01,2%,In-force (law)',
    );
    expect(rateChanges.map(({ scope }) => scope)).toEqual(['NEW_AND_RENEWAL', 'IN_FORCE']);
  });

  test('is refused for a missing change, a fall of 100%, or a date given twice', () => {
    expect(refusal('Date,Change\n2021-07-01,\n2022-01-01,5%')).toMatch(
      /row 2, column B \(Change\): the cell is blank/,
    );
    expect(refusal('Date,Change\n2021-07-01,-100%')).toMatch(/above -100%/);
    expect(refusal('Date,Change\n2021-07-01,5%\n2021-07-01,5%')).toMatch(/row 2 already gives/);
  });

  test.each([
    ['1900', 44378, false],
    ['1904', 42916, true],
  ])(
    'in a workbook of the %s system keeps its dates and percentages',
    (_system, serial, date1904) => {
      const rows = [
        ['Date', 'Change (%)'],
        [formatted(serial, 'dd/mm/yyyy'), formatted(0.05, '0.0%')],
        [serial + 184, formatted(0.1, '0%')],
      ];
      const file = workbook(
        { Rates: rows },
        'xlsx',
        (book) => (book.Workbook = { WBProps: { date1904 } }),
      );
      expect(changesIn(file)).toEqual(HISTORY.slice(0, 2));
    },
  );
});

describe('the order of day and month', () => {
  const dates = (list: string, options = {}, header = 'Date') =>
    read(
      `${header},Change\n${list
        .split(' ')
        .map((date) => `${date},5%`)
        .join('\n')}`,
      options,
    ).rateChanges.map(({ effectiveDate }) => effectiveDate);

  test('is settled for every date by one that can be read only one way', () => {
    expect(dates('03/04/2021 25/06/2022')).toEqual(['2021-04-03', '2022-06-25']);
    expect(dates('03/04/2021 06/25/2022')).toEqual(['2021-03-04', '2022-06-25']);
  });

  test('is otherwise taken from a header, the first of the month, dots or the option', () => {
    expect(dates('03/04/2021', {}, 'Date (dd/mm/yyyy)')).toEqual(['2021-04-03']);
    expect(dates('01/07/2021 01/04/2023')).toEqual(['2021-07-01', '2023-04-01']);
    expect(dates('03.04.2021')).toEqual(['2021-04-03']);
    expect(dates('21/04/03', { dateOrder: 'YMD' })).toEqual(['2021-04-03']);
  });

  test('is never guessed where nothing shows it, or where dates disagree', () => {
    expect(() => dates('03/04/2021 05/06/2022')).toThrow(
      /could be 2021-03-04 or 2021-04-03.*dateOrder/,
    );
    expect(() => dates('13/04/2021 05/16/2022')).toThrow(
      /"13\/04\/2021" is not a date in a file whose order is MDY/,
    );
  });

  test('is doubted in a workbook that converted only the dates up to the 12th', () => {
    const file = workbook({
      Rates: [
        ['Date', 'Change'],
        [formatted(44203, 'm/d/yy'), '5%'],
        ['15/01/2022', '2%'],
      ],
    });
    expect(refusal(file)).toMatch(/may have exchanged their days and months/);
  });
});

describe('the decimal mark', () => {
  const premiums = (file: string, options = {}) =>
    read(file, options).exposures.map(({ earnedPremium }) => earnedPremium);

  test('is settled for every number by one that can be read only one way', () => {
    expect(premiums('Year\tPremium\n2021\t1.234\n2022\t2.345,5')).toEqual([1234, 2345.5]);
    expect(premiums('Year;Premium\n2021;1,234\n2022;2,345.5')).toEqual([1234, 2345.5]);
  });

  test("otherwise follows the file's delimiter", () => {
    expect(premiums('Year;Premium\n2021;1.234')).toEqual([1234]);
    expect(premiums('Year,Premium\n2021,1.234')).toEqual([1.234]);
    expect(premiums('Year\tPremium\n2021\t1,234')).toEqual([1234]);
  });

  test('is asked for where those disagree, and a stray one is refused', () => {
    expect(refusal('Year;Premium\n2021;1,234')).toMatch(/"1,234".*Set decimal to POINT or COMMA/);
    expect(premiums('Year;Premium\n2021;1,234', { decimal: 'COMMA' })).toEqual([1.234]);
    expect(refusal('Year;Premium\n2021;1.5\n2022;2.5\n2023;1,50')).toMatch(/row 4.*"1,50"/);
  });
});

describe('exposure and premium', () => {
  const ROWS = [
    {
      period: '2022',
      aggregation: 'CALENDAR',
      levels: [],
      earnedExposure: 10,
      earnedPremium: 500,
      writtenPremium: 520,
    },
    {
      period: '2023',
      aggregation: 'CALENDAR',
      levels: [],
      earnedExposure: 12,
      earnedPremium: 610,
      writtenPremium: 640,
    },
  ];

  test.each([
    'Calendar Year,Earned Exposures,Earned Premium,Written Premium',
    'CY,Earned Car Years,EP,GWP',
    'period,earnedExposure,earnedPremium,writtenPremium',
    ',Earned,,Written\nYear,Exposure,Premium,Premium',
    'Accident,Earned,Earned,Written\nYear,Exposure,Premium,Premium',
    'Year,Exposure,Premium,Written Prem.\n,(units),($),($)',
  ])('are read under %j', (header) => {
    expect(
      read(`${header}\n2022,10,500,520\n2023,12,610,640\nTotal,22,1110,1160`).exposures,
    ).toEqual(ROWS);
  });

  test('may run across the page', () => {
    expect(
      read(
        ',2022,2023,Total\nEarned exposure,10,12,22\nEarned premium,500,610,1110\nWritten premium,520,640,1160',
      ).exposures,
    ).toEqual(ROWS);
  });

  test('are not taken from a column that is on level, or ceded', () => {
    const result = read(
      'Year,Earned Premium,On-Level Earned Premium,Ceded Premium\n2022,500,560,40',
    );
    expect(result.exposures).toEqual([
      { period: '2022', aggregation: 'CALENDAR', levels: [], earnedPremium: 500 },
    ]);
    expect(result.said).toMatch(/left out: "On-Level Earned Premium" and "Ceded Premium"/);
    expect(refusal('Calendar,On-Level\nYear,Earned Premium\n2022,560')).toMatch(
      /no table|no column/,
    );
    expect(refusal('Year,Gross Earned Premium,Net Earned Premium\n2022,500,460')).toMatch(
      /both this and "Net Earned Premium".*mapping/,
    );
  });

  test.each([
    ['Year,Quarter,Written Premium\n2023,1,5\n,2,6', ['2023-Q1', '2023-Q2']],
    ['Year,Month,Written Premium\n2023,Jan,5\n2023,Feb,6', ['2023-01', '2023-02']],
    ['Quarter Ending,Written Premium\n3/31/2023,5\n6/30/2023,6', ['2023-Q1', '2023-Q2']],
    ['Quarter,Written Premium\n20231,5\n20232,6', ['2023-Q1', '2023-Q2']],
    ['Month,Written Premium\n1/1/2023,5\n2/1/2023,6', ['2023-01', '2023-02']],
    ['Period,Written Premium\n2022,5\n2023Q1,6', ['2022', '2023-Q1']],
    ['Year,Quarter,Written Premium\n2023,2023Q1,5\n2023,2023Q2,6', ['2023-Q1', '2023-Q2']],
    ['Period,Written Premium\n2023-01,5\n2023-02,6', ['2023-01', '2023-02']],
  ])('take their periods from %j', (file, periods) => {
    expect(read(file).exposures.map(({ period }) => period)).toEqual(periods);
  });

  test('keep their levels, with leading zeros and without subtotals', () => {
    const { exposures } = read(
      'Policy Year,Territory,Written Premium\n2023,01,5\n2023,1,6\n2023,Total,11',
    );
    expect(exposures.map(({ aggregation, levels }) => [aggregation, levels[0]!.level])).toEqual([
      ['POLICY', '01'],
      ['POLICY', '1'],
    ]);
  });

  test.each([
    'Territory,Year,Earned Premium\n01,2022,5\n,2023,6\n02,2023,7',
    'Year,Territory,Earned Premium\n2022,01,5\n2023,01,6\n,02,7',
  ])('may be an outline: %j', (file) => {
    expect(
      read(file).exposures.map(({ period, levels }) => `${period} ${levels[0]!.level}`),
    ).toEqual(['2022 01', '2023 01', '2023 02']);
  });

  test('say when their own total does not tie', () => {
    expect(read('Year,Earned Premium\n2022,500\n2023,610\nTotal,1500').said).toMatch(
      /row 4 does not tie.*1500.*1,110/,
    );
  });
});

test('loss figures are by calendar period, and never an accident year of a diagonal', () => {
  expect(
    read(
      'Year Ending Quarter,Earned Exposure,Closed Claim Count,Paid Losses,Frequency (%)\nMar-22,100,5,900,5\nJun-22,110,6,990,5.5',
    ).lossFigures[1],
  ).toEqual({
    period: '2022-Q2',
    earnedExposure: 110,
    claimCount: 6,
    losses: 990,
    frequency: 0.055,
  });
  expect(refusal('Accident Year,Paid Loss\n2022,500')).toMatch(/need an age or valuation/);
});

test('ultimates come with the premium beside them', () => {
  const { ultimates, exposures } = read(
    'AY,Earned Premium,Paid,Selected Ultimate,Loss Ratio\n2023,900,300,610,67.8%',
  );
  expect(ultimates).toEqual([{ origin: '2023', basis: 'ACCIDENT', levels: [], loss: 610 }]);
  expect(exposures).toMatchObject([{ earnedPremium: 900 }]);
  expect(read('Ultimate losses\n\nAY,Amount\n2023,610').ultimates).toEqual(ultimates);
});

test('an index has a column of its own, a name on each row, or a column for each month', () => {
  const points = (file: string) =>
    read(file).indexPoints.map(({ index, period, value }) => `${index} ${period} ${value}`);
  expect(
    points('Date\tMedical CPI\tChange\n2022-12-31\t251.107\t2%\n2023-12-31\t255.657\t1.8%'),
  ).toEqual(['Medical CPI 2022 251.107', 'Medical CPI 2023 255.657']);
  expect(points('index,period,value\nWages,2023-Q1,104\nParts,2023-Q1,98')).toEqual([
    'Wages 2023-Q1 104',
    'Parts 2023-Q1 98',
  ]);
  expect(points('CPI-U\nYear,Jan,Feb,Annual\n2023,299.2,300.8,304.7')).toEqual([
    'CPI-U 2023-01 299.2',
    'CPI-U 2023-02 300.8',
  ]);
});

describe('a rating plan', () => {
  const PLAN = {
    baseRate: 500,
    policyFee: 25,
    minimumPremium: 0,
    numericVariables: [],
    relativities: [
      { variable: 'Territory', level: '01', relativity: 1 },
      { variable: 'Territory', level: '02', relativity: 1.2 },
      { variable: 'Class', level: 'A', relativity: 0.9 },
    ],
  };

  test.each([
    [
      'one list',
      'Variable,Level,Relativity\nBase rate,,500\nPolicy fee,,$25\nTerritory,01,1\n,02,1.2\nClass,A,0.9',
    ],
    [
      'tables one under another',
      'Base Rate:,500\nPolicy Fee:,25\n\nTerritory,Factor\n01,1.000\n02,1.200\n\nClass,Relativity\nA,0.900',
    ],
    [
      'tables side by side',
      'Base rate,Policy fee\n500,25\n\nTerritory,Factor,,Class,Factor\n01,1,,A,0.9\n02,1.2',
    ],
    [
      'titled tables',
      'Base rate,500\nPolicy fee,25\n\nTerritory relativities\nLevel,Factor\n01,1\n02,1.2\n\nClass\nLevel,Factor\nA,0.9',
    ],
  ])('is read from %s', (_how, file) => {
    expect(read(file).ratingPlans).toEqual([PLAN]);
  });

  test('has dated versions and banded variables', () => {
    const { ratingPlans } = read(
      'Effective Date,Variable,Level,Factor,Scale\n2022-01-01,Base rate,,400,\n2022-01-01,Age,25,1.1,Banded\n2023-01-01,Base rate,,450,',
    );
    expect(ratingPlans).toMatchObject([
      {
        effectiveDate: '2022-01-01',
        baseRate: 400,
        numericVariables: [{ variable: 'Age', scale: 'BANDED' }],
      },
      { effectiveDate: '2023-01-01', baseRate: 450 },
    ]);
  });

  test('is refused with no base rate, a mistyped factor or a level given twice', () => {
    expect(refusal('Class,Factor\nA,0.9')).toMatch(/baseRate/);
    expect(refusal('Class,Factor\nA,0.9\nB,1.O5', { baseRate: 1 })).toMatch(/row 3.*"1.O5"/);
    expect(refusal('Class,Factor\nA,0.9\nB,', { baseRate: 1 })).toMatch(/row 3.*blank/);
    expect(refusal('Class,Factor\nA,0.9\nA,1', { baseRate: 1 })).toMatch(
      /"Class A" is given twice/,
    );
  });
});

test("Schedule P gives a book for each company, keeps its zeros, and takes the CAS's suffixes", () => {
  const { books } = read(csv`
    GRCODE,GRNAME,AccidentYear,DevelopmentYear,DevelopmentLag,IncurLoss_F2,CumPaidLoss_F2,BulkLoss_F2,EarnedPremDIR_F2,EarnedPremNet_F2
    1,Example Co,1996,1996,1,90,30,25,150,140
    1,Example Co,1996,1997,2,0,0,0,150,140
    2,Example Co,1997,1997,1,50,10,5,80,70`);
  expect(books.map(({ name }) => name)).toEqual(['Example Co (1)', 'Example Co (2)']);
  expect(triangles(books[0]!)).toEqual({
    PAID_LOSS: { 1996: { 12: 30, 24: 0 } },
    REPORTED_LOSS: { 1996: { 12: 65, 24: 0 } },
  });
  expect(books[0]!.exposures).toMatchObject([{ period: '1996', earnedPremium: 140 }]);
});

test.each(KINDS)('the template for %s is recognised whole, with no problem', (kind) => {
  const { tables, problems, notes } = preview(TEMPLATES[kind]);
  expect(problems).toEqual([]);
  expect(new Set(tables.map((table) => table.kind))).toEqual(new Set([kind]));
  expect(notes.filter(({ code }) => code.endsWith('LEFT_OUT'))).toEqual([]);
});
