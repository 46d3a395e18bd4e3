import { describe, expect, test } from 'vitest';
import { segment } from '../../../actuarial/segment/segment.ts';
import { bookVariables } from '../../../actuarial/segment/variables.ts';
import { bookOf, cellsOf, claim, codes, policy, triangleIn } from '../losses/books.ts';

const marked = (levels) => ({
  levels: Object.entries(levels).map(([variable, level]) => ({ variable, level })),
});
const only = (variable, ...levels) => [{ variable, levels }];
const term = (id, state, fields) =>
  policy(id, '2021-01-01', '2022-01-01', { ...marked({ state }), ...fields });
const loss = (id, date, policyId, paid, own = {}) =>
  claim(id, date, [[date, { paid }]], { policyId, ...marked(own) });
const paidIn = (book, filter) => triangleIn(segment(book, filter).book).values[0][0];

describe('ledgers', () => {
  const moved = { transactionDate: '2021-07-01' };
  const book = bookOf({
    policies: [
      term('mover', 'TX'),
      term('mover', 'OK', { ...moved, exposure: 0.5 }),
      term('mover', 'TX', { ...moved, exposure: -0.5 }),
      term('stayer', 'OK'),
    ],
    claims: [
      ...loss('before', '2021-06-30', 'mover', 1, { peril: 'fire' }),
      ...loss('after', '2021-07-01', 'mover', 10, { peril: 'hail' }),
      ...loss('mislabelled', '2021-03-01', 'stayer', 100, { state: 'TX' }),
      ...loss('own', '2021-03-01', undefined, 1000, { state: 'TX' }),
      ...loss('stray', '2021-12-01', 'nobody', 10000),
    ],
  });

  test("claims follow their policy's level on the date of loss, or else their own", () => {
    expect(paidIn(book, only('state', 'TX'))).toBe(1001);
    expect(paidIn(book, only('state', 'OK'))).toBe(110);
    expect(paidIn(book, only('state', 'OK', 'TX'))).toBe(1111);
    expect(segment(book, only('state', 'TX')).book.policies.length).toBe(2);
  });

  test('a claim with no level is left out by name', () => {
    expect(segment(book, only('state', 'TX')).notes[0].message).toMatch(/1 claim \(stray\)/);
  });

  test('a segment is valued when the whole book is, not at its own last claim', () => {
    expect(triangleIn(segment(book, only('state', 'TX')).book).ages).toEqual([12]);
  });

  test('a variable that only claims have leaves no premium to pass for its own', () => {
    const filter = [...only('peril', 'fire', 'hail'), ...only('state', 'OK')];
    expect(paidIn(book, filter)).toBe(10);
    expect(segment(book, filter).book.policies.length).toBe(0);
    expect(segment(book, filter).notes[0].message).toMatch(/2 policy records/);
  });

  test('on a policy of two levels the claim says which, or a note says that it did not', () => {
    const twoCars = bookOf({
      policies: [term('P', 'TX'), term('P', 'OK')],
      claims: [
        ...loss('1', '2021-03-01', 'P', 1, { state: 'TX' }),
        ...loss('2', '2021-03-01', 'P', 10),
      ],
    });
    expect(paidIn(twoCars, only('state', 'TX'))).toBe(1);
    expect(codes(segment(twoCars, only('state', 'TX')))).toEqual(['CLAIM_LEVEL_UNCLEAR']);
  });

  test('equal filters give one book, and an edit elsewhere keeps its ledgers', () => {
    const first = segment(book, only('state', 'OK', 'TX')).book;
    expect(segment(book, only('state', 'TX', 'OK', 'TX')).book).toBe(first);
    expect(segment({ ...book, rateChanges: [] }, only('state', 'OK', 'TX')).book.claims).toBe(
      first.claims,
    );
    expect(segment(book, [{ variable: 'state' }]).book).toBe(book);
  });

  test('an unknown variable or level is named', () => {
    expect(() => segment(book, only('__proto__', 'A'))).toThrow(
      /"__proto__": it has peril and state/,
    );
    expect(() => segment(book, only('state', 'NM'))).toThrow(/"NM" of state: it has OK and TX/);
  });
});

describe('summary data', () => {
  const book = bookOf({
    cells: cellsOf('2021', [[5]]),
    exposures: [
      { period: '2021', earnedPremium: 30 },
      { period: '2021', earnedPremium: 10, ...marked({ zone: '10' }) },
      { period: '2021', earnedPremium: 20, ...marked({ zone: '9' }) },
    ],
    ultimates: [{ origin: '2021', loss: 7, ...marked({ zone: '9' }) }],
  });

  test("keeps the rows of the segment, and none of the whole book's figures", () => {
    const part = segment(book, only('zone', '10'));
    expect(part.book).toMatchObject({
      cells: [],
      exposures: [{ earnedPremium: 10 }],
      ultimates: [],
    });
    expect(part.notes[0].message).toMatch(/the stored triangles and 1 exposure row.*by zone/);
  });

  test('lists its levels in natural order', () => {
    expect(bookVariables(book)).toEqual([{ variable: 'zone', levels: ['9', '10'] }]);
  });
});
