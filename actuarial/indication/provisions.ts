import { note } from '../note.ts';
import { listed } from '../phrases.ts';
import type { Assumptions } from './assumptions.ts';
import { select, type Reasoned, type Selection } from './choice.ts';

type Provision = keyof NonNullable<Assumptions['provisions']>;

export type Provisions = Readonly<Record<Provision, Selection>> & Reasoned;

export function provisionsOf({ provisions: typed = {}, experience }: Assumptions): Provisions {
  const provision = (name: Provision): Selection => select(`provisions/${name}`, typed[name], 0);
  const all = {
    laeRatio: provision('laeRatio'),
    catastropheLoad: provision('catastropheLoad'),
    largeLossLoad: provision('largeLossLoad'),
    fixedExpenseRatio: provision('fixedExpenseRatio'),
    fixedExpensePerExposure: provision('fixedExpensePerExposure'),
    variableExpenseRatio: provision('variableExpenseRatio'),
    profitProvision: provision('profitProvision'),
  };

  const choices = Object.values(all);
  const leftOut = choices
    .filter(({ source }) => source === 'DEFAULT')
    .map(({ label }) => inSentence(label));
  const notes =
    leftOut.length > 0
      ? [note('NO_PROVISION', `Left out, and so taken as 0: ${listed(leftOut, choices.length)}.`)]
      : [];
  if (experience?.largeLossLimit !== undefined && typed.largeLossLoad === undefined)
    notes.push(
      note(
        'NO_LARGE_LOSS_LOAD',
        'Claims are capped, and nothing provides for the excess: give a large-loss load.',
      ),
    );
  return { ...all, choices, notes };
}

function inSentence(label: string): string {
  return label.replace(/^[A-Z](?=[a-z])/, (initial) => initial.toLowerCase());
}
