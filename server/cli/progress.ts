import { printable } from './table.ts';

export interface ProgressBar {
  /** `share` runs from 0 to 1. */
  show(label: string, share: number): void;
  clear(): void;
}

const BAR_WIDTH = 20;
const ERASE_LINE = '\r\x1b[K';

/** A bar on the terminal's last line. It draws nothing into a file or a pipe. */
export function progressBar(): ProgressBar {
  const terminal = process.stderr;
  let shown = '';

  function draw(line: string): void {
    if (!terminal.isTTY || line === shown) return;
    shown = line;
    terminal.write(ERASE_LINE + line.slice(0, (terminal.columns || 80) - 1));
  }

  return {
    show(label, share) {
      const bar = '#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '.');
      const percent = String(Math.round(share * 100)).padStart(3);
      draw(`[${bar}] ${percent}%  ${printable(label).replaceAll('\n', ' ')}`);
    },
    clear: () => draw(''),
  };
}
