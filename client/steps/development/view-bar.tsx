import type { ReactNode } from 'react';
import { Field, NumberField } from '../../kit/field/field.tsx';
import { Select } from '../../kit/field/select.tsx';
import { Toggle } from '../../kit/field/toggle.tsx';
import { AMOUNT, DATE } from '../../kit/format/format.ts';
import { GRAINS } from '../conventions.ts';
import { BASES, MEASURES } from './names.ts';
import { MONTHS_IN } from '../calendar.ts';
import { findAvailable, isOfLosses, type Available, type View } from './view.ts';

interface Props {
  readonly view: View;
  readonly available: readonly Available[];
  readonly onView: (change: Partial<View>) => void;
  readonly children: ReactNode;
}

/** Chooses among the triangles that the book can give. It changes nothing in the scenario. */
export function ViewBar({ view, available, onView, children }: Props): ReactNode {
  const { measure, basis, grain } = view;
  const finest = findAvailable(available, view)?.grain ?? grain;

  return (
    <div className="toolbar view-bar screen-only">
      <Select
        label="Measure"
        hideLabel
        choices={MEASURES.filter(
          ({ value }) => value === measure || available.some((one) => one.measure === value),
        )}
        value={measure}
        onChange={(measure) => onView({ measure })}
      />
      <Select
        label="Origins"
        hideLabel
        choices={BASES.filter(
          ({ value }) => value === basis || findAvailable(available, { measure, basis: value }),
        )}
        value={basis}
        onChange={(basis) => onView({ basis })}
      />
      <Select
        label="Grain"
        hideLabel
        choices={GRAINS.filter(
          ({ value }) => value === grain || MONTHS_IN[value] >= MONTHS_IN[finest],
        )}
        value={grain}
        onChange={(grain) => onView({ grain })}
      />
      <Field
        format={DATE}
        label="As of"
        placeholder="latest"
        value={view.asOf}
        onChange={(asOf) => onView({ asOf })}
      />
      {isOfLosses(view) && (
        <>
          <Toggle
            label="Net of recoveries"
            value={view.netOfRecoveries}
            onChange={(netOfRecoveries) => onView({ netOfRecoveries })}
          />
          <Toggle
            label="With ALAE"
            value={view.withAlae}
            onChange={(withAlae) => onView({ withAlae })}
          />
          <NumberField
            label="Large-loss limit"
            format={AMOUNT}
            placeholder="none"
            value={view.largeLossLimit}
            onChange={(largeLossLimit) => onView({ largeLossLimit })}
          />
        </>
      )}
      {children}
    </div>
  );
}
