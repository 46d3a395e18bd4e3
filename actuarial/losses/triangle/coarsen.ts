import { range } from '../../arithmetic.ts';
import { cannotCompute } from '../../failure.ts';
import { note, type Note } from '../../note.ts';
import { inWords } from '../../phrases.ts';
import { remembered } from '../../remembered.ts';
import { MONTHS_IN, periodsCovering, spanOf, type Grain } from '../../time/period.ts';
import { originHistories, totalOf } from './origin-history.ts';
import { tabulate } from './tabulate.ts';
import { nameOf, onCycle, type Observation, type Triangle } from './triangle.ts';

/** Adds origins into longer ones at equal valuation dates, which count back from the latest. */
export const coarsen = remembered((fine: Triangle, grain: Grain): Triangle => {
  if (grain === fine.grain) return fine;

  const months = MONTHS_IN[grain];
  const rows = originHistories(fine);
  const covered = { start: rows[0]!.start, end: rows.at(-1)!.start + MONTHS_IN[fine.grain] };
  const cycleEnd = onCycle(fine).valuation;

  const cells = periodsCovering(covered, grain, fine.yearEndMonth).flatMap((origin) => {
    const { start, end } = spanOf(origin, fine.yearEndMonth);
    const parts = rows.filter((row) => row.start >= start && row.start < end);
    // The last valuation is the first at which the youngest part has reached the last column.
    const horizon = end - MONTHS_IN[fine.grain] + fine.ages.at(-1)! + months;

    const valuations = range(0, Math.ceil((cycleEnd - start) / months))
      .map((count) => ({ to: cycleEnd - count * months, from: cycleEnd - (count + 1) * months }))
      .concat(fine.offCycle ? [{ to: fine.valuation, from: cycleEnd }] : [])
      .filter(({ to }) => to < horizon);
    return valuations.map(({ from, to }): Observation => ({
      origin,
      age: to - start,
      valuation: to,
      value: totalOf(parts.map((part) => part.valueAt(to))),
      increment: totalOf(parts.map((part) => part.changeBetween(from, to))),
    }));
  });

  const known = cells.filter(({ value, increment }) => value !== null || increment !== null);
  if (known.length === 0)
    throw cannotCompute(
      `The ${nameOf(fine)} cannot be added up by ${inWords(grain)}, because the origins of no ${inWords(grain)} are all valued on one date: ask for it by ${inWords(fine.grain)}`,
    );
  return tabulate({ ...fine, grain, notes: [...fine.notes, ...notesOn(fine, grain)] }, known);
});

function notesOn(fine: Triangle, grain: Grain): Note[] {
  const [first, last] = [fine.origins[0]!, fine.origins.at(-1)!];
  const { start } = spanOf(first, fine.yearEndMonth);
  const { end } = spanOf(last, fine.yearEndMonth);
  const whole = periodsCovering({ start, end }, grain, fine.yearEndMonth);
  const notes: Note[] = [];

  if (spanOf(whole[0]!, fine.yearEndMonth).start < start)
    notes.push(
      note(
        'PART_ORIGIN',
        `The ${nameOf(fine)} starts at ${first}, so ${whole[0]} holds nothing earlier.`,
      ),
    );
  if (end < Math.min(fine.valuation, spanOf(whole.at(-1)!, fine.yearEndMonth).end))
    notes.push(
      note(
        'PART_ORIGIN',
        `The ${nameOf(fine)} stops at ${last}, so ${whole.at(-1)} holds nothing later.`,
      ),
    );
  if (start + fine.ages.at(-1)! < fine.valuation)
    notes.push(
      note(
        'CARRIED_FORWARD',
        `The ${nameOf(fine)} stops at ${fine.ages.at(-1)} months. To be added up by ${inWords(grain)}, each older origin is held at its value there.`,
      ),
    );
  return notes;
}
