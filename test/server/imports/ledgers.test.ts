import { describe, expect, test } from 'vitest';
import { range, sum } from '../../../actuarial/arithmetic.ts';
import { EMPTY_BOOK } from '../../../actuarial/book/book.ts';
import { csv, preview, read, refusal } from './read.ts';
import { formatted, workbook } from './workbook.ts';

const HEADER = 'Policy No,Eff Date,Exp Date,Exposure,Premium,Territory';
const ROWS = '007,2022-01-15,2023-01-15,1,"1,200.00",01\n7,2022-10-16,2023-04-16,0.5,450,02';

describe('a policy ledger', () => {
  const FIRST = {
    policyId: '007',
    effectiveDate: '2022-01-15',
    expirationDate: '2023-01-15',
    transactionDate: '2022-01-15',
    bookedDate: '2022-01-15',
    exposure: 1,
    premium: 1200,
    levels: [{ variable: 'Territory', level: '01' }],
  };
  const expiries = (terms: string[], options = {}) =>
    read([HEADER, ...terms.map((term) => `P,${term},1,100,01`)].join('\n'), options).policies.map(
      ({ expirationDate }) => expirationDate,
    );

  test.each([
    'policyId,effectiveDate,expirationDate,exposure,premium',
    'POL_NUM,POL_EFF_DT,POL_EXP_DT,WRT_EXPOS,WRT_PREM_AMT',
    'Policy #,Inception,Expiry,Car Years,GWP',
    'POLICYNUMBER,STARTDATE,ENDDATE,EXPOSURES,WRITTENPREMIUM',
    'Policy,Term Effective Date,Term Expiration Date,Exposure Units,Premium ($)',
    'Policy Ref,Cover From,Cover To,Written Exposure,Annual Premium',
  ])('is read under %s', (header) => {
    expect(read(`${header},Territory\n${ROWS}`).policies[0]).toEqual(FIRST);
  });

  test.each([
    [
      'titles, totals and notes',
      `Policy extract\nRun date,2024-01-05\n\n${HEADER}\n${ROWS}\n\nTotal,,,1.5,1650,\nSource: policy system`,
    ],
    ['a total with no label', `${HEADER}\n${ROWS}\n,,,1.5,1650,`],
    ['a count of records', `${HEADER}\n${ROWS}\n\n(2 rows affected)`],
    [
      'its header again after a page break',
      `${HEADER}\n${ROWS.replace('\n', `\n\nPage 2\n${HEADER}\n`)}`,
    ],
    ['a summary under it', `${HEADER}\n${ROWS}\n\nTerritory,Policies,Share\n01,1,73%\n02,1,27%`],
    ['spaces after its commas', `${HEADER}\n${ROWS}`.replace(/,(?!200)/g, ', ')],
    ["Excel's guard on its ids", `${HEADER}\n${ROWS.replace('007', '="007"')}`],
  ])('is the same with %s', (_what, file) => {
    expect(read(file).policies).toEqual(read(`${HEADER}\n${ROWS}`).policies);
  });

  test.each(['Endorsement Effective Date,Accounting Date', 'Trans Eff Date,Trans Date'])(
    'dates a change by when its cover starts and when it was booked: %s',
    (dates) => {
      const { policies } = read(
        `Policy,Effective,Expiration,${dates},Exposure,Premium\nA,2022-01-01,2023-01-01,2022-07-01,2022-07-09,(0.5),(600)`,
      );
      expect(policies).toMatchObject([
        { transactionDate: '2022-07-01', bookedDate: '2022-07-09', exposure: -0.5, premium: -600 },
      ]);
    },
  );

  test('finds that an expiry is the last day covered, through month ends and cancelled terms', () => {
    expect(
      expiries([
        '2022-01-01,2022-12-31',
        '2023-03-01,2024-02-29',
        '2022-08-31,2023-02-27',
        '2022-05-01,2022-06-17',
      ]),
    ).toEqual(['2023-01-01', '2024-03-01', '2023-02-28', '2022-06-18']);
    expect(expiries(['2022-08-31,2023-02-28'])).toEqual(['2023-02-28']);
  });

  test('asks what an expiry is where its terms disagree', () => {
    const terms = ['2022-01-01,2022-12-31', '2022-01-01,2023-01-01'];
    expect(() => expiries(terms)).toThrow(/Set expiry to FIRST_DAY_UNCOVERED or LAST_DAY_COVERED/);
    expect(expiries(terms, { expiry: 'LAST_DAY_COVERED' })).toEqual(['2023-01-01', '2023-01-02']);
  });

  test('may give a term in place of an expiry, and lack exposure only on request', () => {
    const file = 'Policy,Effective,Term (months),Premium\nA,2022-08-31,6,300';
    expect(refusal(file)).toMatch(/missingExposure/);
    expect(read(file, { missingExposure: 'YEARS_COVERED' }).policies).toMatchObject([
      { expirationDate: '2023-02-28', exposure: expect.closeTo(0.5, 2) },
    ]);
  });

  test("spells its variables as the book does, and does not rate people's names", () => {
    const target = { settings: EMPTY_BOOK.settings, variables: ['territory'] };
    const { policies } = read(
      `${HEADER},Insured Name\nA,2022-01-01,2023-01-01,1,5,01,Someone`,
      { book: 'b' },
      { target },
    );
    expect(policies[0]!.levels).toEqual([{ variable: 'territory', level: '01' }]);
  });

  test('is split into a book for each value of a column', () => {
    const { books } = read(`${HEADER}\n${ROWS}`, { splitBy: 'Territory' });
    expect(
      books.map(({ name, policies }) => [name, policies.map(({ policyId }) => policyId)]),
    ).toEqual([
      ['01', ['007']],
      ['02', ['7']],
    ]);
  });

  test('in a workbook keeps the zeros of its formats, and runs over several sheets', () => {
    const sheet = [
      HEADER.split(','),
      [
        formatted(7, '000'),
        formatted(44576, 'm/d/yy'),
        formatted(44941, 'd-mmm-yy'),
        1,
        formatted(1200, '"$"#,##0.00'),
        formatted(1, '00'),
      ],
    ];
    expect(read(workbook({ A: sheet, B: sheet })).policies).toEqual([FIRST, FIRST]);
  });

  test('saved again in another form has one digest in common', () => {
    const [first, second] = [
      `${HEADER}\n${ROWS}`,
      `${HEADER}\r\n${ROWS.replace('"1,200.00"', '1200')}`,
    ].map((file) => read(file).digests[0]!.split(' '));
    expect(first!.filter((digest) => second!.includes(digest))).toHaveLength(1);
  });

  test.each([
    [
      'a bad date',
      'A,2022-02-30,2023-01-01,1,5,01',
      /row 4, column B \(Eff Date\): "2022-02-30" is not a date/,
    ],
    ['no date', 'A,,2023-01-01,1,5,01', /row 4, column B.*blank/],
    ['no id', ',2022-01-01,2023-01-01,1,5,01', /row 4, column A.*an id/],
    ['a rounded id', '1.23457E+15,2022-01-01,2023-01-01,1,5,01', /rounded/],
    [
      'an unobserved premium',
      'A,2022-01-01,2023-01-01,1,#N/A,01',
      /row 4, column E \(Premium\): "#N\/A"/,
    ],
    ['a term that runs backwards', 'A,2023-01-01,2022-01-01,1,5,01', /row 4: the expiration date/],
    [
      'thousands that are not quoted',
      'A,2022-01-01,2023-01-01,1,1,200,01',
      /row 4: the row has 7 fields/,
    ],
    ['a last row that is cut off', 'A,2022-01-01,2023-01-01,1', /cut off/],
    ['a quotation mark left open', 'A,2022-01-01,2023-01-01,1,"5,01\nB', /row 4: a quotation mark/],
    ['amounts with no record', ',,,3,900,', /row 4.*not the total/],
  ])('is refused for %s', (_what, row, message) => {
    expect(refusal(`${HEADER}\n${ROWS}\n${row}`)).toMatch(message);
  });

  test('is refused for a cancellation date on a record that may not allow for it', () => {
    expect(refusal(`${HEADER},Cancel Date\nA,2022-01-01,2023-01-01,1,5,01,2022-06-01`)).toMatch(
      /the policy is cancelled/,
    );
  });
});

