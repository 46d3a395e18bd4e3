import type { ReactNode } from 'react';
import { RationaleButton } from '../../../kit/field/rationale-button.tsx';
import type { Cell, CellAction, CellEdit, RowStyle } from '../../../kit/grid/column.ts';
import { Grid } from '../../../kit/grid/grid.tsx';
import type { PathValue } from '../../../live/assumption-paths.ts';
import { cellOf } from '../../terms.ts';
import type { Development } from '../queries.ts';
import type { Selections } from '../selections.ts';
import type { Projection } from '../use-analysis.ts';
import { LABEL_WIDTH, stepColumns } from './age-columns.ts';
import { averageTerm, selectedTerms, tailTerm } from './factor-terms.ts';
import { toUltimateTerms, untypedTail } from './factor-terms.ts';

interface Props {
  readonly projection: Projection;
  readonly selections: Selections;
}

type Average = Development['averages'][number];
type Rule = Pick<Average, 'average' | 'latest' | 'excludeHighLow'>;

interface Row {
  readonly label: Cell;
  readonly cell: (column: number) => Cell | null;
  readonly style?: RowStyle;
}

/** The usual averages, and under them the selected factors and their products. */
export function Averages(props: Props): ReactNode {
  const { projection, selections } = props;
  const { ages } = projection.triangle.onCycle;
  const toUltimate = toUltimateTerms(projection, selections);
  const rationale = selections.rationale('development/selectedFactors');

  const rows: Row[] = [
    ...averagesOnOffer(props).map((average) => averageRow(average, props)),
    selectedRow(props),
    { label: { value: 'To ultimate' }, cell: (column) => cellOf(toUltimate[column]!) },
  ];

  function type(edits: CellEdit<Row>[]): unknown {
    return selections.set(
      edits.map(({ column, value }) => ({ path: pathAt(ages, Number(column)), value })),
    );
  }

  return (
    <>
      <Grid
        title="Averages and selected factors"
        howTo="click an average's name to select it at every age, or a figure for one age"
        actions={rationale && <RationaleButton subject="Selected factors" rationale={rationale} />}
        columns={[
          { header: 'Average', width: LABEL_WIDTH, cell: (row) => row.label },
          ...stepColumns<Row>(ages, (row, column) => row.cell(column)),
        ]}
        rows={rows}
        rowKey={({ label }) => String(label.value)}
        rowStyle={({ style }) => style}
        onEdit={type}
      />
      {rationale?.text && <p className="quote">{rationale.text}</p>}
    </>
  );
}

function pathAt(
  ages: readonly number[],
  age: number,
): 'development/tail' | `development/selectedFactors/${string}` {
  return age === ages.at(-1) ? 'development/tail' : `development/selectedFactors/${age}`;
}

function ruleOf({ typed }: Selections): Rule {
  return {
    average: typed('development/average') ?? 'VOLUME',
    latest: typed('development/latest'),
    excludeHighLow: typed('development/excludeHighLow') ?? false,
  };
}

function follows(average: Rule, rule: Rule): boolean {
  return (Object.keys(rule) as (keyof Rule)[]).every((part) => average[part] === rule[part]);
}

/** A rule that is not one of the usual ones gets a row of its own. */
function averagesOnOffer({ projection: { development }, selections }: Props): readonly Average[] {
  const rule = ruleOf(selections);
  if (!development) return [];
  if (development.averages.some((average) => follows(average, rule))) return development.averages;

  const factors = development.steps.map(({ average }) => average);
  const origins = development.steps.map((step) => step.origins);
  return [...development.averages, { label: 'As set below', ...rule, factors, origins }];
}

function averageRow(average: Average, { projection, selections }: Props): Row {
  const { ages } = projection.triangle.onCycle;
  const isRule = follows(average, ruleOf(selections));
  const choose = (label: string, changes: PathValue[]): CellAction => ({
    label,
    forViewers: selections.isTrial,
    run: () => selections.set(changes),
  });

  const atEveryAge = [
    { path: 'development/average', value: average.average },
    { path: 'development/latest', value: average.latest },
    { path: 'development/excludeHighLow', value: average.excludeHighLow || null },
    ...ages
      .slice(0, -1)
      .map((age) => pathAt(ages, age))
      .flatMap((path) => (selections.typed(path) === null ? [] : { path, value: null })),
  ];

  function cell(column: number): Cell | null {
    const value = average.factors[column];
    if (value == null) return null;
    const path = pathAt(ages, ages[column]!);
    const typed = selections.typed(path);
    const origins = average.origins[column]!;
    const picked = projection.development!.averages.find((one) => one.factors[column] === typed);
    return {
      ...cellOf(averageTerm(projection, column, { ...average, origins, value })),
      selected: (typed === null ? isRule : picked === average) || undefined,
      action: isRule
        ? choose('Follow this average at this age', [{ path, value: null }])
        : choose('Select this factor. It is kept as if typed', [{ path, value }]),
    };
  }

  return {
    label: {
      value: average.label,
      selected: isRule || undefined,
      action: choose('Select this average at every age', atEveryAge),
    },
    cell,
  };
}

function selectedRow({ projection, selections }: Props): Row {
  const { ages } = projection.triangle.onCycle;
  const steps = projection.development?.steps;
  const terms = selectedTerms(projection, selections);

  function cell(column: number): Cell {
    const path = pathAt(ages, ages[column]!);
    if (path === 'development/tail')
      return {
        ...selections.cell(path, untypedTail(projection, selections).value),
        working: tailTerm(projection, selections).working,
      };
    const step = steps?.[column];
    return {
      ...selections.cell(path, step && (step.average ?? 1)),
      working: terms[column]?.working,
    };
  }
  return { label: { value: 'Selected' }, cell, style: 'total' };
}
