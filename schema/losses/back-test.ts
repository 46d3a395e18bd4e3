import { backTest, earlierDiagonals } from '../../actuarial/losses/back-test.ts';
import type {
  BackTest,
  Emergence,
  Prediction,
  TestedOrigin,
} from '../../actuarial/losses/back-test.ts';
import { developmentShape, growthShape } from '../../actuarial/losses/development/options.ts';
import { mergeNotes } from '../../actuarial/note.ts';
import { parse } from '../../actuarial/parse.ts';
import { dayEndingAt } from '../../actuarial/time/instant.ts';
import { builder } from '../builder.ts';
import { NOTES } from '../note.ts';
import { DevelopmentInput, GrowthInput, UltimateMethodEnum } from './inputs.ts';
import { TriangleRef } from './triangle.ts';

const EmergenceRef = builder.objectRef<Emergence>('Emergence').implement({
  description: 'The change after the earlier valuation, as predicted then and as it came.',
  fields: (t) => ({
    predicted: t.exposeFloat('predicted', { description: 'The change that was predicted.' }),
    actual: t.exposeFloat('actual', { description: 'The change that emerged.' }),
    error: t.exposeFloat('error', { description: 'Predicted less actual.' }),
    relativeError: t.exposeFloat('relativeError', {
      nullable: true,
      description: 'The error over the size of the actual change; null where that is 0.',
    }),
    absoluteError: t.exposeFloat('absoluteError', {
      description:
        "The sum of the origins' errors without their signs, so that they cannot cancel.",
    }),
  }),
});

const TestedOriginRef = builder.objectRef<TestedOrigin>('TestedOrigin').implement({
  description: "One origin's predicted and actual development.",
  fields: (t) => ({
    origin: t.expose('origin', { type: 'Period', description: 'The period.' }),
    age: t.exposeInt('age', { description: 'At the earlier valuation, in months.' }),
    value: t.exposeFloat('value', { description: 'Its cumulative value then.' }),
    next: t.expose('next', {
      type: EmergenceRef,
      nullable: true,
      description: 'To the next diagonal; null if that lacks the origin.',
    }),
    latestAge: t.exposeInt('latestAge', {
      description: 'The last age that has been observed since, and for which there were factors.',
    }),
    latest: t.expose('latest', { type: EmergenceRef, description: 'To that age.' }),
  }),
});

const PredictionRef = builder.objectRef<Prediction>('Prediction').implement({
  description: 'What one method predicted from what was known then, against what emerged.',
  fields: (t) => ({
    method: t.expose('method', { type: UltimateMethodEnum, description: 'The method.' }),
    growthFree: t.exposeBoolean('growthFree', {
      description: 'Whether its factors were growth-free, or as observed.',
    }),
    unavailable: t.exposeString('unavailable', {
      nullable: true,
      description: 'What the method lacked then. If set, there are no origins or totals.',
    }),
    origins: t.expose('origins', {
      type: [TestedOriginRef],
      description: 'Each origin that has developed since.',
    }),
    next: t.expose('next', {
      type: EmergenceRef,
      nullable: true,
      description: 'In total, to the next diagonal.',
    }),
    latest: t.expose('latest', {
      type: EmergenceRef,
      nullable: true,
      description: 'In total, to the latest diagonal.',
    }),
    notes: t.expose('notes', NOTES),
  }),
});

const BackTestRef = builder.objectRef<BackTest>('BackTest').implement({
  description: 'The methods, run on a triangle as it stood at an earlier valuation.',
  fields: (t) => ({
    date: t.expose('date', { type: 'Date', description: 'The earlier valuation.' }),
    predictions: t.expose('predictions', {
      type: [PredictionRef],
      description:
        'Chain ladder, Bornhuetter-Ferguson and Cape Cod: each observed, then growth-free.',
    }),
    notes: t.expose('notes', NOTES),
  }),
});

builder.objectFields(TriangleRef, (t) => ({
  backTestDates: t.field({
    type: ['Date'],
    description: 'The earlier diagonals from which the triangle can be back-tested.',
    resolve: ({ triangle }) => earlierDiagonals(triangle).map(dayEndingAt),
  }),
  backTest: t.field({
    type: BackTestRef,
    nullable: true,
    description: 'What each method predicted at an earlier valuation, against what emerged.',
    args: {
      asOf: t.arg({
        type: 'Date',
        description:
          'Default: the end of the last origin if the triangle runs past it, else one diagonal back.',
      }),
      options: t.arg({ type: DevelopmentInput, description: 'Selections, for every method.' }),
      growth: t.arg({ type: GrowthInput, description: 'For the growth-free predictions.' }),
    },
    resolve: ({ book, triangle, notes }, args) => {
      const development = parse(developmentShape, args.options ?? {}, 'options');
      const growth = parse(growthShape, args.growth ?? {}, 'growth');
      const test = backTest(book, triangle, { asOf: args.asOf, development, growth });
      return { ...test, notes: mergeNotes(notes, test.notes) };
    },
  }),
}));
