import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { percent } from '../phrases.ts';

export const EXAMPLE_NAMES = ['GROWING', 'SHRINKING', 'SHIFTING', 'STEADY'] as const;
export type ExampleName = (typeof EXAMPLE_NAMES)[number];

function rateShape(lowest: number, highest: number): z.ZodNumber {
  const range = `must be from ${percent(lowest, 0)} to ${percent(highest, 0)}`;
  return z.number().min(lowest, range).max(highest, range);
}

export type SimulationParameters = Readonly<z.output<typeof parametersShape>>;
const parametersShape = z.object({
  /** Policy terms written over the whole history. */
  policies: z.int().min(100, 'must be at least 100'),
  /** The growth of writings in each year of the history, oldest first. */
  growth: z
    .array(rateShape(-0.75, 2))
    .min(3, 'give the growth of at least 3 years')
    .max(LIMITS.simulatedYears, `give the growth of at most ${LIMITS.simulatedYears} years`)
    .readonly(),
  /** The annual change in the average relativity of what is written. */
  mixDrift: rateShape(-0.1, 0.1),
  /** Claims a year on a risk whose relativity is 1, at the end of the history. */
  frequency: z.number().min(0.001, 'must be at least 0.001').max(2, 'must be at most 2'),
  /** Of one unchanging risk, as is `severityTrend`. */
  frequencyTrend: rateShape(-0.25, 0.25),
  severityTrend: rateShape(-0.25, 0.25),
  /** From accident to payment, averaged over the amounts paid. */
  paymentLagMonths: z.number().min(1, 'must be at least 1').max(60, 'must be at most 60'),
  /** The change that the current rates truly need. The cost of claims is set to make it so. */
  rateNeed: rateShape(-0.5, 1),
  seed: z.int32(),
  /** Expected values in place of draws: triangles, and no claim ledger. */
  noiseFree: z.boolean(),
});

/** An example, and any parameters that differ from its own. */
export type SimulationOptions = Readonly<z.output<typeof simulationShape>>;
export const simulationShape = parametersShape
  .partial()
  .extend({ example: z.enum(EXAMPLE_NAMES).optional() });

export interface Example {
  readonly example: ExampleName;
  readonly summary: string;
  readonly parameters: SimulationParameters;
}

const STEADY: SimulationParameters = {
  policies: 100_000,
  growth: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
  mixDrift: 0,
  frequency: 0.2,
  frequencyTrend: -0.01,
  severityTrend: 0.06,
  paymentLagMonths: 15,
  rateNeed: 0.08,
  seed: 1,
  noiseFree: false,
};

export const EXAMPLES: readonly Example[] = [
  {
    example: 'GROWING',
    summary: 'Growth rises to 60% a year, and the new business is of cheaper risks.',
    parameters: { ...STEADY, growth: [0, 0, 0, 0, 0, 0.1, 0.25, 0.4, 0.5, 0.6], mixDrift: -0.02 },
  },
  {
    example: 'SHRINKING',
    summary: 'Writings fall ever faster, by 35% in the last year.',
    parameters: { ...STEADY, growth: [0, 0, 0, 0, 0, -0.05, -0.15, -0.25, -0.3, -0.35] },
  },
  {
    example: 'SHIFTING',
    summary: 'The size holds, while the mix moves towards cheaper risks by 5% a year.',
    parameters: { ...STEADY, mixDrift: -0.05 },
  },
  {
    example: 'STEADY',
    summary: 'Neither size nor mix moves, as the standard methods assume.',
    parameters: STEADY,
  },
];

export function parametersOf({
  example = 'GROWING',
  ...given
}: SimulationOptions): SimulationParameters {
  const { parameters } = EXAMPLES.find((candidate) => candidate.example === example)!;
  const differences = Object.entries(given).filter(([, value]) => value !== undefined);
  return { ...parameters, ...Object.fromEntries(differences) };
}
