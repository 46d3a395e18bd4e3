import type { RateChange } from '../../actuarial/book/rows.ts';
import type { OnLevelMethod, PremiumBasis } from '../../actuarial/premium/conventions.ts';
import { describedEnum } from '../enum.ts';

export const PremiumBasisEnum = describedEnum<PremiumBasis>(
  'PremiumBasis',
  'When exposure and premium count.',
  {
    EARNED: 'As the cover passes.',
    WRITTEN: 'In full, when they are booked.',
  },
);

export const OnLevelMethodEnum = describedEnum<OnLevelMethod>(
  'OnLevelMethod',
  'How premium is restated at current rates.',
  {
    PARALLELOGRAM: 'By the average rate index, as if policies were written evenly.',
    ACTUAL_WRITINGS: "By the average rate index, weighted by the book's written exposure.",
    EXTENSION_OF_EXPOSURES: 'By rerating each record or row under the current rating plan.',
  },
);

export const RateChangeScopeEnum = describedEnum<RateChange['scope']>(
  'RateChangeScope',
  'The policies that a rate change reaches.',
  {
    NEW_AND_RENEWAL: 'Policies that take effect on or after its date.',
    IN_FORCE: 'All cover from its date on, in mid-term too, as when a law changes.',
  },
);
