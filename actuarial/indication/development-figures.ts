import { cannotCompute } from '../failure.ts';
import type { Pair } from '../losses/development/averages.ts';
import type { Average, DevelopmentOptions } from '../losses/development/options.ts';
import type { OriginPattern, Pattern, Step } from '../losses/development/pattern.ts';
import { nameOf } from '../losses/triangle/triangle.ts';
import { capitalised, inWords } from '../phrases.ts';
import type { Period } from '../time/period.ts';
import { apply, minus, over, plus, power, times, type Expression } from '../working/expression.ts';
import { caption, computed, explained, given, type Figure } from '../working/figure.ts';
import { onceEach } from '../once.ts';
import { choose, select, typedSelection, type Choice, type Reasoned } from './choice.ts';

// A development's working, opened as figures only when someone follows a factor down.

export interface DevelopmentFigures extends Reasoned {
  readonly of: (origin: Period) => { readonly latest: Figure; readonly factorToUltimate: Figure };
  /** Every selected factor, whether or not the experience needs it. */
  readonly selected: () => Figure[];
}

/** The section of the assumptions that steers a development, which also starts its figures' ids. */
type Section = 'development' | 'premiumDevelopment';

interface Ground {
  readonly pattern: Pattern;
  readonly options: DevelopmentOptions;
  readonly section: Section;
}

export function developmentFigures(
  pattern: Pattern,
  options: DevelopmentOptions,
  section: Section,
): DevelopmentFigures {
  const ground = { pattern, options, section };
  const selectedFactor = onceEach((step: Step) => selectedFigure(ground, step));

  function of(origin: Period): ReturnType<DevelopmentFigures['of']> {
    const own = pattern.origins.find((one) => one.origin === origin);
    if (!own)
      throw cannotCompute(
        `The ${nameOf(pattern.triangle)} has no value for ${origin}: bring it, or leave it out of the experience`,
      );

    const [row, factor] =
      section === 'development' ? ['losses', 'factorToUltimate'] : ['premium', 'developmentFactor'];
    const about = caption(`${row}/${origin}/${factor}`, `Factor to ultimate ${origin}`, 'FACTOR');
    return {
      latest: { ...cell(ground, origin, own.age, own.latest), id: `${row}/${origin}/latest` },
      factorToUltimate: explained(about, own.factorToUltimate, () =>
        toUltimate(ground, own, selectedFactor),
      ),
    };
  }
  return {
    of: onceEach(of),
    selected: () => pattern.steps.map(selectedFactor),
    choices: choicesOf(ground),
    notes: pattern.notes,
  };
}

function choicesOf({ pattern: { tail, steps }, options, section }: Ground): Choice[] {
  return [
    choose(`${section}/average`, options.average, 'VOLUME'),
    { path: `${section}/tail`, value: tail.base, source: tail.fit ? 'FITTED' : 'DEFAULT' },
    ...steps.map(({ age, factor, average }): Choice => ({
      path: `${section}/selectedFactors/${age}`,
      value: factor,
      source: average === null ? 'DEFAULT' : 'FITTED',
    })),
  ];
}

function toUltimate(
  ground: Ground,
  own: OriginPattern,
  selectedFactor: (step: Step) => Figure,
): Expression {
  const { origin, age, factors, interpolation } = own;
  const applied = (step: Step, adjustment: number): Expression =>
    ground.pattern.growth
      ? over(selectedFactor(step), adjustmentFigure(ground, origin, step, adjustment))
      : selectedFactor(step);
  const chain = times(
    ...factors.map(({ step, adjustment }) => applied(step, adjustment)),
    tailFigure(ground),
  );
  if (!interpolation) return chain;

  const { from, to } = interpolation;
  const share = (at: number, expression: Expression): Figure =>
    computed(
      caption(
        `${ground.section}/${origin}/${at}/share`,
        `Share developed at ${at} months`,
        'RATIO',
      ),
      expression,
    );
  const next = share(to.age, over(1, chain));
  const before = ground.pattern.steps.find((step) => step.age === from.age);
  const previous = before
    ? share(from.age, over(next, applied(before, (before.factor * from.share) / to.share)))
    : 0;
  const along = over(age - from.age, to.age - from.age);
  return over(1, share(age, plus(previous, times(minus(next, previous), along))));
}

function selectedFigure(ground: Ground, step: Step): Figure {
  const { section, options, pattern } = ground;
  const label = `${pattern.growth ? 'Growth-free' : 'Selected'} factor ${step.age}–${step.nextAge}`;
  const about = caption(`${section}/factors/${step.age}`, label, 'FACTOR');
  return explained(about, step.factor, () =>
    step.typed || step.average === null
      ? select(`${section}/selectedFactors/${step.age}`, step.typed ? step.factor : undefined, 1)
      : averageOf(ground, step, options.average ?? 'VOLUME'),
  );
}

function averageOf(ground: Ground, step: Step, average: Average): Expression {
  const earlier = (pair: Pair): Figure => cell(ground, pair.origin, step.age, pair.earlier);
  const later = (pair: Pair): Figure => cell(ground, pair.origin, step.nextAge, pair.later);
  const adjusted = (pair: Pair, observed: Figure): Expression =>
    ground.pattern.growth
      ? times(observed, adjustmentFigure(ground, pair.origin, step, pair.adjustment))
      : observed;
  if (average === 'VOLUME')
    return over(
      plus(...step.pairs.map((pair) => adjusted(pair, later(pair)))),
      plus(...step.pairs.map(earlier)),
    );

  const ratios = step.pairs
    .filter(({ ratio }) => ratio !== null)
    .map((pair) => {
      const id = `${ground.section}/${pair.origin}/${step.age}/linkRatio`;
      const about = caption(id, `Link ratio ${pair.origin}, ${step.age}–${step.nextAge}`, 'FACTOR');
      return adjusted(pair, computed(about, over(later(pair), earlier(pair))));
    });
  if (average === 'GEOMETRIC') return power(times(...ratios), over(1, ratios.length));
  return apply(average === 'SIMPLE' ? 'AVERAGE' : 'MEDIAN', ...ratios);
}

function cell({ pattern, section }: Ground, origin: Period, age: number, value: number): Figure {
  const label = `${capitalised(inWords(pattern.triangle.measure))} ${origin} at ${age} months`;
  return given(caption(`${section}/${origin}/${age}`, label, 'AMOUNT'), value);
}

function adjustmentFigure({ section }: Ground, origin: Period, step: Step, value: number): Figure {
  const label = `Growth adjustment ${origin}, ${step.age}–${step.nextAge}`;
  return given(
    caption(`${section}/${origin}/${step.age}/adjustment`, label, 'FACTOR'),
    value,
    'FITTED',
  );
}

function tailFigure({ pattern: { tail }, options, section }: Ground): Figure {
  const base = tail.fit
    ? given(
        caption(
          `${section}/fittedTail`,
          `Tail fitted by an ${inWords(tail.fit.curve)} curve`,
          'FACTOR',
        ),
        tail.base,
        'FITTED',
      )
    : select(`${section}/tail`, options.tail, 1);
  const later = tail.laterFactors.map(({ age, value }) =>
    typedSelection(`${section}/selectedFactors/${age}`, value),
  );
  return computed(caption(`${section}/tail`, 'Tail factor', 'FACTOR'), times(base, ...later));
}
