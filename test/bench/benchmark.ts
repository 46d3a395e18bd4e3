import type { Table } from '../../server/cli/table.ts';

/** What a run was asked for. */
export interface Setting {
  /** Policy records of the large simulated book. */
  readonly records: number;
  /** A CAS Schedule P file. */
  readonly scheduleP?: string;
  /** Lasts for the whole run, so that benchmarks can share the files that they make. */
  readonly folder: string;
}

/** A figure beside a baseline from the same run, since only their ratio carries between machines. */
export interface Comparison {
  readonly what: string;
  readonly figure: number;
  readonly against: string;
  readonly baseline: number;
  readonly unit: 'ms' | 'MB';
  /** The highest ratio that meets the target. Without one the figure is only reported. */
  readonly target?: number;
}

export interface Benchmark {
  /** What chooses it on the command line. */
  readonly name: string;
  run(setting: Setting): Promise<Comparison[]>;
}

const THREE_DIGITS = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });

export function tableOf(title: string, comparisons: readonly Comparison[]): Table {
  return {
    title,
    columns: ['What', 'Figure', 'Against', 'Baseline', 'Ratio', 'Target', 'Met'],
    rows: comparisons.map(({ what, figure, against, baseline, unit, target }) => {
      const ratio = figure / baseline;
      const verdict = target ? [cell(target, 'x'), ratio <= target ? 'yes' : 'NO'] : ['', ''];
      const measured = [cell(figure, ` ${unit}`), against, cell(baseline, ` ${unit}`)];
      return [what, ...measured, cell(ratio, 'x'), ...verdict];
    }),
  };
}

function cell(value: number, suffix: string) {
  return { value, text: THREE_DIGITS.format(value) + suffix };
}
