import { Plus } from 'lucide-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { PlainFrame } from '../frame/plain-frame.tsx';
import { DropZone } from '../imports/file-drop.tsx';
import { Templates } from '../imports/templates.tsx';
import { Button } from '../kit/control/button.tsx';
import { Page, Panel, Stack } from '../kit/layout/page.tsx';
import { BookList } from './book-list.tsx';
import { Examples } from './examples.tsx';
import { NewBookDialog } from './new-book-dialog.tsx';
import './home.css';

const ImportDialog = lazy(() => import('../imports/import-dialog.tsx'));

export function Home(): ReactNode {
  const [creating, setCreating] = useState(false);
  const [files, setFiles] = useState<File[]>();
  const [imports, setImports] = useState(0);

  function endImport(): void {
    setFiles(undefined);
    setImports(imports + 1);
  }

  return (
    <PlainFrame title="Books">
      <Page
        title="Books"
        lead="A book holds one line's data, and the rate reviews worked on it."
        actions={
          <Button kind="primary" icon={Plus} onClick={() => setCreating(true)}>
            New book
          </Button>
        }
      >
        <div className="home">
          <BookList key={imports} />
          <Stack>
            <Panel title="Start from your files">
              <DropZone
                label="Drop to make a book"
                onFiles={(dropped) => setFiles(files ?? dropped)}
              />
              <Templates />
            </Panel>
            <Examples />
          </Stack>
        </div>
      </Page>
      {creating && <NewBookDialog onClose={() => setCreating(false)} />}
      <Suspense>{files && <ImportDialog request={{ files }} onClose={endImport} />}</Suspense>
    </PlainFrame>
  );
}
