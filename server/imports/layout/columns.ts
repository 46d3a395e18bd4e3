import type { Mapping } from '../options.ts';
import { textOf } from '../table/sheet.ts';
import { figureOf } from '../values/figure.ts';
import { isPeriodLabel } from '../values/period-label.ts';
import { assignByContent, holdsPeriods, type Assignment } from './by-content.ts';
import { IGNORE, VARIABLE, type Field } from './field.ts';
import { readingsOf, uniqueHeaders, type HeaderCell } from './header-cells.ts';
import { isLedger, type KindOfTable } from './kinds.ts';
import type { Column } from './table.ts';
import { phraseOf } from './words.ts';

/** A header that is one of a field's names. The lowest rank takes the field. */
interface Match {
  readonly cell: HeaderCell;
  readonly field: Field;
  readonly rank: number;
}

/** Sets a header that matches only without the line over it behind every one that matches whole. */
const PART_MATCH = 100;

/** Over or under "Premium", these make it some other figure than the book's. */
const RESTATED =
  /\b(on ?level|current|ceded|prior|indicated|proposed|trended|projected|adjusted|developed|average|per)\b/;

/** What each column would hold in a table of this kind: as the user mapped it, else by its header, else by its values. */
export function assignColumns(
  cells: readonly HeaderCell[],
  kind: KindOfTable,
  mapping: Mapping,
  isExpected: boolean,
): Column[] {
  const headers = uniqueHeaders(cells);
  const chosen = new Map(mapping.map(({ header, field }) => [textOf(header).toLowerCase(), field]));
  const fields = new Map<HeaderCell, Field>();
  cells.forEach((cell, at) => {
    const name = chosen.get(headers[at]!.toLowerCase());
    const field = name && [IGNORE, ...kind.fields].find((one) => one.name === name);
    if (field) fields.set(cell, field);
  });

  const rivals = assignByName({ kind, cells, fields });
  assignByContent({ kind, cells, fields }, isExpected);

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
function assignByName({ kind, cells, fields }: Assignment): Map<HeaderCell, HeaderCell> {
  const matches = kind.fields
    .flatMap((field) => cells.flatMap((cell) => matchOf(cell, field) ?? []))
    .sort((a, b) => a.rank - b.rank);

  const winners = new Map<Field, Match | null>([...fields.values()].map((field) => [field, null]));
  for (const match of matches) {
    if (fields.has(match.cell) || (winners.has(match.field) && !match.field.repeats)) continue;
    fields.set(match.cell, match.field);
    winners.set(match.field, match);
  }

  const rivals = new Map<HeaderCell, HeaderCell>();
  for (const { cell, field, rank } of matches.filter((match) => !fields.has(match.cell))) {
    const winner = winners.get(field);
    // Two columns of periods or ages say the same thing in two ways.
    if (winner?.rank === rank && field.holds !== 'period' && field.holds !== 'age')
      rivals.set(winner.cell, cell);
    fields.set(cell, IGNORE);
  }
  return rivals;
}

function matchOf(cell: HeaderCell, field: Field): Match | undefined {
  const reading = readingsOf(cell).find((one) => field.rankOf(one, cell.text) >= 0);
  if (reading === undefined) return undefined;

  const over = cell.isStacked ? cell.above[0]! : '';
  const unread = [over, cell.below].filter((line) => !reading.includes(line));
  if (field.holds !== 'period' && unread.some((line) => RESTATED.test(phraseOf(line))))
    return undefined;
  const rank = field.rankOf(reading, cell.text) + (unread.includes(over) ? PART_MATCH : 0);

  if (field.name === 'partOfYear') return holdsPeriods(cell) ? undefined : { cell, field, rank };
  if (field.holds !== 'period') return { cell, field, rank };
  // Of "Year" and "Quarter", both written in full, the finer is the period.
  const variety = new Set(cell.samples.map(textOf)).size;
  return cell.samples.some(isPeriodLabel)
    ? { cell, field, rank: rank + 1 / (1 + variety) }
    : undefined;
}

/** Free text, and details of a person or of the extract. */
const DESCRIPTIVE =
  /\b(notes?|comments?|remarks?|memo|description|address|email|phone|vin|source|unnamed)\b|^(insured|claimant|policy ?holder|customer|first|last)? ?name$|^(named )?insured$|^(row|index)( number)?$/;
const FIGURE = /\b(date|premium|earned|paid|incurred|reserve|commission|fee|tax)\b/;
const CLASSIFYING =
  /\b(band|plan|type|territory|class|state|zone|tier|region|deductible|limit|cover|line|group|segment)\b/;

/** A ledger's other columns are rating variables. So are a summary's, where they are not figures. */
function isVariable({ text, samples }: HeaderCell, kind: KindOfTable): boolean {
  const phrase = phraseOf(text);
  if (text === '' || DESCRIPTIVE.test(phrase) || !kind.fields.includes(VARIABLE)) return false;
  if (isLedger(kind)) return CLASSIFYING.test(phrase) || !FIGURE.test(phrase);

  const isCode =
    CLASSIFYING.test(phrase) &&
    !/\b(factor|relativity|premium|exposure|loss|average)\b/.test(phrase);
  return (
    isCode || (samples.length > 0 && !samples.some((cell) => figureOf(cell) ?? isPeriodLabel(cell)))
  );
}
