import type { ReactNode } from 'react';
import type { Schema } from '../../../graphql.ts';
import { NumberField } from '../../../kit/field/field.tsx';
import { Select } from '../../../kit/field/select.tsx';
import { Toggle } from '../../../kit/field/toggle.tsx';
import { choicesOf, FACTOR, WHOLE } from '../../../kit/format/format.ts';
import type { Cell, CellEdit, NewRow } from '../../../kit/grid/column.ts';
import { Grid } from '../../../kit/grid/grid.tsx';
import { removeColumn } from '../../../kit/grid/remove-column.tsx';
import { Columns, Fields, Panel } from '../../../kit/layout/page.tsx';
import { Refusal } from '../../../kit/refusal.ts';
import { cellOf } from '../../terms.ts';
import { inWords } from '../../units.ts';
import { byDefault, type Selections } from '../selections.ts';
import type { Projection } from '../use-analysis.ts';
import { fittedTailTerm, laterFactors, selectedTerms, untypedTail } from './factor-terms.ts';

interface Props {
  readonly projection: Projection;
  readonly selections: Selections;
}

const AVERAGES = choicesOf<Schema<'Average'>>({
  VOLUME: 'Volume-weighted',
  SIMPLE: 'Simple',
  MEDIAN: 'Median',
  GEOMETRIC: 'Geometric',
});

/** What gives a factor where none is typed: the rule of averaging, and the tail. */
export function FactorRules(props: Props): ReactNode {
  const { projection, selections } = props;
  const { bind, typed } = selections;
  const { ages } = projection.triangle.onCycle;

  return (
    <Columns>
      <Panel title="Averaging and tail">
        <Fields>
          <Select
            label="Average"
            choices={AVERAGES}
            {...bind('development/average', byDefault('VOLUME'))}
          />
          <NumberField
            label="Latest diagonals"
            format={WHOLE}
            placeholder="all"
            {...bind('development/latest', byDefault(null))}
          />
          <Toggle
            label="Drop the highest and lowest"
            hint="where there are three or more"
            {...bind('development/excludeHighLow', byDefault(false))}
          />
          <NumberField
            label="Tail factor"
            hint={`from ${ages.at(-1)} months`}
            format={FACTOR}
            {...bind('development/tail', {
              value: untypedTail(projection, selections).value as number | null,
              source: typed('development/tailCurve') ? 'FITTED' : 'DEFAULT',
            })}
          />
        </Fields>
      </Panel>
      <Panel>
        <Tails {...props} />
        <LaterFactors {...props} />
      </Panel>
    </Columns>
  );
}

function Tails({ projection, selections }: Props): ReactNode {
  const selected = selectedTerms(projection, selections);
  const { typed, set, isTrial } = selections;

  const offer = (curve: Schema<'TailCurve'> | null): Partial<Cell> => ({
    selected:
      (typed('development/tail') === null && typed('development/tailCurve') === curve) || undefined,
    action: {
      label: 'Use this tail',
      forViewers: isTrial,
      run: () =>
        set([
          { path: 'development/tailCurve', value: curve },
          { path: 'development/tail', value: null },
        ]),
    },
  });
  const rows: { name: string; tail: Cell }[] = [
    { name: 'None', tail: { value: 1, ...offer(null) } },
    ...(projection.development?.fittedTails ?? []).map((fit) => ({
      name: inWords(fit.curve),
      tail: fit.unavailable
        ? { value: null, content: '—', note: fit.unavailable }
        : { ...cellOf(fittedTailTerm(fit, selected)), ...offer(fit.curve) },
    })),
  ];

  return (
    <Grid
      title="Fitted tails"
      howTo="click one to use it"
      columns={[
        { header: 'Curve', cell: ({ name }) => name },
        { header: 'Tail', format: FACTOR, cell: ({ tail }) => tail },
      ]}
      rows={rows}
      rowKey={({ name }) => name}
    />
  );
}

function LaterFactors({ projection, selections }: Props): ReactNode {
  const lastAge = projection.triangle.onCycle.ages.at(-1)!;
  const pathOf = (age: number): `development/selectedFactors/${string}` =>
    `development/selectedFactors/${age}`;

  function edit(edits: CellEdit<{ age: number }>[], added: NewRow[]): unknown {
    const changes = [
      ...edits.map(({ row, value }) => ({ age: row.age, value })),
      ...added.map((row) => ({ age: Number(row.get('From age')), value: row.get('Factor') })),
    ];
    if (changes.some(({ age }) => age < lastAge))
      throw new Refusal(
        `These start at ${lastAge} months. Select earlier factors in the table above`,
      );
    return selections.set(changes.map(({ age, value }) => ({ path: pathOf(age), value })));
  }

  const entered = { input: true, required: true };
  return (
    <Grid<{ age: number }>
      title="Factors past the triangle"
      units="they join the tail"
      columns={[
        {
          header: 'From age',
          format: WHOLE,
          ...entered,
          cell: ({ age }) => ({ value: age, input: false }),
        },
        {
          header: 'Factor',
          format: FACTOR,
          ...entered,
          cell: ({ age }) => selections.cell(pathOf(age), null),
        },
        removeColumn(
          ({ age }) => `the factor from ${age} months`,
          ({ age }) => selections.set([{ path: pathOf(age), value: null }]),
        ),
      ]}
      rows={laterFactors(projection, selections)}
      rowKey={({ age }) => String(age)}
      newRow={`Add an age, from ${lastAge}`}
      empty="None."
      onEdit={edit}
    />
  );
}
