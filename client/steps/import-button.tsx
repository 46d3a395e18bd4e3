import { Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../kit/control/button.tsx';
import { useWorkbench, type ImportRequest } from '../live/workbench.ts';

export function ImportButton({ options }: Pick<ImportRequest, 'options'>): ReactNode {
  const { openImport } = useWorkbench();
  return (
    <Button kind="primary" icon={Upload} edits onClick={() => openImport({ options })}>
      Import a file
    </Button>
  );
}
