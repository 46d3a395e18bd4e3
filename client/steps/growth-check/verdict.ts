import { CHANGE } from '../../kit/format/format.ts';
import type { Check } from './check.ts';

const LIST = new Intl.ListFormat('en-GB');

/** Where the scenario stands, in a sentence or two. */
export function verdictOf(check: Check): string {
  const { effects, uncorrected, untested, correctedChange, scenarioChange } = check;
  const named = (those: readonly { label: string }[]): string =>
    LIST.format(those.map(({ label }) => label.toLowerCase()));
  if (effects.length === 0) return "This book's data cannot tell what growth is doing to the rate.";

  const open = effects.filter(({ patch }) => patch !== null);
  const pressing = open.filter((one) =>
    uncorrected.some((its) => its.distortion === one.distortion),
  );
  const slight = open.some(({ material }) => material)
    ? "within the loss trend's noise, or under half a point"
    : 'under half a point';
  const overridden = effects.filter((one) => one.overridden);

  const sentences = [
    pressing.length > 0 &&
      `This scenario does not correct for ${named(pressing)}. With every correction it would indicate ${CHANGE.show(correctedChange)}.`,
    pressing.length === 0 &&
      open.length > 0 &&
      `What this scenario leaves uncorrected (${named(open)}) is ${slight}.`,
    open.length === 0 && 'There is no correction left to apply.',
    open.length === 0 &&
      CHANGE.show(scenarioChange) !== CHANGE.show(correctedChange) &&
      'This scenario makes one of them by another method than the corrected answer does.',
    overridden.length > 0 &&
      `A selection overrides the correction for ${named(overridden)}: check that it allows for the cause shown below.`,
    untested.length > 0 && `The data cannot tell about ${named(untested)}.`,
  ];
  return sentences.filter(Boolean).join(' ');
}
