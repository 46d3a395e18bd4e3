import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { Button } from '../kit/control/button.tsx';
import { Dialog } from '../kit/control/dialog.tsx';
import { counted } from '../kit/format/format.ts';
import { Problem } from '../kit/layout/notes.tsx';
import { Progress } from '../kit/layout/progress.tsx';
import { messageOf } from '../kit/refusal.ts';
import type { Named } from '../live/workbench.ts';
import { ImportOptions } from './import-options.tsx';
import { TableView } from './table-view.tsx';
import { plainly, type Imported, type Preview } from './upload.ts';
import { useUpload } from './use-upload.ts';

const STAGES = { SENDING: 'Sending', READING: 'Reading', SAVING: 'Saving' };

type Options = Readonly<Record<string, string>>;

interface Props {
  readonly file: File;
  /** Its place among several files. */
  readonly place: string | undefined;
  readonly book: Named | undefined;
  readonly initial: Options;
  /** With nothing, the file was skipped. */
  readonly onNext: (imported?: Imported) => void;
  readonly onClose: () => void;
}

/** One file's preview, made again after each correction, and then its import. */
export function FileImport({ file, place, book, initial, onNext, onClose }: Props): ReactNode {
  const { progress, start, stop } = useUpload();
  const [options, setOptions] = useState(initial);
  const [mapping, setMapping] = useState<ReadonlyMap<string, string>>(new Map());
  const [answer, setAnswer] = useState<{ preview?: Preview; problem?: string }>({});
  const { preview, problem } = answer;

  const corrected = [...mapping].map(([header, field]) => ({ header, field }));
  const parameters = {
    ...options,
    ...(book && { book: book.id }),
    ...(corrected.length > 0 && { mapping: JSON.stringify(corrected) }),
  };

  const fetchPreview = useEffectEvent(() =>
    start<{ preview: Preview }>(file, { ...parameters, preview: 'true' }),
  );
  useEffect(() => {
    let wanted = true;
    fetchPreview().then(
      (fresh) => wanted && setAnswer(fresh),
      (error) => wanted && setAnswer((old) => ({ ...old, problem: messageOf(error) })),
    );
    return () => void (wanted = false);
  }, [options, mapping]);

  async function importFile(): Promise<void> {
    const { books, notes } = await start<Imported>(file, parameters);
    const seen = new Set(preview?.notes.map(({ message }) => message));
    onNext({ books, notes: notes.filter(({ message }) => !seen.has(message)) });
  }

  const ready = preview?.problems.length === 0 && !problem && !progress;
  return (
    <Dialog
      size="large"
      title={`Import ${file.name}`}
      description={[place, destinationOf(book, preview)].filter(Boolean).join(' · ')}
      submit={{ label: 'Import', disabled: !ready, staysOpen: true, run: importFile }}
      footer={
        progress ? (
          <Progress label={STAGES[progress.stage]} share={progress.share} onCancel={stop} />
        ) : (
          <div className="toolbar">
            {problem && <Button onClick={() => setOptions({ ...options })}>Try again</Button>}
            {place && <Button onClick={() => onNext()}>Skip this file</Button>}
          </div>
        )
      }
      onClose={onClose}
    >
      <Problem message={problem ?? preview?.problems.map(plainly).join('\n')} />
      {preview && (
        <div className="import-preview">
          <div className="stack">
            {preview.tables.map((table) => (
              <TableView
                key={`${table.sheet} ${table.range}`}
                table={table}
                onMap={(header, field) => setMapping(new Map(mapping).set(header, field))}
              />
            ))}
          </div>
          <ImportOptions
            preview={preview}
            intoBook={book !== undefined}
            options={options}
            onChange={setOptions}
          />
        </div>
      )}
    </Dialog>
  );
}

function destinationOf(book: Named | undefined, preview: Preview | undefined): string {
  if (book) return `Into ${book.name}`;
  const [first, ...others] = preview?.books ?? [];
  if (!first) return 'Nothing is stored until you import';
  if (others.length === 0) return `Makes the book ${first.name}`;
  return `Makes ${counted(others.length + 1, 'book')}: ${first.name} and others`;
}
