import type { LossTrendSource } from '../../actuarial/indication/assumptions.ts';
import { builder } from '../builder.ts';
import { GrainEnum, MeasureEnum, OriginBasisEnum, PeriodValueInput } from '../conventions.ts';
import { describedEnum } from '../enum.ts';
import { DevelopmentInput, GrowthInput, SegmentInput } from '../losses/inputs.ts';
import { OnLevelMethodEnum, PremiumBasisEnum } from '../premium/conventions.ts';
import { CompoundingEnum, ForecastInput } from '../trend/forecast.ts';
import { TrendModelEnum } from '../trend/series.ts';

export const LossTrendSourceEnum = describedEnum<LossTrendSource>(
  'LossTrendSource',
  'The series to which a loss trend is fitted.',
  {
    ADJUSTED_CALENDAR: 'Calendar-period payments, each over the exposure that produced it.',
    UNADJUSTED_CALENDAR: "Calendar-period payments over the same period's exposure.",
    DEVELOPED_PERIODS: "Each origin period's ultimate losses over its exposure.",
    LOSS_TABLE: "The book's plain table of calendar-period figures.",
    INDEX: 'An outside index that the book holds, corrected for the shift in mix.',
  },
);

const ExperienceInput = builder.inputType('ExperienceInput', {
  description: 'The past periods, and the losses, on which the indication rests.',
  fields: (t) => ({
    basis: t.field({
      type: OriginBasisEnum,
      description: "Default: ACCIDENT, or the basis of the book's only losses.",
    }),
    measure: t.field({
      type: MeasureEnum,
      description: 'REPORTED_LOSS or PAID_LOSS. Default: the first of them that the book has.',
    }),
    from: t.field({
      type: 'Period',
      description: 'Default: five years of periods, ending at `to`.',
    }),
    to: t.field({ type: 'Period', description: 'Default: the latest complete period with data.' }),
    weights: t.field({
      type: [PeriodValueInput],
      description: 'Scaled to sum to 1. Once any period has a weight, one without counts for 0.',
    }),
    netOfRecoveries: t.boolean({ description: 'Deduct salvage and subrogation. Default: false.' }),
    withAlae: t.boolean({ description: 'Add allocated expense to losses. Default: false.' }),
    largeLossLimit: t.float({
      description: 'Cap each claim at this amount, and provide for the excess by `largeLossLoad`.',
    }),
  }),
});

const TrendInput = builder.inputType('TrendInput', {
  description:
    'A trend of premium, losses or exposure. A field that names its trends is refused on others.',
  fields: (t) => ({
    selected: t.float({
      description: 'The annual rate; in two steps, that of the first. Default: fitted.',
    }),
    projected: t.float({ description: "The second step's annual rate. It makes two steps." }),
    pivotDate: t.field({
      type: 'Date',
      description:
        "Where the second step starts. Default: the middle of the trend data's latest point.",
    }),
    compounding: t.field({ type: CompoundingEnum, description: 'Default: ANNUAL.' }),
    model: t.field({ type: TrendModelEnum, description: 'Of the fit. Default: EXPONENTIAL.' }),
    latest: t.int({ description: 'How many of the latest points to fit. Default: all.' }),
    grain: t.field({
      type: GrainEnum,
      description: 'Of the series to fit. Default: quarters where the data allows, else years.',
    }),
    annualAmount: t.float({
      description:
        'Premium and losses: a linear trend of this amount per exposure a year, unless `selected` is set.',
    }),
    basis: t.field({
      type: PremiumBasisEnum,
      description: 'Premium: the average to fit. Default: WRITTEN where the book has it.',
    }),
    includeMix: t.boolean({
      description:
        'Premium, and losses by an index: whether the fit holds the drift in average relativities. Default: true.',
    }),
    frequency: t.float({
      description:
        'Losses: the frequency trend, to be multiplied by the severity trend unless `selected` is set. If only one is given, the other is fitted.',
    }),
    severity: t.float({ description: 'Losses: the severity trend. See `frequency`.' }),
    projectedFrequency: t.float({
      description: "Losses: the second step's frequency trend. Default: the first step's.",
    }),
    projectedSeverity: t.float({
      description: "Losses: the second step's severity trend. Default: the first step's.",
    }),
    source: t.field({
      type: LossTrendSourceEnum,
      description:
        'Losses: what to fit. Default: adjusted calendar if it has four points, else developed periods, else the loss table.',
    }),
    index: t.string({ description: "Losses and exposure: the name of one of the book's indices." }),
    amountVariable: t.string({
      description:
        'Losses by an index: the amount of insurance variable, whose drift the index already holds.',
    }),
  }),
});

