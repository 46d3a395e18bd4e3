import type { ReactNode } from 'react';
import { graphql, type FragmentOf, type Schema } from '../../graphql.ts';
import { PeriodChart, type Line } from '../../kit/chart/period-chart.tsx';
import { CHANGE, WHOLE, type Format } from '../../kit/format/format.ts';
import type { Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import { Notes } from '../../kit/layout/notes.tsx';
import { Panel } from '../../kit/layout/page.tsx';
import type { Term } from '../../kit/surroundings.ts';
import { cellOf, term, worked } from '../terms.ts';
import { METHOD_NAMES } from './names.ts';

const EMERGENCE = graphql(`
  fragment EmergenceParts on Emergence {
    predicted
    actual
    error
    relativeError
    absoluteError
  }
`);

export const PREDICTION = graphql(
  `
    fragment PredictionParts on Prediction {
      method
      growthFree
      unavailable
      notes {
        message
      }
      next {
        ...EmergenceParts
      }
      latest {
        ...EmergenceParts
      }
      origins {
        origin
        age
        value
        latestAge
        next {
          ...EmergenceParts
        }
        latest {
          ...EmergenceParts
        }
      }
    }
  `,
  [EMERGENCE],
);

export type Horizon = 'next' | 'latest';
type Method = Schema<'UltimateMethod'>;
type Emergence = FragmentOf<typeof EMERGENCE>;
type Prediction = FragmentOf<typeof PREDICTION>;
type Terms = Record<keyof Emergence, Term>;

interface Props {
  readonly predictions: readonly Prediction[];
  readonly horizon: Horizon;
  readonly format: Format<number>;
  /** The one that is shown by origin. */
  readonly method: Method;
  readonly onMethod: (method: Method) => void;
}

/** One comparison: on the observed factors, then on the growth-free ones. */
interface Compared {
  readonly sides: readonly (Terms | undefined)[];
}

const SIDES = ['Observed', 'Growth-free'];
const HEADERS = {
  predicted: 'Predicted',
  error: 'Error',
  relativeError: 'Error %',
  absoluteError: 'Absolute error',
};

function sidesOf({ predictions }: Props, method: Method): Prediction[] {
  return [false, true].map((side) =>
    predictions.find((one) => one.method === method && one.growthFree === side)!,
  );
}

export function ByMethod(props: Props): ReactNode {
  const methods = [...new Set(props.predictions.map(({ method }) => method))];
  const rows = methods.map((method) => ({
    method,
    sides: sidesOf(props, method).map((side) => totalTerms(side, props)),
  }));

  return (
    <>
      <Grid<(typeof rows)[number]>
        title="Back-test by method"
        units="click a method to see it by origin; the smaller absolute error is in bold"
        columns={[
          {
            header: 'Method',
            cell: ({ method }) => ({
              value: METHOD_NAMES[method],
              selected: method === props.method || undefined,
              action: {
                label: 'Show it by origin',
                forViewers: true,
                run: () => props.onMethod(method),
              },
            }),
          },
          ...comparisonColumns(['predicted', 'error', 'relativeError', 'absoluteError'], props),
        ]}
        rows={rows}
        rowKey={({ method }) => method}
      />
      <Notes
        notes={props.predictions.flatMap(({ unavailable }) =>
          unavailable ? { message: unavailable } : [],
        )}
      />
    </>
  );
}

export function ByOrigin(props: Props): ReactNode {
  const { method, horizon, format } = props;
  const sides = sidesOf(props, method);
  const tested = sides[0]!.origins.filter((own) => own[horizon]);
  if (tested.length === 0) return null;

  const origins = tested.map((own) => ({
    own,
    sides: sides.map((side) => originTerms(side, own.origin, props)),
  }));
  const total = { own: undefined, sides: sides.map((side) => totalTerms(side, props)) };
  const line = (label: string, tone: number, side: number, part: keyof Emergence): Line => ({
    label,
    tone,
    points: sides[side]!.origins.flatMap((own) =>
      own[horizon] ? { period: own.origin, value: own[horizon][part] } : [],
    ),
  });

  return (
    <Panel>
      <PeriodChart
        title={`${METHOD_NAMES[method]}: predicted against emerged`}
        units="the change in each origin since the earlier valuation"
        format={format}
        lines={[
          line('Emerged', 2, 0, 'actual'),
          line('Predicted, observed', 1, 0, 'predicted'),
          line('Predicted, growth-free', 0, 1, 'predicted'),
        ]}
      />
      <Grid<(typeof origins)[number] | typeof total>
        title="Back-test by origin"
        units={METHOD_NAMES[method]}
        columns={[
          { header: 'Origin', cell: ({ own }) => own?.origin ?? 'Total' },
          { header: 'Age then', format: WHOLE, cell: ({ own }) => own?.age },
          { header: 'Value then', format, cell: ({ own }) => own?.value },
          ...(horizon === 'latest'
            ? [
                {
                  header: 'To age',
                  format: WHOLE,
                  cell: ({ own }: { own?: { latestAge: number } }) => own?.latestAge,
                },
              ]
            : []),
          ...comparisonColumns(['predicted', 'error', 'relativeError'], props),
        ]}
        rows={[...origins, total]}
        rowKey={({ own }) => own?.origin ?? 'total'}
        rowStyle={({ own }) => !own && 'total'}
      />
      <Notes notes={sides.flatMap(({ notes }) => notes)} />
    </Panel>
  );
}

function comparisonColumns(
  parts: readonly (keyof typeof HEADERS)[],
  { format }: Props,
): Column<Compared>[] {
  const missOf = (terms: Terms | undefined): number => Number(terms?.absoluteError.value);
  const ofSide = (group: string, side: number): Column<Compared>[] =>
    parts.map((part) => ({
      key: `${group} ${part}`,
      header: HEADERS[part],
      group,
      format,
      cell: ({ sides }) =>
        sides[side]
          ? {
              ...cellOf(sides[side][part]),
              strong: part === 'absoluteError' && missOf(sides[side]) < missOf(sides[1 - side]),
            }
          : { value: null, content: '—', muted: true },
    }));
  return [
    { header: 'Emerged', format, cell: ({ sides }) => sides[0] && cellOf(sides[0].actual) },
    ...SIDES.flatMap(ofSide),
  ];
}

function withErrors(emergence: Emergence, subject: string, predicted: Term, actual: Term): Terms {
  const { format } = actual;
  const error = worked(term(`Error ${subject}`, emergence.error, format), 'Predicted − Emerged', [
    predicted,
    actual,
  ]);
  return {
    predicted,
    actual,
    error,
    relativeError: worked(
      term(`Relative error ${subject}`, emergence.relativeError, CHANGE),
      'Error ÷ ABS(Emerged)',
      [error, actual],
    ),
    absoluteError: term(`Absolute error ${subject}`, emergence.absoluteError, format),
  };
}

function originTerms(
  prediction: Prediction,
  origin: string,
  { horizon, format }: Props,
): Terms | undefined {
  const own = prediction.origins.find((one) => one.origin === origin);
  const emergence = own?.[horizon];
  if (!emergence) return undefined;

  const then = term(`Value at ${own.age} months`, own.value, format);
  const end = horizon === 'next' ? 'the next age' : `${own.latestAge} months`;
  const base =
    prediction.method === 'CHAIN_LADDER' ? then.label : `The losses expected by ${own.age} months`;
  return withErrors(
    emergence,
    origin,
    worked(
      term(`Predicted ${origin}`, emergence.predicted, format),
      `${base} × (the product of the factors known then, as far as ${end}, − 1)`,
      [then],
    ),
    worked(
      term(`Emerged ${origin}`, emergence.actual, format),
      `The value at ${end} − ${then.label}`,
      [then],
    ),
  );
}

function totalTerms(prediction: Prediction, props: Props): Terms | undefined {
  const emergence = prediction[props.horizon];
  if (!emergence) return undefined;

  const origins = prediction.origins.flatMap(
    ({ origin }) => originTerms(prediction, origin, props) ?? [],
  );
  const total = (label: string, part: 'predicted' | 'actual'): Term =>
    worked(
      term(label, emergence[part], props.format),
      'The sum over the origins',
      origins.map((own) => own[part]),
    );
  const terms = withErrors(
    emergence,
    'in total',
    total('Predicted', 'predicted'),
    total('Emerged', 'actual'),
  );
  const unsigned = "The sum of the origins' errors without their signs, so that they cannot cancel";
  return {
    ...terms,
    absoluteError: worked(
      terms.absoluteError,
      unsigned,
      origins.map(({ error }) => error),
    ),
  };
}
