import { CalendarDays, Copy, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Schema } from '../../graphql.ts';
import { Button } from '../../kit/control/button.tsx';
import { Dialog } from '../../kit/control/dialog.tsx';
import { DateField } from '../../kit/field/field.tsx';
import { Select } from '../../kit/field/select.tsx';
import { Toolbar } from '../../kit/layout/page.tsx';
import { Refusal } from '../../kit/refusal.ts';
import { useEdits } from '../../live/use-edits.ts';
import type { Plan } from './rating-plan.tsx';

interface Props {
  readonly plans: readonly Plan[];
  readonly open: Plan;
  readonly onOpen: (effectiveDate: string | null) => void;
}

const ACTIONS = {
  copy: {
    title: 'New version',
    description: 'It starts as a copy of this one. The latest version is the current plan.',
    label: 'Add the version',
  },
  move: {
    title: 'Date this version',
    description: 'The first day of its rates.',
    label: 'Set the date',
  },
};

/** Picks a dated version of the plan, and adds, dates or removes one. */
export function PlanVersions({ plans, open, onOpen }: Props): ReactNode {
  const { editBook } = useEdits();
  const [action, setAction] = useState<keyof typeof ACTIONS>();
  const removal = { effectiveDate: open.effectiveDate, replace: true };

  async function saveAs(effectiveDate: string): Promise<void> {
    if (plans.some((plan) => plan.effectiveDate === effectiveDate))
      throw new Refusal(`There is already a version of ${effectiveDate}`);
    const copy = copyOf(open, effectiveDate);
    await editBook({ ratingPlans: action === 'move' ? [removal, copy] : [copy] });
    onOpen(effectiveDate);
  }

  const choices = plans.map(({ effectiveDate }, at) => ({
    value: effectiveDate,
    label: `${effectiveDate ?? 'Undated'}${at === plans.length - 1 ? ' (current)' : ''}`,
  }));

  return (
    <Toolbar>
      <Select label="Version" choices={choices} value={open.effectiveDate} onChange={onOpen} />

      <Button kind="quiet" icon={Copy} edits onClick={() => setAction('copy')}>
        New version
      </Button>
      <Button kind="quiet" icon={CalendarDays} edits onClick={() => setAction('move')}>
        Change its date
      </Button>
      <Button
        kind="quiet"
        icon={Trash2}
        edits
        onClick={() => void editBook({ ratingPlans: [removal] })}
      >
        Remove it
      </Button>
      {action && (
        <DateDialog {...ACTIONS[action]} onSave={saveAs} onClose={() => setAction(undefined)} />
      )}
    </Toolbar>
  );
}

function copyOf(plan: Plan, effectiveDate: string): Schema<'RatingPlanPatch'> {
  const { baseRate, policyFee, minimumPremium } = plan;
  return {
    effectiveDate,
    baseRate,
    policyFee,
    minimumPremium,
    numericVariables: plan.numericVariables.map(({ variable, scale }) => ({ variable, scale })),
    relativities: plan.relativities.map(({ variable, level, relativity }) => ({
      variable,
      level,
      relativity,
    })),
  };
}

type DialogProps = (typeof ACTIONS)['copy'] & {
  readonly onSave: (date: string) => unknown;
  readonly onClose: () => void;
};

function DateDialog({ label, onSave, ...dialog }: DialogProps): ReactNode {
  const [date, setDate] = useState<string | null>(null);

  function run(): unknown {
    if (date === null) throw new Refusal('Give the date on which it takes effect');
    return onSave(date);
  }

  return (
    <Dialog {...dialog} submit={{ label, run }}>
      <DateField label="Effective date" value={date} onChange={setDate} />
    </Dialog>
  );
}
