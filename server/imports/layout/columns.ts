import type { Mapping } from '../options.ts';
import { textOf } from '../table/sheet.ts';
import { ageLabelOf } from '../values/age-label.ts';
import { figureOf, isUnobserved } from '../values/figure.ts';
import { isPeriodLabel, partOfYearNamed } from '../values/period-label.ts';
import { AT_AGE, IGNORE, VARIABLE, type Field } from './field.ts';
import { readingsOf, uniqueHeaders, type HeaderCell } from './header-cells.ts';
import { isLedger, type KindOfTable } from './kinds.ts';
import { isSummaryLabel } from './row-labels.ts';
import type { Column } from './table.ts';
import { phraseOf } from './words.ts';

interface Claim {
  readonly cell: HeaderCell;
  readonly field: Field;
  readonly rank: number;
}

/** Sets a header that matches only without the line over it behind every one that matches whole. */
const PART_MATCH = 100;

/**
 * What each column would hold in a table of this kind: as the user mapped it, else by its header,
 * else by what lies under it. `isExpected` says that a title or the user has named the kind.
 */
export function assignColumns(
  cells: readonly HeaderCell[],
  kind: KindOfTable,
  mapping: Mapping,
  isExpected: boolean,
): Column[] {
  const headers = uniqueHeaders(cells);
  const fields = new Map<HeaderCell, Field>();
  cells.forEach((cell, at) => {
    const name = mapping.findLast(
      ({ header }) => textOf(header).toLowerCase() === headers[at]!.toLowerCase(),
    )?.field;
    const field = [IGNORE, ...kind.fields].find((one) => one.name === name);
    if (field) fields.set(cell, field);
  });

  const rivals = assignByName(cells, kind, fields);
  assignByContent(cells, kind, fields, isExpected);

  return cells.map((cell, at) => ({
    index: cell.index,
    header: headers[at]!,
    text: cell.text,
    captions: [`${cell.text} ${cell.below}`.trim(), ...cell.above],
    field: fields.get(cell) ?? (isVariable(cell, kind) ? VARIABLE : IGNORE),
    rival: rivals.has(cell) ? headers[cells.indexOf(rivals.get(cell)!)] : undefined,
  }));
}

/** Gives each field to the column with the best name for it. Returns the winners of ties, with the losers. */
function assignByName(
  cells: readonly HeaderCell[],
  kind: KindOfTable,
  fields: Map<HeaderCell, Field>,
): Map<HeaderCell, HeaderCell> {
  const claims = kind.fields
    .flatMap((field) => cells.flatMap((cell) => claimOf(cell, field) ?? []))
    .sort((a, b) => a.rank - b.rank);

  const winners = new Map<Field, Claim | null>([...fields.values()].map((field) => [field, null]));
  for (const claim of claims) {
    if (fields.has(claim.cell) || (winners.has(claim.field) && !claim.field.repeats)) continue;
    fields.set(claim.cell, claim.field);
    winners.set(claim.field, claim);
  }

  const rivals = new Map<HeaderCell, HeaderCell>();
  for (const { cell, field, rank } of claims.filter((claim) => !fields.has(claim.cell))) {
    const winner = winners.get(field);
    // Two columns of periods or ages say the same thing in two ways.
    if (winner?.rank === rank && field.holds !== 'period' && field.holds !== 'age')
      rivals.set(winner.cell, cell);
    fields.set(cell, IGNORE);
  }
  return rivals;
}

function claimOf(cell: HeaderCell, field: Field): Claim | undefined {
  const reading = readingsOf(cell).find((one) => field.rankOf(one, cell.text) >= 0);
  if (reading === undefined) return undefined;
  const rank =
    field.rankOf(reading, cell.text) +
    (cell.isStacked && !reading.includes(cell.above[0]!) ? PART_MATCH : 0);

  if (field.name === 'partOfYear') return holdsPeriods(cell) ? undefined : { cell, field, rank };
  if (field.holds !== 'period') return { cell, field, rank };
  // Of "Year" and "Quarter", both written in full, the finer is the period.
  const variety = new Set(cell.samples.map(textOf)).size;
  return cell.samples.some(isPeriodLabel)
    ? { cell, field, rank: rank + 1 / (1 + variety) }
    : undefined;
}

