import { MessageSquare, MessageSquareText } from 'lucide-react';
import { use, useState, type ReactNode } from 'react';
import { Button } from '../control/button.tsx';
import { Dialog } from '../control/dialog.tsx';
import { SurroundingsContext } from '../surroundings.ts';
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
  const [draft, setDraft] = useState<{ text: string; save: Rationale['save'] }>();
  if (readOnly && !rationale.text) return null;

  return (
    <>
      <Button
        icon={rationale.text ? MessageSquareText : MessageSquare}
        label={`Rationale for ${subject}`}
        data-written={Boolean(rationale.text)}
        onClick={() => setDraft({ text: rationale.text ?? '', save: rationale.save })}
      />
      {draft && (
        <Dialog
          title={`Rationale for ${subject}`}
          description="It is kept with the scenario, and shown in its exhibits and sign-offs."
          submit={
            readOnly
              ? undefined
              : { label: 'Save', run: () => draft.save(draft.text.trim() || null) }
          }
          onClose={() => setDraft(undefined)}
        >
          <TextBox
            label="Why this selection?"
            lines={5}
            readOnly={readOnly}
            value={draft.text}
            onChange={(text) => setDraft({ ...draft, text })}
          />
        </Dialog>
      )}
    </>
  );
}
