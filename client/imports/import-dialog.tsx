import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { addressOf } from '../frame/address.ts';
import { Dialog } from '../kit/control/dialog.tsx';
import { counted } from '../kit/format/format.ts';
import { useSession } from '../live/session.ts';
import type { ImportRequest, Named } from '../live/workbench.ts';
import { DropZone } from './file-drop.tsx';
import { FileImport } from './file-import.tsx';
import { Templates } from './templates.tsx';
import type { Imported } from './upload.ts';

interface Props {
  /** Left out, the files make new books. */
  readonly book?: Named;
  readonly request: ImportRequest;
  readonly onClose: () => void;
}

/** Takes files one at a time. Those dropped together go into the book that the first one makes. */
export default function ImportDialog({ book, request, onClose }: Props): ReactNode {
  const { notify } = useSession();
  const [, navigate] = useLocation();
  const [files, setFiles] = useState(request.files ?? []);
  const [at, setAt] = useState(0);
  const [made, setMade] = useState<Named>();
  const file = files[at];

  function finish(opening = made): void {
    onClose();
    if (opening) navigate(addressOf(opening.id));
  }

  function next(imported?: Imported): void {
    const books = imported?.books ?? [];
    const latest = !book && books.length === 1 ? books[0] : made;
    if (imported) notify({ message: describe(file!, imported) });

    setMade(latest);
    if (at + 1 < files.length) setAt(at + 1);
    else finish(latest);
  }

  if (!file)
    return (
      <Dialog
        title={book ? `Import into ${book.name}` : 'Import'}
        closeLabel="Cancel"
        onClose={onClose}
      >
        <DropZone label="Drop to preview" onFiles={setFiles} />
        <Templates />
      </Dialog>
    );

  return (
    <FileImport
      key={at}
      file={file}
      place={files.length > 1 ? `File ${at + 1} of ${files.length}` : undefined}
      book={book ?? made}
      initial={request.options ?? {}}
      onNext={next}
      onClose={() => finish()}
    />
  );
}

/** The guesses were read in the preview. What only the import itself can know is told now. */
function describe(file: File, { books, notes }: Imported): string {
  const target = books.length === 1 ? books[0]!.name : counted(books.length, 'book');
  return [`Imported ${file.name} into ${target}.`, ...notes.map(({ message }) => message)].join(
    ' ',
  );
}
