import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { range } from '../../../actuarial/arithmetic.ts';
import { Failure } from '../../../actuarial/failure.ts';
import { Fields } from '../../../server/imports/table/fields.ts';
import { RecentFields } from '../../../server/imports/table/recent-fields.ts';
import { read } from './read.ts';

afterEach(() => void vi.restoreAllMocks());

/** Mostly cells that can be read, in all their forms, and now and then one that cannot. */
const oneOf = (good: string[], bad: string[]) =>
  fc.oneof({ arbitrary: fc.constantFrom(...good), weight: 60 }, fc.constantFrom(...bad));

const id = oneOf(
  ['P-1/2', '007', '"P 1"', ' P1 ', 'é1', '="007"', 'P+1', 'ABC'],
  ['', '1.23457E+15', 'Total', 'x'.repeat(300)],
);
const dateIn = (year: number) =>
  oneOf(
    [`${year}-03-04`, `"${year}-03-04"`, `3/14/${year}`, `${year}-03-04 00:00:00.000000`],
    ['', 'n/a', `${year}-02-30`, `14/3/${year}`, '1999-01-01'],
  );
const money = oneOf(
  ['0', '-0', '12', '-1234.56', '.5', '', '"1,200.50"', '(3)', '$7', ' 8', '0.1234567890123456'],
  ['#N/A', '1.2.3', '-', '1,200', '99999999999999999999'],
);
const level = oneOf(
  ['North', 'North ', '"North"', 'Zürich', '', 'a level with a rather long name'],
  ['Total'],
);
const status = oneOf(['Open', 'closed', 'Re-opened'], ['', 'maybe']);

const LEDGERS = {
  policies: {
    header: 'Policy No,Effective Date,Expiration Date,Exposure,Premium,Territory',
    usual: (n: number) => `P${n},2022-03-04,2023-03-04,1,${n}.25,South`,
    cells: fc.tuple(id, dateIn(2022), dateIn(2023), money, money, level),
  },
  claims: {
    header: 'Claim No,Policy No,Loss Date,Transaction Date,Status,Paid,Case Reserve,Territory',
    usual: (n: number) => `C${n},,2022-03-04,2023-03-04,Open,${n}.25,1,South`,
    cells: fc.tuple(id, id, dateIn(2022), dateIn(2023), status, money, money, level),
  },
};

function outcomeOf(text: string, options: object) {
  try {
    const { books, notes, digests } = read(text, options);
    return { accepted: true, json: JSON.stringify({ books, notes, digests }) };
  } catch (error) {
    if (error instanceof Failure) return { accepted: false, json: error.message };
    throw error;
  }
}

test.each(Object.entries(LEDGERS))(
  'a long ledger of %s is read from its bytes as it is from the cells that papaparse gives',
  (_, { header, usual, cells }) => {
    // Past the rows that are held to find the table.
    const head = [header, ...range(0, 3400).map(usual)];
    const rows = fc.array(cells, { minLength: 1, maxLength: 4 });
    const options = fc.constantFrom({}, { splitBy: 'Territory' });
    const lookUp = vi.spyOn(RecentFields.prototype, 'lookUp');
    const verdicts = new Set<boolean>();

    fc.assert(
      fc.property(rows, options, fc.constantFrom('\n', '\r\n'), (rows, options, lineEnd) => {
        const text = [...head, ...rows.map((row) => row.join()), ''].join(lineEnd);
        const quick = outcomeOf(text, options);
        const find = vi.spyOn(Fields.prototype, 'find').mockReturnValue(false);
        const plain = outcomeOf(text, options);
        find.mockRestore();
        expect(quick).toEqual(plain);
        verdicts.add(plain.accepted);
      }),
      { numRuns: 40 },
    );
    expect(lookUp).toHaveBeenCalled();
    expect(verdicts).toEqual(new Set([true, false]));
  },
);
