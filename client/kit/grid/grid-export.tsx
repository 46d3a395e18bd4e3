import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../control/button.tsx';
import { CopyButton } from '../control/copy-button.tsx';
import { download } from '../download.ts';
import type { Column } from './column.ts';
import { NEW_ROW, type SheetRow } from './sheet.ts';
import { exportedText, inert, toClipboardText, toCsv } from './table-text.ts';

interface Props {
  readonly title: string;
  readonly columns: readonly Column<never>[];
  readonly sheet: readonly SheetRow[];
}

export function GridExport({ title, columns, sheet }: Props): ReactNode {
  function table(): string[][] {
    const headers = columns.map(({ group, header }) =>
      inert(group ? `${group}: ${header}` : header),
    );
    const body = sheet
      .filter(({ key }) => key !== NEW_ROW)
      .map((row) => row.cells.map(exportedText));
    return [headers, ...body].map((line) => line.filter((_, index) => !columns[index]!.control));
  }

  return (
    <span className="grid-export">
      <CopyButton label={`Copy ${title}`} text={() => toClipboardText(table())} />
      <Button
        icon={Download}
        label={`Download ${title} as CSV`}
        onClick={() => download(`${title}.csv`, new Blob([toCsv(table())], { type: 'text/csv' }))}
      />
    </span>
  );
}
