import type { ReactNode } from 'react';
import type { Schema } from '../../graphql.ts';
import { NumberField } from '../../kit/field/field.tsx';
import { RationaleButton } from '../../kit/field/rationale-button.tsx';
import { Select } from '../../kit/field/select.tsx';
import { FACTOR, oneOf, PERCENT, WHOLE } from '../../kit/format/format.ts';
import type { Cell, Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import { Notes, Problem } from '../../kit/layout/notes.tsx';
import { Panel, Toolbar } from '../../kit/layout/page.tsx';
import { useAssumptions } from '../../live/use-assumptions.ts';
import { cellOf } from '../terms.ts';
import { METHOD_NAMES, METHODS } from './names.ts';
import type { Development } from './queries.ts';
import { byDefault, type Selections } from './selections.ts';
import { ultimateTerms, type OriginTerms, type UltimateTerms } from './ultimate-terms.ts';
import type { Projection } from './use-analysis.ts';

interface Props {
  readonly projection: Projection;
  readonly selections: Selections;
}

interface Row {
  /** Null in the total. */
  readonly origin: string | null;
  readonly own?: Development['origins'][number];
  readonly terms?: UltimateTerms & Partial<OriginTerms>;
}

type Method = Development['methods'][number];

const ORIGIN: Column<Row> = { header: 'Origin', cell: ({ origin }) => origin ?? 'Total' };
const DASH: Cell = { value: null, content: '—', muted: true };

const pathOf = (origin: string): `development/methods/${string}` => `development/methods/${origin}`;

/** Every method's ultimates side by side, and the one that each origin takes. */
export function Ultimates(props: Props): ReactNode {
  const { projection, selections } = props;
  const { inForce } = useAssumptions();
  const { development, format, ofScenario } = projection;
  const rationale = selections.rationale('development/methods');
  const [from, to] = [inForce('experience/from'), inForce('experience/to')];

  const table = {
    rows: rowsOf(props),
    rowKey: ({ origin }: Row) => origin ?? 'total',
    rowStyle: ({ origin }: Row) => origin === null && 'total',
  } as const;
  return (
    <>
      <Panel>
        <MethodFields {...props} />
        <Problem message={projection.problem} />
        <Grid
          {...table}
          title="Ultimates by method"
          howTo="click one to pick its method, or a total for every origin"
          columns={[
            ORIGIN,
            { header: 'Age', format: WHOLE, cell: ({ own }) => own?.age },
            { header: 'Latest', format, cell: figure('latest') },
            { header: 'Factor to ultimate', format: FACTOR, cell: figure('toUltimate') },
            ...methodColumns(props),
          ]}
        />
        <Notes notes={development?.methods.flatMap(whyMissing)} />
      </Panel>
      <Panel>
        <Grid
          {...table}
          title="Selected ultimates"
          units={ofScenario && from && to ? `the indication takes ${from} to ${to}` : undefined}
          actions={
            rationale && <RationaleButton subject="Methods by origin" rationale={rationale} />
          }
          columns={[
            ORIGIN,
            pickColumn(props),
            { header: 'Developed', format: PERCENT, cell: figure('shareDeveloped') },
            { header: 'Ultimate', format, cell: figure('ultimate') },
            { header: 'To emerge', format, cell: figure('reserve') },
            errorColumn(projection),
          ]}
          onEdit={(edits) =>
            selections.set(edits.map(({ row, value }) => ({ path: pathOf(row.origin!), value })))
          }
        />
        {rationale?.text && <p className="quote">{rationale.text}</p>}
        <Notes notes={development?.notes} />
      </Panel>
    </>
  );
}

function MethodFields({ projection, selections: { bind } }: Props): ReactNode {
  return (
    <Toolbar>
      <Select
        label="Method"
        hint="unless an origin has its own"
        choices={METHODS}
        {...bind('development/method', byDefault('CHAIN_LADDER'))}
      />
      <NumberField
        label="Expected loss ratio"
        hint={
          projection.ofScenario ? "at the forecast's rates and costs" : 'of earned premium as given'
        }
        format={PERCENT}
        {...bind('development/expectedLossRatio')}
      />
    </Toolbar>
  );
}

function figure(part: Exclude<keyof OriginTerms, 'byMethod'>): Column<Row>['cell'] {
  return ({ terms }) => terms?.[part] && cellOf(terms[part]);
}

/** Few books have given ultimates, so their absence needs no column and no remark. */
function isOffered({ method, ultimates }: Method): boolean {
  return method !== 'GIVEN' || ultimates.some((ultimate) => ultimate !== null);
}

function whyMissing(method: Method): { message: string }[] {
  return isOffered(method) && method.unavailable ? [{ message: `${method.unavailable}.` }] : [];
}

function errorColumn({ format, whyNoStandardError }: Projection): Column<Row> {
  return {
    header: 'Standard error',
    format,
    footnote:
      whyNoStandardError ??
      "Mack's. A tail or a typed factor scales it, and adds no error of its own.",
    cell: whyNoStandardError ? () => DASH : figure('standardError'),
  };
}

/** Where a pick cannot be worked the origins still have their rows, so that it can be changed. */
function rowsOf({ projection, selections }: Props): Row[] {
  const terms = ultimateTerms(projection, selections);
  if (!terms) return projection.triangle.origins.map((origin) => ({ origin }));
  return [
    ...projection.development!.origins.map((own, at) => ({
      origin: own.origin,
      own,
      terms: terms.origins[at],
    })),
    { origin: null, terms: terms.total },
  ];
}

function usualMethod({ typed }: Selections): Schema<'UltimateMethod'> {
  return typed('development/method') ?? 'CHAIN_LADDER';
}

function methodColumns({ projection, selections }: Props): Column<Row>[] {
  function pick(origin: string | null, method: Schema<'UltimateMethod'>): unknown {
    if (origin)
      return selections.set([
        { path: pathOf(origin), value: method === usualMethod(selections) ? null : method },
      ]);
    return selections.set([
      { path: 'development/method', value: method },
      { path: 'development/methods', value: null },
    ]);
  }

  function columnOf({ method }: Method, at: number): Column<Row> {
    function cell({ origin, own, terms }: Row): Cell {
      const ultimate = terms!.byMethod[at]!;
      if (ultimate.value == null) return DASH;
      return {
        ...cellOf(ultimate),
        selected: own?.method === method || undefined,
        action: {
          label: `Use this method for ${origin ?? 'every origin'}`,
          forViewers: selections.isTrial,
          run: () => pick(origin, method),
        },
      };
    }
    return { header: METHOD_NAMES[method], format: projection.format, width: 88, cell };
  }

  const methods = projection.development?.methods ?? [];
  return methods.flatMap((method, at) => (isOffered(method) ? columnOf(method, at) : []));
}

function pickColumn({ projection: { development }, selections }: Props): Column<Row> {
  function cell({ origin, own }: Row): Cell | null {
    if (!origin) return null;
    const wanted = selections.typed(pathOf(origin)) ?? usualMethod(selections);
    // Outside the experience, a scenario lets the chain ladder stand in for a method that lacks data.
    const at = development?.origins.findIndex((one) => one === own) ?? -1;
    const standsIn =
      development?.methods.find(({ method }) => method === wanted)?.ultimates[at] === null;
    return {
      ...selections.cell(pathOf(origin), usualMethod(selections)),
      note: standsIn ? 'The chain ladder stands in: this method lacks data here.' : undefined,
    };
  }
  return { header: 'Method', format: oneOf(METHODS), width: 160, cell };
}
