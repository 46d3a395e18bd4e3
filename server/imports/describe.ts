import { capitalised, inWords, listed } from '../../actuarial/phrases.ts';
import { quoted, type Findings } from './findings.ts';
import { holdsNumbers, IGNORE, type Field } from './layout/field.ts';
import { missingFrom } from './layout/headers.ts';
import { KINDS_OF_TABLE } from './layout/kinds.ts';
import { needsMet } from './layout/nearest-miss.ts';
import { keyColumnOf, placeOf, rangeOf, type Header } from './layout/table.ts';
import type { ImportOptions } from './options.ts';
import type { TablePreview } from './preview.ts';
import type { TableReader } from './records/table-reader.ts';
import { textOf, type Row } from './table/sheet.ts';

const SAMPLES = 3;

export function describeTable({
  table,
  description,
  rowCount,
  shown,
  totals,
}: TableReader): TablePreview {
  const data = table.lines.filter(({ role }) => role === 'data');
  const lastRow = table.rest ? data[0]!.row + rowCount - 1 : (data.at(-1)?.row ?? table.row);
  const headers = [...new Set(shown.flatMap(Object.keys))];

  return {
    ...describeHeader(
      table,
      data.slice(0, SAMPLES).map(({ cells }) => cells),
      table.kind.fields,
    ),
    range: rangeOf(table, lastRow),
    description,
    rowCount,
    rows: {
      headers: headers.map(capitalised),
      values: shown.map((record) => headers.map((header) => record[header] ?? null)),
    },
    totals: totals.map(({ column, sum }) => ({
      label: column.header,
      value: Number(sum.toPrecision(14)),
    })),
  };
}

/** A table that was not recognised, so that its columns can be mapped by hand. */
export function describeMiss(header: Header, options: ImportOptions): TablePreview {
  const isLikely = hasLikelyKind(header, options);
  const everyField = [
    ...new Map(
      KINDS_OF_TABLE.toReversed().flatMap(({ fields }) =>
        fields.map((field) => [field.name, field]),
      ),
    ).values(),
  ];
  const { rows } = header.sheet;
  return {
    ...describeHeader(
      header,
      rows.slice(header.row + 1, header.row + 1 + SAMPLES),
      isLikely ? header.kind.fields : everyField,
    ),
    kind: isLikely ? header.kind.kind : null,
    range: rangeOf(header, rows.length - 1),
    description: 'Not recognised',
    rowCount: 0,
    rows: { headers: [], values: [] },
    totals: [],
  };
}

export function reportMiss(
  header: Header | undefined,
  options: ImportOptions,
  findings: Findings,
): void {
  if (!header) return findings.problem({}, 'there is no table in the file');
  const headers = listed(
    header.columns.filter(({ text }) => text).map(({ text }) => quoted(text)),
    12,
  );
  const [place, label, missing] = [
    placeOf(header),
    header.kind.label.toLowerCase(),
    missingFrom(header),
  ];

  if (!hasLikelyKind(header, options))
    findings.problem(
      place,
      `no table was recognised from the headers ${headers}. Say what kind it is and map its columns, or start from a template`,
      'kind',
    );
  else if (missing.length > 0)
    findings.problem(
      place,
      `the headers ${headers} may be those of "${label}", but no column was recognised as the ${listed(missing.map(inWords))}`,
      'mapping',
    );
  else {
    const key = keyColumnOf(header);
    findings.problem(
      placeOf(header, undefined, key),
      `the headers are those of "${label}", but no row under them has ${holdsNumbers(key.field) ? 'a number' : `a ${key.field.holds}`} in this column`,
    );
  }
}

function hasLikelyKind(header: Header, options: ImportOptions): boolean {
  return options.kind !== undefined || needsMet(header) >= 2;
}

function describeHeader(
  header: Header,
  samples: readonly Row[],
  fields: readonly Field[],
): Pick<TablePreview, 'sheet' | 'kind' | 'columns' | 'fields'> {
  const isRequired = (name: string): boolean =>
    fields === header.kind.fields &&
    header.kind.needs.some((names) => names.length === 1 && names[0] === name);
  return {
    sheet: header.sheet.name ?? null,
    kind: header.kind.kind,
    columns: header.columns.map(({ header, field, index }) => ({
      header,
      field: field.name,
      samples: samples.map((cells) => textOf(cells[index]).slice(0, 100)),
    })),
    fields: [...fields, IGNORE].map(({ name, label }) => ({
      name,
      label,
      required: isRequired(name),
    })),
  };
}
