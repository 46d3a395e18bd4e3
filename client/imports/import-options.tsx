import type { ReactNode } from 'react';
import { Field } from '../kit/field/field.tsx';
import { Select } from '../kit/field/select.tsx';
import { TEXT } from '../kit/format/format.ts';
import { Heading } from '../kit/layout/heading.tsx';
import { Notes } from '../kit/layout/notes.tsx';
import { inWords } from '../steps/units.ts';
import { plainly, type ImportOption, type Preview } from './upload.ts';

/** The dialog sets these itself. */
const NEVER_SHOWN = ['book', 'mapping'];
const FOR_NEW_BOOKS = ['bookName', 'yearEndMonth', 'splitBy'];

const LABELS = new Map([
  ['true', 'Yes'],
  ['false', 'No'],
  ['MDY', 'Month, day, year'],
  ['DMY', 'Day, month, year'],
  ['YMD', 'Year, month, day'],
  ['PAID_ALAE', 'Paid ALAE'],
  ['SCHEDULE_P', 'Schedule P'],
]);

interface Props {
  readonly preview: Preview;
  readonly intoBook: boolean;
  readonly options: Readonly<Record<string, string>>;
  readonly onChange: (options: Record<string, string>) => void;
}

/** The options that this file has raised come first: each guess, and each that settles a problem. */
export function ImportOptions({ preview, intoBook, options, onChange }: Props): ReactNode {
  const found = new Map(
    [...preview.notes, ...preview.problems].map(({ option }) => [option?.name, option?.value]),
  );
  const kinds = new Set(preview.tables.map(({ kind }) => kind ?? undefined));
  found.set('kind', kinds.size === 1 ? [...kinds][0] : undefined);
  if (preview.books.length === 1) found.set('bookName', preview.books[0]!.name);
  if (intoBook && (kinds.has('POLICIES') || kinds.has('CLAIMS'))) found.set('replace', 'false');

  const offered = preview.options.filter(
    ({ name }) => !NEVER_SHOWN.includes(name) && !(intoBook && FOR_NEW_BOOKS.includes(name)),
  );
  const isRaised = ({ name }: ImportOption): boolean => found.has(name) || name in options;

  function field({ name, description, choices }: ImportOption): ReactNode {
    const guess = found.get(name);
    const labelOf = (value: string): string => LABELS.get(value) ?? inWords(value);
    const binding = {
      label: inWords(name),
      hint: description,
      value: options[name],
      onChange(value: string | null) {
        const others = Object.entries(options).filter(([other]) => other !== name);
        onChange(Object.fromEntries(value === null ? others : [...others, [name, value]]));
      },
    };

    return choices.length === 0 ? (
      <Field key={name} {...binding} format={TEXT} placeholder={guess} />
    ) : (
      <Select<string | null>
        key={name}
        {...binding}
        blank={guess ? `${labelOf(guess)} (as found)` : 'Not set'}
        choices={choices.map((value) => ({ value, label: labelOf(value) }))}
      />
    );
  }

  return (
    <div className="import-options">
      <Heading title="How it is read" />
      {offered.filter(isRaised).map(field)}
      <Notes notes={preview.notes.map((note) => ({ message: plainly(note) }))} />
      <details>
        <summary>More options</summary>
        {offered.filter((option) => !isRaised(option)).map(field)}
      </details>
    </div>
  );
}
