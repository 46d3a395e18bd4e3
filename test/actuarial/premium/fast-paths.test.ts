import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addByCover } from '../../../actuarial/premium/covers.ts';
import { ledgerEarning } from '../../../actuarial/premium/earning.ts';
import { monthlyTable } from '../../../actuarial/premium/monthly-table.ts';
import { rerated } from '../../../actuarial/premium/rerating.ts';
import { endOfDay } from '../../../actuarial/time/instant.ts';
import { anyDate, anyPolicies, bookOf, levels, near, relativities } from './books.ts';

test('even earning gives each month what the rule for any pattern gives it', () => {
  const anyAsOf = fc.oneof(fc.constant(Infinity), anyDate.map(endOfDay));
  fc.assert(
    fc.property(
      anyPolicies,
      fc.constantFrom('MONTHS', 'DAYS'),
      anyAsOf,
      (records, dayCount, asOf) => {
        const { policies, settings } = bookOf({ policies: records, dayCount });
        const even = ledgerEarning(policies, settings);
        const premiums = addByCover(policies, policies.columns.premium);
        const earned = (earning) => [
          ...monthlyTable(earning, premiums, { aggregation: 'CALENDAR', basis: 'EARNED', asOf })
            .amounts,
        ];

        expect(even.evenlyBy).toBeDefined();
        expect(earned(even)).toEqual(near(earned({ ...even, evenlyBy: undefined })));
      },
    ),
  );
});

test('rerating by rating cell gives what rerating each record gives', () => {
  const [ofTerritory, ofClass] = [
    { A: 0.9, B: 1.3 },
    { X: 1, Y: 1.7, Z: 0.55 },
  ];
  const plan = {
    baseRate: 500,
    relativities: [...relativities('territory', ofTerritory), ...relativities('class', ofClass)],
  };
  const anyClasses = fc.array(fc.constantFrom('X', 'Y', 'Z'), { minLength: 12 });

  fc.assert(
    fc.property(anyPolicies, anyClasses, (records, classes) => {
      const policies = records.map((record, at) => ({
        ...record,
        levels: [...record.levels, ...levels({ class: classes[at], unrated: `${at % 2}` })],
      }));
      fc.pre(policies.some(({ exposure }) => exposure !== 0));
      const book = bookOf({ policies, ratingPlans: [plan] });
      const byHand = Float64Array.from(
        records,
        ({ exposure, levels }, at) =>
          exposure * 500 * ofTerritory[levels[0].level] * ofClass[classes[at]],
      );

      expect([...rerated(book, book.ratingPlans[0]).byCover()]).toEqual(
        near([...addByCover(book.policies, byHand)]),
      );
    }),
  );
});
