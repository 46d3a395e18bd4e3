import { Pencil } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { graphql, type FragmentOf, type Schema } from '../../graphql.ts';
import { Button } from '../../kit/control/button.tsx';
import { Dialog } from '../../kit/control/dialog.tsx';
import { DateField, Field, NumberField } from '../../kit/field/field.tsx';
import { Select } from '../../kit/field/select.tsx';
import { TextBox } from '../../kit/field/text-box.tsx';
import { choicesOf, NUMBER, TEXT, WHOLE, type Format } from '../../kit/format/format.ts';
import { Fields, Panel } from '../../kit/layout/page.tsx';
import { useTyping } from '../../kit/surroundings.ts';
import { pathOf } from '../../live/field-path.ts';
import { useEdits } from '../../live/use-edits.ts';

export const SETTINGS = graphql(`
  fragment BookSettings on Book {
    description
    policyTermMonths
    dayCount
    yearEndMonth
    valuationDate
    earningPattern
  }
`);

type Book = FragmentOf<typeof SETTINGS>;

const DAY_COUNTS = choicesOf<Schema<'DayCount'>>({ MONTHS: 'Equal months', DAYS: 'Actual days' });

const MONTH_NAME = new Intl.DateTimeFormat('en-US', { month: 'long' });
const MONTHS = Array.from({ length: 12 }, (_, at) => ({
  value: at + 1,
  label: MONTH_NAME.format(new Date(2000, at)),
}));

/** Numbers in a line, as typed or as a row or column pasted from Excel. */
const SHARES: Format<string> = {
  ...TEXT,
  read: (text, origin) =>
    text
      .split(/[\s;,]+/)
      .filter(Boolean)
      .flatMap((share) => NUMBER.read(share, origin) ?? [])
      .join(', '),
};

export function Settings({ book }: { book: Book }): ReactNode {
  const { editBook } = useEdits();

  function setting<Name extends Exclude<keyof Book, 'description' | 'earningPattern'>>(
    name: Name,
  ): { path: string; value: Book[Name]; onChange: (value: Book[Name] | null) => unknown } {
    return {
      path: pathOf('settings', name),
      value: book[name],
      onChange: (value) => editBook({ [name]: value }),
    };
  }

  return (
    <Panel title="Settings">
      <Fields>
        <NumberField
          label="Policy term"
          hint="months"
          format={WHOLE}
          {...setting('policyTermMonths')}
        />
        <DateField
          label="Valuation date"
          hint="the data is as of its end"
          {...setting('valuationDate')}
        />
        <Select label="Years end in" choices={MONTHS} {...setting('yearEndMonth')} />
        <Select label="Ledger earns by" choices={DAY_COUNTS} {...setting('dayCount')} />
        <Field
          label="Earning pattern"
          hint="by equal slices of term, as 0.1, 0.3, 0.6"
          format={SHARES}
          placeholder="even"
          path="settings/earningPattern"
          value={book.earningPattern?.join(', ')}
          onChange={(shares) =>
            editBook({ earningPattern: shares ? shares.split(', ').map(Number) : null })
          }
        />
      </Fields>
    </Panel>
  );
}

export function Description({ text }: { text: string | null }): ReactNode {
  const { editBook } = useEdits();
  const [draft, setDraft] = useState<string>();
  useTyping(draft !== undefined);

  return (
    <Panel
      title="About this book"
      actions={
        <Button
          icon={Pencil}
          label="Edit the description"
          edits
          onClick={() => setDraft(text ?? '')}
        />
      }
    >
      <p className={text ? 'book-description' : 'soft'}>
        {text ?? 'Nothing is said yet of where its data came from.'}
      </p>
      {draft !== undefined && (
        <Dialog
          title="About this book"
          submit={{ label: 'Save', run: () => editBook({ description: draft.trim() || null }) }}
          onClose={() => setDraft(undefined)}
        >
          <TextBox label="Description" lines={8} value={draft} onChange={setDraft} />
        </Dialog>
      )}
    </Panel>
  );
}
