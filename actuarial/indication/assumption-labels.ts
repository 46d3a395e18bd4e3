import { inWords } from '../phrases.ts';
import type { Unit } from '../working/figure.ts';

type Description = readonly [label: string, unit?: Unit];

function trendFields(section: string, trend: string): [string, Description][] {
  const fields: Record<string, Description> = {
    selected: [trend, 'CHANGE'],
    projected: [`Projected ${trend.toLowerCase()}`, 'CHANGE'],
    annualAmount: [`${trend} amount a year`, 'AMOUNT'],
    pivotDate: [`${trend} pivot date`, 'DATE'],
    compounding: [`${trend} compounding`],
    model: [`${trend} model`],
    latest: [`${trend} points fitted`, 'COUNT'],
    grain: [`${trend} grain`],
    basis: [`${trend} basis`],
    source: [`${trend} source`],
    index: [`${trend} index`],
    includeMix: [`${trend} holds the shift in mix`],
  };
  return Object.entries(fields).map(([field, description]) => [`${section}/${field}`, description]);
}

function developmentFields(section: string, of: string): [string, Description][] {
  const fields: Record<string, Description> = {
    method: [`${of} development method`],
    methods: [`${of} development method`],
    average: [`${of} link ratio average`],
    latest: [`${of} diagonals averaged`, 'COUNT'],
    excludeHighLow: [`${of} averages exclude high and low`],
    exclusions: [`${of} link ratio excluded`],
    selectedFactors: [`${of} factor selected at age`, 'FACTOR'],
    tail: [`${of} tail factor`, 'FACTOR'],
    tailCurve: [`${of} tail curve`],
    expectedLossRatio: ['Expected loss ratio', 'RATIO'],
  };
  return Object.entries(fields).map(([field, description]) => [`${section}/${field}`, description]);
}

const DESCRIPTIONS = new Map<string, Description>([
  ['segment', ['Segment']],
  ['experience/basis', ['Experience basis']],
  ['experience/measure', ['Losses developed']],
  ['experience/from', ['First experience period']],
  ['experience/to', ['Last experience period']],
  ['experience/weights', ['Weight', 'NUMBER']],
  ['experience/netOfRecoveries', ['Net of recoveries']],
  ['experience/withAlae', ['Losses include ALAE']],
  ['experience/largeLossLimit', ['Large-loss limit', 'AMOUNT']],
  ['forecast/effectiveDate', ['Effective date', 'DATE']],
  ['forecast/monthsInEffect', ['Months in effect', 'MONTHS']],
  ['forecast/policyTermMonths', ['Forecast policy term', 'MONTHS']],
  ['forecast/writing', ['Forecast writings']],
  ['onLevelMethod', ['On-level method']],
  ['developPremium', ['Develop premium']],
  ...developmentFields('premiumDevelopment', 'Premium'),
  ['trendExposure', ['Trend exposure']],
  ...trendFields('exposureTrend', 'Exposure trend'),
  ...trendFields('premiumTrend', 'Premium trend'),
  ...trendFields('lossTrend', 'Loss trend'),
  ['lossTrend/frequency', ['Frequency trend', 'CHANGE']],
  ['lossTrend/severity', ['Severity trend', 'CHANGE']],
  ['lossTrend/projectedFrequency', ['Projected frequency trend', 'CHANGE']],
  ['lossTrend/projectedSeverity', ['Projected severity trend', 'CHANGE']],
  ['lossTrend/amountVariable', ['Amount of insurance variable']],
  ...developmentFields('development', 'Loss'),
  ['adjustForGrowth', ['Adjust development for growth']],
  ['growth/model', ['Growth model']],
  ['growth/decay', ['Decay', 'NUMBER']],
  ['growth/rates', ['Growth rate', 'CHANGE']],
  ['provisions/laeRatio', ['LAE ratio', 'RATIO']],
  ['provisions/catastropheLoad', ['Catastrophe load', 'RATIO']],
  ['provisions/largeLossLoad', ['Large-loss load', 'RATIO']],
  ['provisions/fixedExpenseRatio', ['Fixed expense ratio', 'RATIO']],
  ['provisions/fixedExpensePerExposure', ['Fixed expense per exposure', 'AMOUNT']],
  ['provisions/variableExpenseRatio', ['Variable expense ratio', 'RATIO']],
  ['provisions/profitProvision', ['Profit provision', 'RATIO']],
  ['credibility/claimCount', ['Claim count', 'COUNT']],
  ['credibility/standard', ['Full credibility standard', 'COUNT']],
  ['credibility/complement', ['Complement of credibility', 'CHANGE']],
]);

/** The name of the assumption at a path. A list entry's is the list's, then its key: "Weight 2021". */
export function describeAssumption(path: string): { label: string; unit: Unit | null } {
  const parts = path.split('/');
  for (const length of [2, 1]) {
    const [label, unit = null] = DESCRIPTIONS.get(parts.slice(0, length).join('/')) ?? [];
    const key = parts.slice(length).join(' at age ').replaceAll('%2F', '/').replaceAll('%25', '%');
    if (label) return { label: `${label} ${key}`.trim(), unit };
  }
  return { label: inWords(parts.join(' ')), unit: null };
}