const ProvisionsInput = builder.inputType('ProvisionsInput', {
  description: 'What the rate must cover besides projected losses. Each is 0 by default.',
  fields: (t) => ({
    laeRatio: t.float({ description: 'Loss adjustment expense, as a share of losses.' }),
    catastropheLoad: t.float({ description: 'Catastrophes, as a share of other losses.' }),
    largeLossLoad: t.float({ description: 'Losses above the limit, as a share of capped losses.' }),
    fixedExpenseRatio: t.float({ description: 'Of premium, for the loss ratio method.' }),
    fixedExpensePerExposure: t.float({ description: 'For the pure premium method.' }),
    variableExpenseRatio: t.float({ description: 'Of premium.' }),
    profitProvision: t.float({ description: 'Underwriting profit, of premium.' }),
  }),
});

const CredibilityInput = builder.inputType('CredibilityInput', {
  description: 'How far the experience is believed, by the square root rule.',
  fields: (t) => ({
    claimCount: t.float({ description: "Default: the experience's claims, from the book." }),
    standard: t.float({ description: 'The claims for full credibility. Default: 1,082.' }),
    complement: t.float({
      description:
        'The change that gets the remaining weight. Default: the pure loss trend from the last rate change to the effective date.',
    }),
  }),
});

export const AssumptionsInput = builder.inputType('AssumptionsInput', {
  description:
    'A patch. A field left out keeps its value; null returns it to its default. Lists merge entry ' +
    'by entry on their key (age, period, variable, origin and age), and a null value removes that ' +
    'entry. So two people who change different fields at once both keep their change.',
  fields: (t) => ({
    segment: t.field({
      type: [SegmentInput],
      description: 'The rating levels to which the scenario is limited. Default: the whole book.',
    }),
    experience: t.field({ type: ExperienceInput, description: 'The periods and losses to use.' }),
    forecast: t.field({ type: ForecastInput, description: 'The policies to be priced.' }),
    onLevelMethod: t.field({
      type: OnLevelMethodEnum,
      description: 'Default: PARALLELOGRAM; extension where the book has a plan and no premium.',
    }),
    developPremium: t.boolean({
      description:
        'Develop policy-period premium for audits and cancellations. Default: where the book has that triangle.',
    }),
    premiumDevelopment: t.field({
      type: DevelopmentInput,
      description: 'The averages, selections and tail for the written premium triangle.',
    }),
    trendExposure: t.boolean({
      description:
        'Whether exposure moves with inflation, as payroll does. Default: if `exposureTrend` has anything in it.',
    }),
    exposureTrend: t.field({ type: TrendInput, description: 'Applies to exposure and premium.' }),
    premiumTrend: t.field({
      type: TrendInput,
      description: 'Of average premium at current rates.',
    }),
    lossTrend: t.field({ type: TrendInput, description: 'Of the cost of losses.' }),
    development: t.field({ type: DevelopmentInput, description: 'How losses reach ultimate.' }),
    adjustForGrowth: t.boolean({
      description: 'Select link ratios on a growth-free basis. Default: false.',
    }),
    growth: t.field({ type: GrowthInput, description: 'How the growth adjustment is made.' }),
    provisions: t.field({ type: ProvisionsInput, description: 'Loads, expenses and profit.' }),
    credibility: t.field({
      type: CredibilityInput,
      description: 'Credibility and its complement.',
    }),
  }),
});
