import { useState, type ReactNode } from 'react';
import { graphql } from '../graphql.ts';
import { Button } from '../kit/control/button.tsx';
import { Dialog } from '../kit/control/dialog.tsx';
import { showMoment } from '../kit/format/moment.ts';
import { Listing } from '../kit/layout/listing.tsx';
import { useServer } from '../live/server.ts';
import { useFetched } from '../live/use-fetched.ts';

const DELETED_BOOKS = graphql(`
  query DeletedBooks {
    deletedBooks(limit: 1000) {
      id
      name
      deletedAt
      role
    }
  }
`);

const RESTORE_BOOK = graphql(`
  mutation RestoreBook($id: ID!) {
    restoreBook(id: $id) {
      id
    }
  }
`);

export function DeletedBooks({ onRestored }: { onRestored: () => void }): ReactNode {
  const { mutate } = useServer();
  const { data, refetch } = useFetched(DELETED_BOOKS, {});
  const [open, setOpen] = useState(false);
  const books = data?.deletedBooks.filter(({ role }) => role === 'OWNER') ?? [];
  if (books.length === 0) return null;

  async function restore(id: string): Promise<void> {
    setOpen(false);
    await mutate(RESTORE_BOOK, { id });
    refetch();
    onRestored();
  }

  return (
    <>
      <Button kind="quiet" onClick={() => setOpen(true)}>
        {`${books.length} deleted`}
      </Button>
      {open && (
        <Dialog title="Deleted books" onClose={() => setOpen(false)}>
          <Listing
            label="Deleted books"
            entries={books.map(({ id, name, deletedAt }) => ({
              key: id,
              title: name,
              detail: `Deleted ${showMoment(deletedAt)}`,
              controls: <Button onClick={() => void restore(id)}>Restore</Button>,
            }))}
          />
        </Dialog>
      )}
    </>
  );
}
