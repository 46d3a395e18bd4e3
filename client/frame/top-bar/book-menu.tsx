import { ChevronDown, Download, Pencil, Trash2, Upload, UserPlus } from 'lucide-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { graphql } from '../../graphql.ts';
import { Dialog } from '../../kit/control/dialog.tsx';
import { Menu } from '../../kit/control/menu.tsx';
import { TextBox } from '../../kit/field/text-box.tsx';
import { useServer } from '../../live/server.ts';
import { useSession } from '../../live/session.ts';
import { useEdits } from '../../live/use-edits.ts';
import { useWorkbench } from '../../live/workbench.ts';
import { NameDialog } from '../name-dialog.tsx';
import type { OpenBook } from '../queries.ts';

const ShareDialog = lazy(() => import('../../accounts/share-dialog.tsx'));

const DELETE_BOOK = graphql(`
  mutation DeleteBook($id: ID!) {
    deleteBook(id: $id)
  }
`);

export function BookMenu({ book }: { book: OpenBook }): ReactNode {
  const { readOnly, openImport } = useWorkbench();
  const { viewer } = useSession();
  const { mutate } = useServer();
  const [, navigate] = useLocation();
  const [dialog, setDialog] = useState<'rename' | 'share' | 'delete'>();
  const close = (): void => setDialog(undefined);
  const owner = book.role === 'OWNER';

  async function remove(): Promise<void> {
    await mutate(DELETE_BOOK, { id: book.id });
    navigate('/');
  }

  function exportBook(): void {
    const href = `/api/books/${book.id}/export`;
    Object.assign(document.createElement('a'), { href, download: '' }).click();
  }

  return (
    <div className="book-menu">
      <Menu
        label={`Book: ${book.name}`}
        kind="quiet"
        groups={[
          [
            !readOnly && { label: 'Import a file…', icon: Upload, run: () => openImport() },
            { label: 'Export the book', icon: Download, run: exportBook },
            !readOnly && { label: 'Rename…', icon: Pencil, run: () => setDialog('rename') },
            viewer.username !== null && {
              label: owner ? 'Share…' : 'Who has access…',
              icon: UserPlus,
              run: () => setDialog('share'),
            },
          ],
          [
            owner && {
              label: 'Delete the book…',
              icon: Trash2,
              danger: true,
              run: () => setDialog('delete'),
            },
          ],
        ]}
      >
        <strong className="truncated">{book.name}</strong>
        <ChevronDown />
      </Menu>
      {dialog === 'rename' && <RenameBook book={book} onClose={close} />}
      <Suspense>{dialog === 'share' && <ShareDialog book={book} onClose={close} />}</Suspense>
      {dialog === 'delete' && (
        <Dialog
          title={`Delete ${book.name}?`}
          description="Its scenarios go with it, for everyone. It can be restored from the list of deleted books."
          submit={{ label: 'Delete', danger: true, run: remove }}
          onClose={close}
        />
      )}
    </div>
  );
}

function RenameBook({ book, onClose }: { book: OpenBook; onClose: () => void }): ReactNode {
  const { editBook } = useEdits();
  const [description, setDescription] = useState<string>();

  return (
    <NameDialog
      title="Rename the book"
      verb="Save"
      suggested={book.name}
      onName={(name) => editBook({ name, description: description === '' ? null : description })}
      onClose={onClose}
    >
      <TextBox
        label="Description"
        lines={3}
        value={description ?? book.description ?? ''}
        onChange={setDescription}
      />
    </NameDialog>
  );
}
