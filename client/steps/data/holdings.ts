interface Holding {
  /** Its name in a book's contents, and the first part of its fields' paths. */
  readonly count:
    | 'policies'
    | 'claims'
    | 'exposures'
    | 'cells'
    | 'rateChanges'
    | 'ratingPlans'
    | 'ultimates'
    | 'lossFigures'
    | 'indexPoints'
    | 'operatingFigures';
  readonly label: string;
  readonly unit: string;
  /** Where it is shown: a section of this step, or another step. */
  readonly place: { readonly section: string } | { readonly step: string };
}

/** The kinds of data that a book can hold. */
export const HOLDINGS: readonly Holding[] = [
  { count: 'policies', label: 'Policy ledger', unit: 'record', place: { section: 'ledgers' } },
  { count: 'exposures', label: 'Summary rows', unit: 'row', place: { section: 'premium' } },
  { count: 'rateChanges', label: 'Rate history', unit: 'change', place: { step: 'rate-level' } },
  { count: 'ratingPlans', label: 'Rating plan', unit: 'version', place: { section: 'plan' } },
  {
    count: 'operatingFigures',
    label: 'Operating figures',
    unit: 'period',
    place: { section: 'ratios' },
  },
  { count: 'claims', label: 'Claim ledger', unit: 'record', place: { section: 'ledgers' } },
  { count: 'cells', label: 'Stored triangles', unit: 'cell', place: { step: 'development' } },
  { count: 'ultimates', label: 'Given ultimates', unit: 'row', place: { section: 'losses' } },
  { count: 'lossFigures', label: 'Loss figures', unit: 'period', place: { section: 'losses' } },
  { count: 'indexPoints', label: 'Indices', unit: 'point', place: { section: 'indices' } },
];
