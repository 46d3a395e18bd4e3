import { Download, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, LinkButton } from '../../kit/control/button.tsx';
import { useWorkbench } from '../../live/workbench.ts';

/** Under an empty table: what it is for, and how to fill it. `kind` is a kind of import. */
export function Bring({ kind, children }: { kind: string; children: ReactNode }): ReactNode {
  const { openImport } = useWorkbench();
  return (
    <div className="bring screen-only">
      <p className="soft">{children}</p>
      <Button icon={Upload} edits onClick={() => openImport({ options: { kind } })}>
        Import
      </Button>
      <LinkButton
        kind="quiet"
        icon={Download}
        href={`/api/templates/${kind.toLowerCase()}.csv`}
        download
      >
        Template
      </LinkButton>
    </div>
  );
}