describe('a long ledger, which is streamed', () => {
  const COUNT = 40_000;
  const rows = range(0, COUNT).map(
    (n) => `P${n},03/04/2022,03/04/2023,1,${n},"Zürich, ${n % 7}\r\nnorth"`,
  );
  const last = 'Z,25/04/2022,25/04/2023,1,0,Bern';

  test('loses nothing between blocks or chunks, and takes its date order from its last row', () => {
    const { policies, said } = read(
      [HEADER, ...rows, last, 'Total,,,40001,799980000,'].join('\r\n'),
    );
    expect(policies).toHaveLength(COUNT + 1);
    expect(sum(policies.map(({ premium }) => premium))).toBe((COUNT * (COUNT - 1)) / 2);
    expect(
      policies.filter(
        ({ policyId, levels }, n) =>
          policyId !== `P${n}` || levels[0]!.level !== `Zürich, ${n % 7} north`,
      ),
    ).toHaveLength(1);
    expect(policies[0]!.effectiveDate).toBe('2022-04-03');
    expect(said).not.toMatch(/does not tie/);
  });

  test('keeps every chunk of claims that must be read whole, to turn totals into payments', () => {
    const header = 'Claim No,Loss Date,Report Date,Trans Date,Status,Paid to Date,Reserve';
    const records = (date: string, paid: number) =>
      range(0, COUNT / 2).map((n) => `C${n},2022-01-05,2022-01-06,${date},Open,${n + paid},1`);
    const { claims } = read(
      [header, ...records('2022-02-01', 0), ...records('2022-03-01', 7)].join('\n'),
    );
    expect(claims.map(({ claimId, paid }) => `${claimId} ${paid}`)).toEqual([
      ...range(0, COUNT / 2).map((n) => `C${n} ${n}`),
      ...range(0, COUNT / 2).map((n) => `C${n} 7`),
    ]);
  });

  test('names the row of a problem far down', () => {
    expect(refusal([HEADER, ...rows, last.replace(',0,', ',x,')].join('\n'))).toMatch(
      `row ${COUNT + 2}, column E`,
    );
  });

  test('lists the first twenty problems at once', () => {
    const { problems } = preview(
      [HEADER, ...rows.map((row) => row.replace(',1,', ',one,'))].join('\n'),
      { dateOrder: 'MDY' },
    );
    expect(problems.map(({ row }) => row)).toEqual(range(2, 22));
    expect(problems[0]).toMatchObject({ column: 'D (Exposure)', value: 'one' });
  });
});

