import { describe, expect, test } from 'vitest';
import { calendarLosses } from '../../../actuarial/losses/calendar-losses.ts';
import { claimProblems } from '../../../actuarial/losses/claims/problems.ts';
import { develop } from '../../../actuarial/losses/development/development.ts';
import { range } from '../../../actuarial/arithmetic.ts';
import { bookOf, claim, codes, near, policy, triangleIn } from './books.ts';

describe("Werner and Modlin's two claims (ch. 3), and a third that is reported late", () => {
  const book = bookOf({
    valuationDate: '2012-12-31',
    policies: [policy('A', '2010-01-01', '2011-01-01'), policy('C', '2010-07-01', '2011-07-01')],
    claims: [
      ...claim(
        '1',
        '2010-01-10',
        [
          ['2010-01-15', { caseReserve: 10000 }],
          ['2010-03-01', { paid: 1000, caseReserve: 9000 }],
          ['2010-05-01', { paid: 9000, status: 'CLOSED' }],
        ],
        { policyId: 'A' },
      ),
      ...claim(
        '2',
        '2010-10-01',
        [
          ['2010-10-15', { caseReserve: 18000 }],
          ['2010-12-15', { paid: 2000, caseReserve: 17000 }],
          ['2011-03-01', { paid: 7000, caseReserve: 15000, alae: 300 }],
          ['2012-03-01', { paid: 15000, recovery: 1000, status: 'CLOSED' }],
        ],
        { policyId: 'C' },
      ),
      ...claim(
        '3',
        '2011-05-20',
        [
          ['2012-02-02', { caseReserve: 4000 }],
          ['2012-09-09', { status: 'CLOSED' }],
        ],
        { policyId: 'C' },
      ),
    ],
  });

  test.each([
    [{ measure: 'PAID_LOSS' }, [12000, 19000, 34000]],
    [{ measure: 'REPORTED_LOSS' }, [29000, 34000, 34000]],
    [{ measure: 'CASE_RESERVE' }, [17000, 15000, 0]],
    [{ measure: 'PAID_ALAE' }, [0, 300, 300]],
    [{ measure: 'RECOVERIES' }, [0, 0, 1000]],
    [{ measure: 'REPORTED_COUNT', basis: 'POLICY' }, [2, 2, 3]],
    [{ measure: 'CLOSED_COUNT', basis: 'POLICY' }, [1, 1, 3]],
    [{ measure: 'PAID_COUNT', basis: 'POLICY' }, [1, 1, 2]],
    [{ netOfRecoveries: true, withAlae: true }, [12000, 19300, 33300]],
    [{ largeLossLimit: 20000 }, [12000, 19000, 30000]],
    [{ largeLossLimit: 23500, netOfRecoveries: true }, [12000, 19000, 33000]],
    [{ measure: 'REPORTED_LOSS', largeLossLimit: 20000, withAlae: true }, [29000, 30300, 30300]],
    [{ measure: 'CASE_RESERVE', largeLossLimit: 20000 }, [17000, 11000, 0]],
  ])('%j for 2010 is %j', (request, row) => {
    expect(triangleIn(book, request).values[0]).toEqual(row);
  });

  test('the late claim falls in 2011 by accident and 2012 by report', () => {
    const counts = (basis) => triangleIn(book, { measure: 'REPORTED_COUNT', basis }).values;
    expect(counts('ACCIDENT')).toEqual([
      [2, 2, 2],
      [0, 1, null],
      [0, null, null],
    ]);
    expect(counts('REPORT')).toEqual([
      [2, 2, 2],
      [0, 0, null],
      [1, null, null],
    ]);
  });

  test('calendar reported is paid plus the change in case reserves', () => {
    expect(calendarLosses(book, 'YEAR').periods).toMatchObject([
      { period: '2010', paid: 12000, reported: 29000, recoveries: 0, paidOnClosed: 10000 },
      { period: '2011', paid: 7000, reported: 5000, recoveries: 0, paidOnClosed: 0 },
      { period: '2012', paid: 15000, reported: 0, recoveries: 1000, paidOnClosed: 24000 },
    ]);
  });

  test('a triangle is computed once', () => {
    expect(triangleIn({ ...book, rateChanges: [] })).toBe(triangleIn(book));
  });
});

describe('valuations', () => {
  const claims = claim('1', '2022-02-01', [
    ['2022-06-15', { paid: 1 }],
    ['2022-06-16', { paid: 10 }],
    ['2022-07-01', { paid: 100 }],
    ['2023-06-20', { paid: 1000 }],
  ]);

  test('count back from 30 June', () => {
    const triangle = triangleIn(bookOf({ claims, valuationDate: '2023-06-30' }));
    expect(triangle).toMatchObject({
      ages: [6, 18],
      values: [
        [11, 1111],
        [0, null],
      ],
      notes: [],
    });
  });

  test('count back from the middle of a month, and leave out what came later', () => {
    const triangle = triangleIn(bookOf({ claims, valuationDate: '2023-06-15' }));
    expect(triangle.values[0]).toEqual([1, 111]);
    expect(codes(triangle)).toEqual(['AFTER_VALUATION', 'MID_MONTH_VALUATION']);
  });

  test("default to the end of the last transaction's month, with a note", () => {
    expect(triangleIn(bookOf({ claims })).notes[0].message).toMatch(/valued at 2023-06-30/);
  });

  test('follow a fiscal year', () => {
    const book = bookOf({ claims, yearEndMonth: 6 });
    expect(triangleIn(book)).toMatchObject({ origins: ['2022', '2023'], ages: [12, 24] });
    expect(calendarLosses(book, 'YEAR').periods.map(({ paid }) => paid)).toEqual([11, 1100]);
  });

  test('before every claim are refused', () => {
    const book = bookOf({ claims, valuationDate: '2022-03-31' });
    expect(() => triangleIn(book)).toThrow(/No claim was reported by.*2022-03-31/);
    expect(() => calendarLosses(book, 'YEAR')).toThrow(/No claim was reported/);
  });
});

