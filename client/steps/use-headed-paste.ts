import { pastedFile } from '../imports/pasted.ts';
import { useWorkbench } from '../live/workbench.ts';

type PasteHandler = (block: string[][], at: unknown, text: string) => boolean;

/**
 * A grid's `onPaste`. A range that brings its own headings may have its columns in any order, so
 * it goes to the import dialog, which reads them.
 */
export function useHeadedPaste(options: Readonly<Record<string, string>>): PasteHandler {
  const { openImport } = useWorkbench();

  return ([first = [], ...rest], _, text) => {
    const hasFigure = (line: string[]): boolean => line.some((cell) => /\d/.test(cell));
    const headed = first.length > 1 && !hasFigure(first) && rest.some(hasFigure);
    if (headed) openImport({ files: [pastedFile(text)], options });
    return headed;
  };
}