describe('a claim ledger', () => {
  const brief = (...file: Parameters<typeof read>) =>
    read(...file).claims.map(({ claimId, transactionDate, status, paid, caseReserve }) =>
      [claimId, transactionDate, status, paid, caseReserve].join(' '),
    );
  const HISTORY = ['C1 2022-12-31 OPEN 1000 4000', 'C1 2023-12-31 CLOSED 3500 0'];

  test.each([
    [
      'claimId,lossDate,reportDate,transactionDate,status,paid,caseReserve',
      'OPEN,1000,4000',
      'CLOSED,3500,0',
    ],
    ['CLM_NBR,DOL,RPT_DT,TXN_DT,CLM_STATUS,PD_LOSS,OS_RESERVE', 'O,1000,4000', 'C,3500,'],
    [
      'Claim,Accident Date,Date Notified,Payment Date,Closed?,Amount Paid,Outstanding',
      'N,1000,4000',
      'Y,3500,-',
    ],
    [
      'Claim No,Loss Date,Report Date,Trans Date,Status,Paid to Date,Reserve',
      'Reopened,1000,4000',
      'Closed with payment,4500,0',
    ],
    [
      'Claim No,Loss Date,Report Date,Valuation Date,Status,Total Paid,Total Incurred',
      'Open,1000,5000',
      'Closed,4500,4500',
    ],
    [
      'Claim No,Loss Date,Report Date,Trans Date,Status,Payment,Reserve Change',
      'Open,1000,4000',
      'Closed,3500,-4000',
    ],
    [
      'Claim,Loss Date,Report Date,Date,Indemnity Paid,Expense Paid,Total Paid,Case',
      '1000,50,1050,4000',
      '3500,70,3570,0',
    ],
    [
      'Claim No,Loss Date,Report Date,Trans Date,Paid Indemnity,Paid Medical,Case',
      '600,400,4000',
      '3000,500,0',
    ],
  ])('is read under %s', (header, first, second) => {
    const [early, late] = [
      `C1,2022-03-01,2022-03-10,2022-12-31,${first}`,
      `C1,2022-03-01,2022-03-10,2023-12-31,${second}`,
    ];
    expect(brief(`${header}\n${late}\n${early}`).sort()).toEqual(HISTORY);
  });

  test('adds salvage to subrogation, and keeps ALAE apart', () => {
    const { claims } = read(
      'Claim,Policy,Loss Date,Report Date,Date,Status,Paid,Paid Expense,Salvage,Subro\nC1,007,2022-03-01,2022-03-10,2022-04-01,C,900,50,20,30',
    );
    expect(claims).toMatchObject([{ policyId: '007', paid: 900, alae: 50, recovery: 50 }]);
  });

  const LOSS_RUN = csv`
    Claim Number,Date of Loss,Date Reported,Date Closed,Paid,Reserve,Incurred
    C1,2022-03-01,2022-03-10,2023-02-01,4500,0,4500
    C2,2023-06-23,2023-07-03,,200,700,900`;

  test('with one row a claim is dated by each closing, or else by the valuation', () => {
    const expected = ['C1 2023-02-01 CLOSED 4500 0', 'C2 2023-12-31 OPEN 200 700'];
    expect(brief(`Loss run valued as of 12/31/2023\n${LOSS_RUN}`)).toEqual(expected);
    expect(brief(LOSS_RUN, { valuationDate: '2023-12-31' })).toEqual(expected);
    expect(read(LOSS_RUN).said).toMatch(
      /on 2023-07-03, the latest date in the file. Only the latest diagonal/,
    );
  });

  test('ties to a total with no label, and totals only the columns that it reads', () => {
    const { tables, problems } = preview(`${LOSS_RUN}\n,,,,4700,700,5400`);
    expect(problems).toEqual([]);
    expect(tables[0]!.totals).toEqual([
      { label: 'Paid', value: 4700 },
      { label: 'Reserve', value: 700 },
    ]);
  });

  test('is refused where a claim has several rows and nothing dates them', () => {
    expect(refusal(`${LOSS_RUN}\nC2,2023-06-23,2023-07-03,,50,650,700`)).toMatch(
      /claim "C2" has several rows/,
    );
  });

  test('is refused for a report before its loss, or an unknown status', () => {
    const header = 'Claim,Loss Date,Report Date,Trans Date,Status,Paid';
    expect(refusal(`${header}\nC1,2022-03-10,2022-03-01,2022-04-01,O,1`)).toMatch(
      /row 2: the report date/,
    );
    expect(refusal(`${header}\nC1,2022-03-01,2022-03-10,2022-04-01,X,1`)).toMatch(
      /"X" is not a status/,
    );
  });
});
