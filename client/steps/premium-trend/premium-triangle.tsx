import type { ReactNode } from 'react';
import { RationaleButton } from '../../kit/field/rationale-button.tsx';
import { AMOUNT, FACTOR, PERIOD } from '../../kit/format/format.ts';
import type { Cell, Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import type { Term } from '../../kit/surroundings.ts';
import { useAssumptions } from '../../live/use-assumptions.ts';
import { cellOf, term, worked } from '../terms.ts';
import type { Triangle } from './premium-development.tsx';

type Development = NonNullable<Triangle['development']>;
type Step = Development['steps'][number];

const ORIGIN: Column<string> = {
  header: 'Policy period',
  format: PERIOD,
  cell: (origin) => origin,
};
const [AVERAGE, SELECTED] = ['Average', 'Selected'];

export function PremiumTriangle({ triangle }: { triangle: Triangle }): ReactNode {
  const { origins, ages, values, development } = triangle;
  const developed = (header: string, name: 'factor' | 'ultimate'): Column<string> => ({
    header,
    group: 'Developed',
    format: name === 'factor' ? FACTOR : AMOUNT,
    cell(origin) {
      const terms = development && ultimateTerms(origin, development);
      return terms && { ...cellOf(terms[name]), strong: name === 'ultimate' };
    },
  });

  return (
    <Grid
      title="Written premium"
      units="cumulative, as booked"
      columns={[
        ORIGIN,
        ...ages.map((age, at): Column<string> => ({
          header: String(age),
          group: 'Age in months',
          format: AMOUNT,
          cell: (_, row) => values[row]![at],
        })),
        developed('Factor', 'factor'),
        developed('Ultimate', 'ultimate'),
      ]}
      rows={origins}
      rowKey={(origin) => origin}
    />
  );
}

function ultimateTerms(
  origin: string,
  { origins, steps, tail }: Development,
): Record<'factor' | 'ultimate', Term> | undefined {
  const row = origins.find((one) => one.origin === origin);
  if (!row) return undefined;

  const ahead = steps.filter(({ nextAge }) => nextAge > row.age);
  const between = ahead[0] !== undefined && ahead[0].age !== row.age;
  const factor = worked(
    term(`Factor to ultimate ${origin}`, row.factorToUltimate, FACTOR),
    `The selected factors from ${row.age} months${between ? ', interpolated to that age,' : ''} × Tail`,
    [
      ...ahead.map((step) => term(`Selected ${nameOf(step)}`, step.factor, FACTOR)),
      term('Tail', tail, FACTOR),
    ],
  );
  const ultimate = worked(
    term(`Ultimate premium ${origin}`, row.ultimate, AMOUNT),
    'Latest × Factor to ultimate',
    [term('Latest', row.latest, AMOUNT), factor],
  );
  return { factor, ultimate };
}

export function PremiumFactors({
  triangle: { onCycle, development },
}: {
  triangle: Triangle;
}): ReactNode {
  const { cell, typed, set, rationale } = useAssumptions();

  function ratioCell(origin: string, step: Step): Cell | null {
    const ratio = linkRatio(onCycle, origin, step);
    if (ratio.value == null) return null;
    const path = `premiumDevelopment/exclusions/${origin}/${step.age}` as const;
    const struck = typed(path) === true;
    const label = struck ? 'Put this ratio back' : 'Exclude this ratio';
    const run = (): unknown => set([{ path, value: struck ? null : true }]);
    return {
      ...cellOf(ratio),
      path,
      struck: struck || undefined,
      muted: !step.origins.includes(origin),
      action: { label, on: 'doubleClick', run },
    };
  }

  function stepCell(row: string, step: Step): Cell | null {
    if (row === SELECTED)
      return {
        ...cell(`premiumDevelopment/selectedFactors/${step.age}`),
        fallback: step.average ?? step.factor,
      };
    if (row !== AVERAGE) return ratioCell(row, step);
    const ratios = step.origins.map((origin) => linkRatio(onCycle, origin, step));
    return cellOf(
      worked(
        term(`Average ${nameOf(step)}`, step.average, FACTOR),
        'The selected kind of average of these link ratios',
        ratios,
      ),
    );
  }

  return (
    <Grid
      title="Premium link ratios"
      howTo="double-click a ratio to exclude it"
      actions={
        <RationaleButton
          subject="premium factors"
          rationale={rationale('premiumDevelopment/selectedFactors')}
        />
      }
      columns={[
        ORIGIN,
        ...(development?.steps ?? []).map((step): Column<string> => ({
          header: nameOf(step),
          format: FACTOR,
          cell: (row) => stepCell(row, step),
        })),
      ]}
      rows={[
        ...onCycle.origins.filter((_, row) =>
          onCycle.linkRatios[row]!.some((ratio) => ratio !== null),
        ),
        AVERAGE,
        SELECTED,
      ]}
      rowKey={(row) => row}
      rowStyle={(row) => row === AVERAGE && 'divided'}
      onEdit={set}
    />
  );
}

function linkRatio(
  { origins, ages, values, linkRatios }: Triangle['onCycle'],
  origin: string,
  step: Step,
): Term {
  const [row, at] = [origins.indexOf(origin), ages.indexOf(step.age)];
  const premiumAt = (column: number): Term =>
    term(`${origin} at ${ages[column]} months`, values[row]?.[column], AMOUNT);
  return worked(
    term(`Link ratio ${origin}, ${nameOf(step)}`, linkRatios[row]?.[at], FACTOR),
    'The later premium ÷ the earlier',
    [premiumAt(at + 1), premiumAt(at)],
  );
}

function nameOf({ age, nextAge }: Step): string {
  return `${age}–${nextAge}`;
}
