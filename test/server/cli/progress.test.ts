import { expect, it, onTestFinished, vi } from 'vitest';
import { progressBar } from '../../../server/cli/progress.ts';

function drawnOn(stream: { isTTY: boolean }) {
  const write = vi.fn();
  const spy = vi.spyOn(process, 'stderr', 'get').mockReturnValue({ ...stream, write } as never);
  onTestFinished(() => spy.mockRestore());

  const bar = progressBar();
  bar.show('Reading', 0.5);
  bar.show('Reading', 0.501);
  bar.clear();
  return write.mock.calls.flat();
}

it('redraws one line of a terminal when it changes, and leaves it empty', () => {
  expect(drawnOn({ isTTY: true })).toEqual([
    '\r\x1b[K[##########..........]  50%  Reading',
    '\r\x1b[K',
  ]);
});

it('draws nothing into a pipe', () => {
  expect(drawnOn({ isTTY: false })).toEqual([]);
});
