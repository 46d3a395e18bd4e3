import type { ReactNode } from 'react';
import { keyOf, type Column } from './column.ts';

interface Props {
  readonly columns: readonly Column<never>[];
  readonly numbered: boolean | readonly string[];
}

/** "(3)", counting from the column after the rows' labels. */
function numberOf({ columns, numbered }: Props, key: string): string | undefined {
  const figures = columns.slice(1).filter((column) => !column.control);
  const index = (typeof numbered === 'boolean' ? figures.map(keyOf) : numbered).indexOf(key);
  return index < 0 ? undefined : `(${index + 1})`;
}

function groupsOf(columns: Props['columns']): { name: string | undefined; span: number }[] {
  const groups: { name: string | undefined; span: number }[] = [];
  for (const [index, { group }] of columns.entries()) {
    // The first column stays in view when the rest scroll, so it shares its heading with none.
    if (index > 1 && groups.at(-1)!.name === group) groups.at(-1)!.span += 1;
    else groups.push({ name: group, span: 1 });
  }
  return groups;
}

export function GridHead(props: Props): ReactNode {
  const { columns, numbered } = props;
  return (
    <thead>
      {columns.some((column) => column.group) && (
        <tr className="grid-groups">
          {groupsOf(columns).map(({ name, span }, index) =>
            name ? (
              <th key={index} colSpan={span} scope="colgroup">
                <span>{name}</span>
              </th>
            ) : (
              <td key={index} colSpan={span} />
            ),
          )}
        </tr>
      )}
      <tr>
        {columns.map((column) => (
          <th
            key={keyOf(column)}
            scope="col"
            className={column.control ? 'is-control' : `is-${column.format?.kind ?? 'text'}`}
            style={{ minWidth: column.width }}
          >
            <span className={column.control ? 'visually-hidden' : undefined}>{column.header}</span>
            {numbered && <span className="grid-number">{numberOf(props, keyOf(column))}</span>}
          </th>
        ))}
      </tr>
    </thead>
  );
}

export function GridFootnotes(props: Props): ReactNode {
  const { columns, numbered } = props;
  const noted = columns.filter((column) => column.footnote);
  if (noted.length === 0) return null;

  const cited = (text: string): string =>
    text.replace(/\{(.+?)\}/g, (_, key: string) => numberOf(props, key) ?? key);

  return (
    <ul className="grid-footnotes">
      {noted.map((column) => (
        <li key={keyOf(column)}>
          <b>{(numbered && numberOf(props, keyOf(column))) || `${column.header}:`}</b>{' '}
          {cited(column.footnote!)}
        </li>
      ))}
    </ul>
  );
}
