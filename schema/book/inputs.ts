import type { InputFieldRef } from '@pothos/core';
import { z } from 'zod';
import { claimLedger, claimRecordShape } from '../../actuarial/ledger/claim-ledger.ts';
import { policyLedger, policyRecordShape } from '../../actuarial/ledger/policy-ledger.ts';
import { parse } from '../../actuarial/parse.ts';
import type { BookPatch } from '../../db/book/patch.ts';
import { builder } from '../builder.ts';
import { cellsOf, TriangleInput } from './cells.ts';
import { ClaimTransactionInput } from './claim-record.ts';
import { ExposureInput } from './exposure-row.ts';
import { IndexPointInput } from './index-point.ts';
import { LossFigureInput } from './loss-figure-row.ts';
import { OperatingInput } from './operating-row.ts';
import { PolicyTransactionInput } from './policy-record.ts';
import { RateChangeInput, RateChangePatch } from './rate-change.ts';
import { RatingPlanInput, RatingPlanPatch } from './rating-plan.ts';
import { SETTINGS } from './settings.ts';
import { UltimateInput } from './ultimate.ts';

type Types = typeof builder.$inferSchemaTypes;
type List<Input extends { $inferInput: unknown }> = InputFieldRef<
  Types,
  Input['$inferInput'][] | null | undefined
>;

/** The data that a new book and a patch give in the same way. */
function dataFields(t: PothosSchemaTypes.InputFieldBuilder<Types, 'InputObject'>): {
  exposures: List<typeof ExposureInput>;
  triangles: List<typeof TriangleInput>;
  ultimates: List<typeof UltimateInput>;
  operatingFigures: List<typeof OperatingInput>;
  lossFigures: List<typeof LossFigureInput>;
  indexPoints: List<typeof IndexPointInput>;
  policies: List<typeof PolicyTransactionInput>;
  claims: List<typeof ClaimTransactionInput>;
} {
  return {
    exposures: t.field({ type: [ExposureInput], description: 'Summarised exposure and premium.' }),
    triangles: t.field({ type: [TriangleInput], description: 'Triangle cells.' }),
    ultimates: t.field({
      type: [UltimateInput],
      description: 'Ultimate losses estimated elsewhere.',
    }),
    operatingFigures: t.field({
      type: [OperatingInput],
      description: 'Expenses, renewals and quotes.',
    }),
    lossFigures: t.field({ type: [LossFigureInput], description: 'Losses by calendar period.' }),
    indexPoints: t.field({ type: [IndexPointInput], description: 'Points of outside series.' }),
    policies: t.field({
      type: [PolicyTransactionInput],
      description: 'Records to add to the policy ledger. Import a file for a large one.',
    }),
    claims: t.field({
      type: [ClaimTransactionInput],
      description: 'Records to add to the claim ledger. Import a file for a large one.',
    }),
  };
}

const NAME = { description: 'What its users call it.' };
const DESCRIPTION = { description: 'Where its data came from, or anything else worth knowing.' };

export const BookInput = builder.inputType('BookInput', {
  description: 'A new book, with any of its data.',
  fields: (t) => ({
    name: t.string({ ...NAME, required: true }),
    description: t.string(DESCRIPTION),
    policyTermMonths: t.int({ ...SETTINGS.policyTermMonths, required: true, defaultValue: 12 }),
    dayCount: t.field({ ...SETTINGS.dayCount, required: true, defaultValue: 'MONTHS' }),
    yearEndMonth: t.int({ ...SETTINGS.yearEndMonth, required: true, defaultValue: 12 }),
    valuationDate: t.field(SETTINGS.valuationDate),
    earningPattern: t.floatList(SETTINGS.earningPattern),
    rateChanges: t.field({
      type: [RateChangeInput],
      description: 'The rate history, in any order.',
    }),
    ratingPlan: t.field({ type: RatingPlanInput, description: 'The current rating plan.' }),
    ratingPlans: t.field({
      type: [RatingPlanInput],
      description: 'Or several dated versions of it.',
    }),
    ...dataFields(t),
  }),
});

export const BookPatchInput = builder.inputType('BookPatch', {
  description:
    'Any change to a book, as one edit. A field left out keeps its value, and null returns a setting ' +
    'to its default. Rows and cells merge with those of the same key.',
  fields: (t) => ({
    name: t.string(NAME),
    description: t.string(DESCRIPTION),
    policyTermMonths: t.int(SETTINGS.policyTermMonths),
    dayCount: t.field(SETTINGS.dayCount),
    yearEndMonth: t.int(SETTINGS.yearEndMonth),
    valuationDate: t.field(SETTINGS.valuationDate),
    earningPattern: t.floatList(SETTINGS.earningPattern),
    rateChanges: t.field({ type: [RateChangePatch], description: 'Changes to the rate history.' }),
    ratingPlans: t.field({
      type: [RatingPlanPatch],
      description: 'Changes to versions of the rating plan.',
    }),
    ...dataFields(t),
    replacePolicies: t.boolean({ description: 'Empties the policy ledger before adding to it.' }),
    replaceClaims: t.boolean({ description: 'Empties the claim ledger before adding to it.' }),
  }),
});

export function newBookPatch({
  ratingPlan,
  ratingPlans,
  ...rest
}: typeof BookInput.$inferInput): BookPatch {
  return bookPatch({
    ...rest,
    ratingPlans: [...(ratingPlans ?? []), ...(ratingPlan ? [ratingPlan] : [])],
  });
}

const policiesShape = z.array(policyRecordShape);
const claimsShape = z.array(claimRecordShape);

export function bookPatch(input: typeof BookPatchInput.$inferInput): BookPatch {
  const { policyTermMonths, dayCount, yearEndMonth, valuationDate, earningPattern } = input;
  return {
    ...input,
    settings: { policyTermMonths, dayCount, yearEndMonth, valuationDate, earningPattern },
    cells: input.triangles?.flatMap(cellsOf),
    policies: {
      records: policyLedger(parse(policiesShape, input.policies ?? [], 'policies')),
      replace: input.replacePolicies,
    },
    claims: {
      records: claimLedger(parse(claimsShape, input.claims ?? [], 'claims')),
      replace: input.replaceClaims,
    },
  };
}
