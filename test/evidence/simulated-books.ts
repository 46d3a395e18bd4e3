import { mean, range } from '../../actuarial/arithmetic.ts';
import { groupBy } from '../../actuarial/group-by.ts';
import { amount } from '../../actuarial/phrases.ts';
import { markdownTable, points, rootMeanSquare, shareThat, signedPoints } from './statistics.ts';
import { CONTENDERS, KINDS, runTrial, type Trial } from './trials.ts';

const SIZES = [5_000, 25_000, 125_000];

/** The tables of errors, over `seeds` noisy books of each kind and size. No two share a seed. */
export function simulatedEvidence(seeds: number, onProgress: (share: number) => void): string[] {
  const kinds = Object.keys(KINDS);
  const plan = range(0, seeds).flatMap(() =>
    kinds.flatMap((kind) => SIZES.map((policies) => ({ kind, policies }))),
  );
  const trials = plan.map(({ kind, policies }, at) => {
    onProgress(at / plan.length);
    return runTrial(kind, { policies, seed: at + 1 });
  });

  const noiseFree = kinds.map((kind) => runTrial(kind, { noiseFree: true }));
  const cells = [...groupBy(trials, ({ kind, policies }) => `${kind} ${policies}`).values()];
  return [
    markdownTable('Error without noise', noiseFree.map(noiseFreeRow)),
    markdownTable('Effect of each correction without noise', noiseFree.map(effectsRow)),
    markdownTable(
      `Root mean square error (and mean error) over ${trials.length} noisy books`,
      cells.map(errorsRow),
    ),
    markdownTable(
      'How often a 95% interval holds the truth',
      [...groupBy(trials, ({ policies }) => policies).values()].map(coverageRow),
    ),
    markdownTable('How often the growth check raises a flag', cells.map(flagsRow)),
  ];
}

function noiseFreeRow({ kind, errors }: Trial) {
  return {
    Book: kind,
    ...Object.fromEntries(CONTENDERS.map((name) => [name, signedPoints(errors[name])])),
  };
}

function effectsRow({ kind, effects }: Trial) {
  return {
    Book: kind,
    ...Object.fromEntries(effects.map(({ label, change }) => [label, signedPoints(change)])),
  };
}

function errorsRow(trials: readonly Trial[]) {
  const summaries = CONTENDERS.map((name) => {
    const errors = trials.map((trial) => trial.errors[name]);
    return [name, `${points(rootMeanSquare(errors))} (${signedPoints(mean(errors))})`];
  });
  return {
    ...headingOf(trials),
    Claims: amount(Math.round(mean(trials.map(({ claims }) => claims)) / 100) * 100),
    ...Object.fromEntries(summaries),
    'Corrected beats standard': shareThat(
      trials,
      ({ errors }) => Math.abs(errors.Corrected) < Math.abs(errors.Standard),
    ),
  };
}

function coverageRow(trials: readonly Trial[]) {
  const shares = Object.keys(trials[0]!.intervalHolds).map((name) => [
    name,
    shareThat(trials, ({ intervalHolds }) => intervalHolds[name]!),
  ]);
  return {
    Policies: amount(trials[0]!.policies),
    ...Object.fromEntries(shares),
    "Corrected change ± the growth check's noise": shareThat(
      trials,
      ({ errors, noise }) => Math.abs(errors.Corrected) <= noise,
    ),
  };
}

function flagsRow(trials: readonly Trial[]) {
  return {
    ...headingOf(trials),
    'An effect is material': shareThat(trials, ({ effects }) =>
      effects.some(({ material }) => material),
    ),
    'And beyond the noise': shareThat(trials, ({ effects }) =>
      effects.some(({ material, withinNoise }) => material && !withinNoise),
    ),
  };
}

function headingOf([first]: readonly Trial[]) {
  return { Book: first!.kind, Policies: amount(first!.policies) };
}
