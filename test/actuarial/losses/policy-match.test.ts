import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NO_ROW } from '../../../actuarial/ledger/id-index.ts';
import { matchPolicies } from '../../../actuarial/losses/claims/policy-match.ts';
import { bookOf } from './books.ts';

const policyId = fc.constantFrom('P1', 'P2', 'P10', 'POLICY-0001', 'POLICY-0002', 'é');
const year = fc.integer({ min: 2020, max: 2022 });

const policy = fc.tuple(policyId, year).map(([policyId, year]) => ({
  ...{ policyId, effectiveDate: `${year}-01-01`, expirationDate: `${year + 1}-01-01` },
  ...{ exposure: 1, premium: 1 },
}));
const claim = fc.record({ policyId: fc.option(policyId, { nil: undefined }), year });

test('a claim is matched to the last record of its policy that covers the loss', () => {
  fc.assert(
    fc.property(fc.array(policy), fc.array(claim), (policies, losses) => {
      const claims = losses.map(({ policyId, year }, at) => ({
        ...{ claimId: `C${at}`, policyId, status: 'OPEN' },
        ...{ lossDate: `${year}-01-01`, reportDate: '2023-01-01', transactionDate: '2023-01-01' },
      }));
      const searched = claims.map(({ policyId, lossDate }) =>
        policies.findLastIndex(
          (one) => one.policyId === policyId && one.effectiveDate === lossDate,
        ),
      );

      const book = bookOf({ policies, claims });
      const { policyRows, unmatched } = matchPolicies(book.claims, book.policies);
      expect([...policyRows]).toEqual(searched);
      expect([...unmatched]).toEqual(searched.flatMap((row, at) => (row === NO_ROW ? at : [])));
    }),
  );
});
