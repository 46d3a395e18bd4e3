import {
  ratingPlanShape,
  type RatingPlan,
  type Relativity,
} from '../../../actuarial/book/rating-plan.ts';
import { groupBy } from '../../../actuarial/group-by.ts';
import { inWords } from '../../../actuarial/phrases.ts';
import { fromDayNumber, type CivilDate } from '../../../actuarial/time/civil-date.ts';
import { quoted } from '../findings.ts';
import { planConstantNamed } from '../layout/row-labels.ts';
import type { Line } from '../layout/table.ts';
import { phraseOf } from '../layout/words.ts';
import { isBlank, textOf, type Sheet } from '../table/sheet.ts';
import type { Drafts } from './drafts.ts';
import { segmentReader, variableNamed } from './segments.ts';
import type { TableReader } from './table-reader.ts';

type Constant = NonNullable<ReturnType<typeof planConstantNamed>>;
type Constants = Partial<Record<Constant, number>>;

/** A row of a plan: a relativity, or a constant such as the base rate. */
interface Entry extends Relativity {
  readonly reader: TableReader;
  readonly line: Line;
  readonly segment: string;
  readonly effectiveDate?: CivilDate;
  readonly constant?: Constant;
  readonly scale: string;
}

/** All of a file's tables of relativities make one plan, or one for each effective date. */
export function readRatingPlans(
  tables: ReadonlyMap<TableReader, readonly Line[]>,
  sheets: readonly Sheet[],
  drafts: Drafts,
): void {
  const [first] = tables.keys();
  if (!first) return;
  const { options, findings, tables: allTables } = first.reading;
  const stated = constantsIn(sheets, first);

  // "Age, Factor" under a triangle has the look of a table of relativities too.
  if (!options.baseRate && stated.baseRate === undefined && allTables.length > tables.size) {
    findings.guess(
      'TABLES_LEFT_OUT',
      'Tables of factors were left out, as the file has no base rate to make a rating plan of them.',
      'baseRate',
      '',
    );
    for (const reader of tables.keys()) reader.description = 'Factors, left out';
    return;
  }

  const entries = [...tables].flatMap(([reader, lines]) => entriesOf(reader, lines));
  for (const version of groupBy(
    entries,
    ({ segment, effectiveDate }) => `${effectiveDate} ${segment}`,
  ).values()) {
    const { reader, line, segment, effectiveDate } = version[0];
    const plan = planOf(version, stated);
    if (plan) drafts.of(segment).add('ratingPlans', effectiveDate ?? '', plan, { reader, line });
  }
}

/** Wherever they stand: a label, with its number to the right of it or under it. */
function constantsIn(sheets: readonly Sheet[], reader: TableReader): Constants {
  const constants: Constants = {};
  for (const { rows } of sheets)
    rows.forEach((cells, row) =>
      cells.forEach((cell, column) => {
        const [label = '', inline] = textOf(cell).split(/[:=]/);
        const constant = planConstantNamed(label);
        if (!constant) return;
        const beside = cells
          .slice(column + 1, column + 4)
          .find((other) => !isBlank(other) && !planConstantNamed(textOf(other)));
        constants[constant] ??=
          reader.peek(inline) ??
          reader.peek(beside) ??
          reader.peek(rows[row + 1]?.[column]) ??
          undefined;
      }),
    );
  return constants;
}

function entriesOf(reader: TableReader, lines: readonly Line[]): Entry[] {
  const [variables, levels, values] = [
    reader.column('variable'),
    reader.column('level')!,
    reader.column('relativity')!,
  ];
  const [dates, segmentOf] = [reader.column('effectiveDate'), segmentReader(reader)];
  // A table of one variable is headed by it, or titled with it where its header is only "Level".
  const isHeadedByVariable = levels.field.rankOf(levels.text) < 0;
  const titled = isHeadedByVariable
    ? levels.text
    : reader.table.titles.find(Boolean)!.replace(/ (relativit|factor|differential)\w*$/i, '');
  let [above, dateAbove]: [string, number | undefined] = ['', undefined];

  return lines.flatMap((line): Entry[] => {
    const [segment, level, relativity] = [
      segmentOf(line),
      reader.name(line, levels),
      reader.number(line, values),
    ];
    const named = variables && reader.name(line, variables);
    const constant =
      planConstantNamed(named ?? '') ?? (named ? undefined : planConstantNamed(level));
    if (!constant)
      above = named || (variables && above) || (!isHeadedByVariable && line.section) || titled;
    dateAbove = reader.optionalDate(line, dates) ?? dateAbove;
    if (segment === undefined) return [];

    if (relativity === undefined || (relativity <= 0 && !constant))
      reader.refuse(line, values, 'a number above 0');
    else if (!constant && level === '') reader.refuse(line, levels, 'a level');
    else {
      const variable = constant ? inWords(constant) : variableNamed(above, reader.reading);
      const effectiveDate = dateAbove === undefined ? undefined : fromDayNumber(dateAbove);
      reader.show({
        ...(effectiveDate && { 'Effective date': effectiveDate }),
        Variable: variable,
        Level: level,
        Relativity: relativity,
      });
      return [
        {
          reader,
          line,
          segment,
          effectiveDate,
          constant,
          variable,
          level,
          relativity,
          scale: phraseOf(reader.text(line, reader.column('scale'))),
        },
      ];
    }
    return [];
  });
}

function planOf(entries: readonly [Entry, ...Entry[]], stated: Constants): RatingPlan | undefined {
  const { reader, effectiveDate } = entries[0];
  const { options } = reader.reading;
  for (const [, repeat] of groupBy(
    entries,
    ({ variable, level, constant }) => constant ?? `${variable}\n${level}`,
  ).values())
    repeat?.reader.problem(
      repeat.line,
      undefined,
      `${quoted(`${repeat.variable} ${repeat.level}`.trim())} is given twice`,
    );

  const own = Object.fromEntries(
    entries.flatMap(({ constant, relativity }) => (constant ? [[constant, relativity]] : [])),
  ) as Constants;
  // A constant that one version lists is not another's.
  const constants = effectiveDate && own.baseRate ? own : { ...stated, ...own };
  const baseRate = options.baseRate ?? constants.baseRate;
  if (baseRate === undefined)
    return reader.problem(
      undefined,
      undefined,
      'this reads as a rating plan, but no cell is labelled "Base rate"',
      'baseRate',
    );

  const relativities = entries.filter(({ constant }) => !constant);
  const scaled = relativities.filter(({ scale }) => /^(band|interp|linear)/.test(scale));
  const numericVariables = [...groupBy(scaled, ({ variable }) => variable)].map(
    ([variable, [{ scale }]]) => ({
      variable,
      scale: scale.startsWith('band') ? 'BANDED' : 'INTERPOLATED',
    }),
  );
  const { data, error } = ratingPlanShape.safeParse({
    ...constants,
    baseRate,
    effectiveDate,
    numericVariables,
    relativities,
  });
  const [issue] = error?.issues ?? [];
  return issue
    ? reader.problem(
        undefined,
        undefined,
        `the plan's ${inWords(String(issue.path[0]))}: ${issue.message}`,
      )
    : data;
}
