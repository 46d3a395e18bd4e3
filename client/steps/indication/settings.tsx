import type { ReactNode } from 'react';
import { DateField, Field, NumberField } from '../../kit/field/field.tsx';
import { Select } from '../../kit/field/select.tsx';
import { Toggle } from '../../kit/field/toggle.tsx';
import { AMOUNT, PERIOD, WHOLE } from '../../kit/format/format.ts';
import { Notes } from '../../kit/layout/notes.tsx';
import { Fields, Panel } from '../../kit/layout/page.tsx';
import { useAssumptions } from '../../live/use-assumptions.ts';
import { EXPERIENCE_BASES, LOSS_MEASURES, WRITINGS } from './choices.ts';
import { isWeight, type Exhibits } from './exhibits.ts';
import { ClearWeights } from './period-tables.tsx';
import { notesAt } from './placed-notes.ts';

export function Experience({ exhibits }: { exhibits: Exhibits }): ReactNode {
  const { bind } = useAssumptions();
  // Weights that are all 0 leave no exhibit in which to mend them.
  const weightsOutOfReach =
    !exhibits.losses &&
    exhibits.effectiveAssumptions.some((one) => isWeight(one) && one.source === 'TYPED');

  return (
    <Panel title="Experience" actions={weightsOutOfReach && <ClearWeights />}>
      <Fields>
        <Select label="Basis" choices={EXPERIENCE_BASES} {...bind('experience/basis')} />
        <Select label="Losses" choices={LOSS_MEASURES} {...bind('experience/measure')} />
        <Field
          label="First period"
          hint="2021, or 2021-Q3"
          format={PERIOD}
          {...bind('experience/from')}
        />
        <Field label="Last period" format={PERIOD} {...bind('experience/to')} />
        <Toggle label="Net of recoveries" {...bind('experience/netOfRecoveries')} />
        <Toggle label="With ALAE" {...bind('experience/withAlae')} />
        <NumberField
          label="Cap each claim at"
          format={AMOUNT}
          placeholder="no cap"
          {...bind('experience/largeLossLimit')}
        />
      </Fields>
      <Notes notes={notesAt('experience', exhibits)} />
    </Panel>
  );
}

export function Forecast({ exhibits }: { exhibits: Exhibits }): ReactNode {
  const { bind } = useAssumptions();

  return (
    <Panel title="Forecast" units="the policies to be priced">
      <Fields>
        <DateField label="Effective date" {...bind('forecast/effectiveDate')} />
        <NumberField label="Months in effect" format={WHOLE} {...bind('forecast/monthsInEffect')} />
        <NumberField
          label="Policy term"
          hint="in months"
          format={WHOLE}
          {...bind('forecast/policyTermMonths')}
        />
        <Select label="Written" choices={WRITINGS} {...bind('forecast/writing')} />
      </Fields>
      <Notes notes={notesAt('forecast', exhibits)} />
    </Panel>
  );
}
