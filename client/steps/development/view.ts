import { graphql, type FragmentOf, type Schema } from '../../graphql.ts';
import { useAssumptions } from '../../live/use-assumptions.ts';
import { grainOf, MONTHS_IN } from '../calendar.ts';

export const AVAILABLE = graphql(`
  fragment Available on AvailableTriangle {
    measure
    basis
    grain
    storedGrain
  }
`);

export type Available = FragmentOf<typeof AVAILABLE>;

/** Which of a book's triangles to show. Its fields are the arguments of `Book.triangle`. */
export interface View {
  readonly measure: Schema<'Measure'>;
  readonly basis: Schema<'OriginBasis'>;
  readonly grain: Schema<'Grain'>;
  readonly netOfRecoveries: boolean;
  readonly withAlae: boolean;
  readonly largeLossLimit: number | null;
  /** An earlier valuation. A scenario always takes the latest. */
  readonly asOf: string | null;
}

const GROSS = { netOfRecoveries: false, withAlae: false, largeLossLimit: null } as const;

/** With nothing taken off, added or left out. */
export const WHOLE_TRIANGLE = { ...GROSS, asOf: null } as const;

/** In the order in which a scenario prefers them. */
const LOSS_MEASURES: readonly View['measure'][] = ['REPORTED_LOSS', 'PAID_LOSS'];

export function isOfLosses({ measure }: Pick<View, 'measure'>): boolean {
  return LOSS_MEASURES.includes(measure);
}

/** The losses that the scenario develops, or that a new one would. Null if the book has none. */
export function useScenarioView(available: readonly Available[]): View | null {
  const { typed, inForce } = useAssumptions();
  const losses = available.filter(isOfLosses);
  const basis = inForce('experience/basis') ?? losses[0]?.basis;
  const measure =
    inForce('experience/measure') ??
    LOSS_MEASURES.find((one) => losses.some((own) => own.measure === one && own.basis === basis));
  if (!basis || !measure) return null;

  const bound = typed('experience/to') ?? typed('experience/from');
  return {
    measure,
    basis,
    grain: bound ? grainOf(bound) : 'YEAR',
    netOfRecoveries: typed('experience/netOfRecoveries') ?? false,
    withAlae: typed('experience/withAlae') ?? false,
    largeLossLimit: typed('experience/largeLossLimit'),
    asOf: null,
  };
}

export function findAvailable(
  available: readonly Available[],
  { measure, basis }: Pick<View, 'measure' | 'basis'>,
): Available | undefined {
  return available.find((one) => one.measure === measure && one.basis === basis);
}

/** The view itself, or the nearest to it that the book can give. */
export function nearestView(wanted: View, available: readonly Available[]): View {
  const found =
    findAvailable(available, wanted) ??
    available.find(({ measure }) => measure === wanted.measure) ??
    available[0]!;
  const grain = MONTHS_IN[wanted.grain] < MONTHS_IN[found.grain] ? found.grain : wanted.grain;
  return {
    ...wanted,
    ...(!isOfLosses(found) && GROSS),
    measure: found.measure,
    basis: found.basis,
    grain,
  };
}

/** Views with one key have the same origins and ages, so selections can pass between them. */
export function keyOfView({ measure, basis, grain }: View): string {
  return `${measure} ${basis} ${grain}`;
}

export function isSameView(one: View, other: View): boolean {
  return (Object.keys(one) as (keyof View)[]).every((part) => one[part] === other[part]);
}
