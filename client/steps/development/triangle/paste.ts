import { useEffect, useEffectEvent } from 'react';
import { pastedFile } from '../../../imports/pasted.ts';
import { fromClipboardText } from '../../../kit/grid/table-text.ts';
import { useWorkbench } from '../../../live/workbench.ts';
import type { View } from '../view.ts';

const YEAR = /\b(19|20)\d\d/;

/** Whether a copied range has a row of ages above and a column of origins beside its numbers. */
export function hasHeaders([top = [], second = []]: readonly string[][]): boolean {
  const corner = top[0]?.trim() ?? '';
  if (second.length < 2) return false;
  return corner === '' ? YEAR.test(second[0]!) : /^\p{L}/u.test(corner);
}

export interface Target extends Pick<View, 'measure' | 'basis'> {
  readonly incremental: boolean;
}

/** Sends a whole pasted triangle to the importer, which shows how it reads it before storing it. */
export function useImportPasted(): (text: string, target?: Target) => void {
  const { openImport } = useWorkbench();
  return (text, target) =>
    openImport({
      files: [pastedFile(text)],
      options: {
        kind: 'TRIANGLE',
        ...(target && { measure: target.measure, basis: target.basis }),
        ...(target?.incremental && { incremental: 'true' }),
      },
    });
}

/** Takes a table that is pasted anywhere on the screen but into a grid, a field or a dialog. */
export function usePasteAnywhere(): void {
  const { readOnly } = useWorkbench();
  const importPasted = useImportPasted();

  const onPaste = useEffectEvent((event: ClipboardEvent) => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const isTaken = document.activeElement?.closest('input, textarea, dialog, [role=grid]');
    const block = fromClipboardText(text);
    if (!readOnly && !isTaken && block.some((line) => line.length > 1)) importPasted(text);
  });
  useEffect(() => {
    const listener = (event: ClipboardEvent): void => onPaste(event);
    document.addEventListener('paste', listener);
    return () => document.removeEventListener('paste', listener);
  }, []);
}
