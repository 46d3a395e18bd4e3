import type { Alignment, Borders, Font, Style as ExcelStyle } from 'exceljs';
import type { Unit } from '../../../actuarial/working/figure.ts';
import type { Style } from './cell.ts';

export const INPUT_BLUE = { argb: 'FF0000FF' };
const INK = { argb: 'FF1F2937' };
const GREY = { argb: 'FF5B6472' };
const RULE = { style: 'thin', color: GREY } as const;
const SHADE = { type: 'pattern', pattern: 'solid', fgColor: { argb: 'FFEEF1F5' } } as const;

function style(
  font: Partial<Font>,
  horizontal: Alignment['horizontal'],
  border: Partial<Borders> = {},
): Partial<ExcelStyle> {
  return {
    font: { name: 'Arial', size: 9, ...font },
    alignment: { horizontal, vertical: 'top', wrapText: true },
    border,
  };
}

export const STYLES: Readonly<Record<Style, Partial<ExcelStyle>>> = {
  TITLE: style({ size: 14, bold: true, color: INK }, 'left'),
  SUBTITLE: style({ color: GREY }, 'left'),
  HEADING: style({ size: 11, bold: true, color: INK }, 'left'),
  COLUMN_NUMBER: { ...style({ size: 8, color: GREY }, 'right'), fill: SHADE },
  HEADER: { ...style({ bold: true }, 'right', { bottom: RULE }), fill: SHADE },
  LABEL: style({}, 'left'),
  VALUE: style({}, 'right'),
  LEFT_OUT: style({ strike: true, color: GREY }, 'right'),
  TOTAL_LABEL: style({ bold: true }, 'left', { top: RULE }),
  TOTAL: style({ bold: true }, 'right', { top: RULE }),
  PROSE: style({}, 'left'),
  REMARK: {
    ...style({ size: 8, color: GREY }, 'left'),
    alignment: { horizontal: 'left', vertical: 'top', wrapText: true, indent: 1 },
  },
};

/** From this size on, cents are noise. */
const LARGE = 10_000;

/** `largest` is the size of the largest value that stands with this one, so that they all agree. */
export function numberFormat(unit: Unit, largest: number): string {
  switch (unit) {
    case 'FACTOR':
      return '0.0000';
    case 'RATIO':
      return '0.00%';
    case 'CHANGE':
      return '+0.00%;-0.00%;0.00%';
    case 'YEARS':
    case 'DATE':
      return '0.000';
    case 'MONTHS':
      return 'General';
    case 'COUNT':
      return '#,##0';
    case 'NUMBER':
      return largest >= LARGE ? '#,##0' : '#,##0.0000';
    case 'AMOUNT':
    case 'EXPOSURE':
      return largest >= LARGE ? '#,##0' : largest >= 1 || largest === 0 ? '#,##0.00' : '0.0000';
  }
}
