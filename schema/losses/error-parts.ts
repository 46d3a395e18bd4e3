import { ifComputable } from '../../actuarial/failure.ts';
import type { StandardErrors } from '../../actuarial/losses/development/mack.ts';
import { builder } from '../builder.ts';

type ErrorParts = Readonly<Record<'process' | 'parameter', number>>;

export const ErrorPartsRef = builder.objectRef<ErrorParts>('ErrorParts').implement({
  description: "The two parts of Mack's standard error, whose squares add up to its square.",
  fields: (t) => ({
    process: t.exposeFloat('process', {
      description: 'From the randomness of what is still to emerge.',
    }),
    parameter: t.exposeFloat('parameter', { description: 'From the estimation of the factors.' }),
  }),
});

/** Null, and no second error, where `standardError` already says why there is none. */
export function errorParts(
  errors: () => StandardErrors,
  pick: (part: StandardErrors['process']) => number,
): ErrorParts | null {
  const known = ifComputable(errors);
  return known && { process: pick(known.process), parameter: pick(known.parameter) };
}
