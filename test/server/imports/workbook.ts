import * as XLSX from '@e965/xlsx';

type Value = string | number | null | XLSX.CellObject;

/** A number with a format, as a spreadsheet holds a date or a percentage. */
export function formatted(value: number, format: string): XLSX.CellObject {
  return { t: 'n', v: value, z: format };
}

export function workbook(
  sheets: Record<string, Value[][]>,
  bookType: XLSX.BookType = 'xlsx',
  change?: (book: XLSX.WorkBook) => void,
) {
  const book = XLSX.utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), name);
  change?.(book);
  return XLSX.write(book, { type: 'buffer', bookType, compression: true }) as Buffer;
}