function assignByContent(
  cells: readonly HeaderCell[],
  kind: KindOfTable,
  fields: Map<HeaderCell, Field>,
  isExpected: boolean,
): void {
  const has = (name: string): boolean => [...fields.values()].some((field) => field.name === name);
  const free = (): HeaderCell[] => cells.filter((cell) => !fields.has(cell));
  const give = (name: string, to: readonly (HeaderCell | undefined)[]): void => {
    const field = kind.fields.find((one) => one.name === name);
    for (const cell of to) if (cell && field) fields.set(cell, field);
  };

  const isWide =
    kind.fields.includes(AT_AGE) && !has('development') && areAges(free(), has('origin'));
  if (isWide)
    give(
      'atAge',
      free().filter(({ text }) => ageLabelOf(text)),
    );

  // The column of periods needs no header, or may have any, where the rest of the table is plain.
  const key = kind.needs[0]![0]!;
  if (!has(key) && (key === 'period' || isWide)) {
    // A wide triangle's corner often names its measure.
    const candidates = isWide
      ? cells.filter(
          (cell) =>
            !['atAge', 'segment', 'measure', 'ignore'].includes(fields.get(cell)?.name ?? ''),
        )
      : free();
    const unnamed = candidates.find(
      (cell) => holdsPeriods(cell) && (cell.text === '' || isWide || isExpected),
    );
    if (unnamed && !isPeriodLabel(unnamed.text) && !isSummaryLabel(unnamed.text))
      give(key, [unnamed]);
  }

  // A mistyped or missing age must be refused, not passed over.
  const lastAge = cells.findLast((cell) => fields.get(cell) === AT_AGE)?.index ?? -1;
  const isSpoilt = ({ text }: HeaderCell): boolean =>
    isUnobserved(text) || /^#|^\S* ?\d+\S*$|^inf/i.test(text);
  give(
    'atAge',
    free().filter(
      (cell) => cell.index < lastAge && isSpoilt(cell) && isAmongAges(cell, cells, fields),
    ),
  );

  if (isExpected && kind.kind === 'INDEX' && !has('index') && !has('indexName')) {
    const parts = free().filter(({ text }) => partOfYearNamed(text));
    const series = cells.filter(
      (cell) =>
        (fields.get(cell)?.name ?? 'value') === 'value' &&
        cell.text &&
        cell.samples.some(figureOf) &&
        !/change|percent/.test(phraseOf(cell.text)),
    );
    if (parts.length > 1) give('indexInPart', parts);
    else give('index', series);
  }
  if (isExpected && kind.kind === 'ULTIMATES' && !has('ultimate'))
    give('ultimate', [
      cells.find(({ text }) => /^(selected ?)?(loss|value|amount)?$/.test(phraseOf(text) || '-')),
    ]);
  if (isExpected && kind.kind === 'RATING_PLAN' && !has('level'))
    give('level', [free().find(({ text }) => text)]);
}

function isAmongAges(
  cell: HeaderCell,
  cells: readonly HeaderCell[],
  fields: ReadonlyMap<HeaderCell, Field>,
): boolean {
  const origin = cells.find((one) => fields.get(one)?.name === 'origin');
  const firstAge = cells.find((one) => fields.get(one) === AT_AGE)!;
  return (
    cell.index > Math.min(firstAge.index, origin?.index ?? Infinity) &&
    cell.samples.some(figureOf) &&
    !holdsPeriods(cell)
  );
}

function holdsPeriods({ samples }: HeaderCell): boolean {
  const [first] = samples.filter(
    (cell) => !isSummaryLabel(textOf(cell)) && /\d/.test(textOf(cell)),
  );
  return isPeriodLabel(first) || samples.filter(isPeriodLabel).length > samples.length / 2;
}

/** Whether some of these headers count off the ages of a triangle, as a row of its figures would not. */
function areAges(cells: readonly HeaderCell[], hasOrigin: boolean): boolean {
  const labels = cells.flatMap(({ text }) => ageLabelOf(text) ?? []);
  if (labels.length < (hasOrigin ? 1 : 2) || new Set(labels.map(({ form }) => form)).size > 1)
    return false;
  if (cells.some(({ text }) => figureOf(text) && !ageLabelOf(text))) return false;

  const counts = [
    ...new Set(labels.flatMap((label) => (label.form === 'count' ? label.count : []))),
  ].sort((a, b) => a - b);
  const steps = counts.slice(1).map((count, at) => count - counts[at]!);
  return steps.filter((step) => [1, 3, 6, 12].includes(step)).length >= steps.length / 2;
}

/** Free text, and details of a person or of the extract, which rate nothing. */
const NOT_RATED =
  /\b(notes?|comments?|remarks?|memo|description|address|email|phone|vin|source|unnamed)\b|^(insured|claimant|policy ?holder|customer|first|last)? ?name$|^(named )?insured$|^(row|index)( number)?$/;
const RATED =
  /\b(band|plan|type|territory|class|state|zone|tier|region|deductible|limit|cover|line|group|segment)\b/;

/** A ledger's other columns are rating variables. So are a summary's, where they are not figures. */
function isVariable({ text, samples }: HeaderCell, kind: KindOfTable): boolean {
  const phrase = phraseOf(text);
  if (text === '' || NOT_RATED.test(phrase) || !kind.fields.includes(VARIABLE)) return false;
  if (isLedger(kind))
    return (
      !/\b(date|premium|earned|paid|incurred|reserve|commission|fee|tax)\b/.test(phrase) ||
      RATED.test(phrase)
    );
  const isCode =
    RATED.test(phrase) && !/\b(factor|relativity|premium|exposure|loss|average)\b/.test(phrase);
  return (
    isCode || (samples.length > 0 && !samples.some((cell) => figureOf(cell) ?? isPeriodLabel(cell)))
  );
}
