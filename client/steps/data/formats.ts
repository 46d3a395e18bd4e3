import { AMOUNT, decimals, PERIOD, type Format } from '../../kit/format/format.ts';
import type { RowColumn } from './rows-grid.tsx';

export const PERIOD_KEY: RowColumn = {
  key: 'period',
  header: 'Period',
  format: PERIOD,
  required: true,
};

/** One format for a column of amounts: with cents only where they are all small. */
export function amountFormat(values: readonly (number | null | undefined)[]): Format<number> {
  const small = values.every((value) => Math.abs(value ?? 0) < 1000);
  return small && values.some((value) => !Number.isInteger(value ?? 0)) ? decimals(2) : AMOUNT;
}