describe("one claim's records", () => {
  const valuationDate = '2021-12-31';

  test.each([2, 40])('keep ledger order when %i fall on one day', (count) => {
    const records = range(0, count).map((at) => ['2021-05-01', { caseReserve: count - at }]);
    const claims = claim('1', '2021-01-01', [['2021-02-01', { caseReserve: 99 }], ...records]);
    const book = bookOf({ claims: [...claims.slice(1), claims[0]], valuationDate });
    expect(triangleIn(book, { measure: 'CASE_RESERVE' }).values).toEqual([[1]]);
  });

  test('reopen it', () => {
    const claims = claim('1', '2020-01-01', [
      ['2020-02-01', { paid: 5, status: 'CLOSED' }],
      ['2021-02-01', { caseReserve: 3 }],
    ]);
    const book = bookOf({ claims, valuationDate });
    expect(triangleIn(book, { measure: 'CLOSED_COUNT' }).values[0]).toEqual([1, 0]);
    expect(triangleIn(book, { measure: 'PAID_COUNT' }).values[0]).toEqual([1, 0]);
  });

  test('leave no payment when they are reversed', () => {
    const claims = claim('1', '2021-01-01', [
      ['2021-02-01', { paid: 0.1 }],
      ['2021-03-01', { paid: 0.2 }],
      ['2021-04-01', { paid: -0.3, status: 'CLOSED' }],
    ]);
    const book = bookOf({ claims, valuationDate });
    expect(triangleIn(book).values).toEqual([[0]]);
    expect(triangleIn(book, { measure: 'PAID_COUNT' }).values).toEqual([[0]]);
  });

  test('that disagree on its dates are reported, and the earliest is followed', () => {
    const claims = claim('X', '2020-12-30', [
      ['2021-01-05', { paid: 1 }],
      ['2021-02-01', { paid: 2, lossDate: '2021-01-02' }],
    ]).reverse();
    const book = bookOf({ claims, valuationDate });
    expect(triangleIn(book).values[0]).toEqual([0, 3]);
    expect(codes(triangleIn(book))).toEqual(['CLAIM_DATES_DISAGREE']);
    expect(claimProblems(book, { offset: 0, limit: 9 }).claims).toMatchObject([
      { claimId: 'X', kind: 'DATES_DISAGREE', lossDate: '2020-12-30', reported: 3 },
    ]);
  });
});

describe('matching claims to policies', () => {
  const paid = (id, lossDate, policyId, amount) =>
    claim(id, lossDate, [['2022-11-01', { paid: amount }]], { policyId });
  const book = bookOf({
    valuationDate: '2022-12-31',
    policies: [policy('P', '2020-07-01', '2021-07-01'), policy('P', '2021-07-01', '2022-07-01')],
    claims: [
      ...paid('last day', '2021-06-30', 'P', 1),
      ...paid('renewal', '2021-07-01', 'P', 10),
      ...paid('lapsed', '2022-07-01', 'P', 100),
      ...paid('stranger', '2022-01-01', 'Q', 1000),
      ...paid('nameless', '2022-01-01', undefined, 10000),
    ],
  });

  test('finds the term that covers the loss, and notes the claims that have none', () => {
    const triangle = triangleIn(book, { basis: 'POLICY' });
    expect(triangle.values).toEqual([
      [0, 0, 1],
      [0, 10, null],
      [0, null, null],
    ]);
    expect(triangle.notes[0].message).toMatch(/3 claims \(lapsed, stranger and nameless\)/);
  });

  test('keeps unmatched claims in accident periods', () => {
    expect(triangleIn(book).values).toEqual([
      [0, 11],
      [11100, null],
    ]);
  });

  test('lists them by page, with the reason', () => {
    expect(claimProblems(book, { offset: 0, limit: 1 }).claims[0].kind).toBe('OUTSIDE_TERM');
    expect(claimProblems(book, { offset: 1, limit: 5 })).toMatchObject({
      unmatchedCount: 3,
      claims: [
        { claimId: 'stranger', kind: 'UNKNOWN_POLICY', reported: 1000 },
        { claimId: 'nameless', kind: 'NO_POLICY_ID' },
      ],
    });
  });
});

test('audits develop written premium as in Werner and Modlin, ch. 5', () => {
  const policies = range(1, 13).flatMap((month) => {
    const day = (year, later = 0) =>
      new Date(Date.UTC(year, month - 1 + later)).toISOString().slice(0, 10);
    const term = [`${month}`, day(2011), day(2012)];
    return [
      policy(...term, { premium: 500000 }),
      policy(...term, { premium: 40000, exposure: 0, bookedDate: day(2012, 6) }),
    ];
  });
  const book = bookOf({ policies, valuationDate: '2013-12-31' });
  const triangle = triangleIn(book, { measure: 'WRITTEN_PREMIUM', basis: 'POLICY' });
  expect(triangle.values).toEqual([
    [6e6, 6.24e6, 6.48e6],
    [0, 0, null],
    [0, null, null],
  ]);
  expect(develop(triangle, {}).factors).toEqual(near([1.04, 1.0385], 4));
});
