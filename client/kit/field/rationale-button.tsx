import { MessageSquare, MessageSquareText } from 'lucide-react';
import { use, useState, type ReactNode } from 'react';
import { Button } from '../control/button.tsx';
import { Dialog } from '../control/dialog.tsx';
import { SurroundingsContext, useTyping } from '../surroundings.ts';
import type { Rationale } from './binding.ts';
import { TextBox } from './text-box.tsx';

interface Props {
  /** What the rationale is for: "Selected factors". */
  readonly subject: string;
  readonly rationale: Rationale;
}

/** Opens the written reason for a selection. */
export function RationaleButton({ subject, rationale }: Props): ReactNode {
  const { readOnly } = use(SurroundingsContext);
  const [draft, setDraft] = useState<string>();
  useTyping(draft !== undefined);
  if (readOnly && !rationale.text) return null;

  return (
    <>
      <Button
        icon={rationale.text ? MessageSquareText : MessageSquare}
        label={`Rationale for ${subject}`}
        data-written={Boolean(rationale.text)}
        onClick={() => setDraft(rationale.text ?? '')}
      />
      {draft !== undefined && (
        <Dialog
          title={`Rationale for ${subject}`}
          description="It is kept with the scenario, and shown in its exhibits and sign-offs."
          submit={readOnly ? undefined : { label: 'Save', run: () => rationale.save(draft.trim()) }}
          onClose={() => setDraft(undefined)}
        >
          <TextBox
            label="Why this selection?"
            lines={5}
            readOnly={readOnly}
            value={draft}
            onChange={setDraft}
          />
        </Dialog>
      )}
    </>
  );
}
