import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { addressOf } from '../frame/address.ts';
import { NameDialog } from '../frame/name-dialog.tsx';
import { graphql } from '../graphql.ts';
import { NumberField } from '../kit/field/field.tsx';
import { Select } from '../kit/field/select.tsx';
import { WHOLE } from '../kit/format/format.ts';
import { MONTH_CHOICES } from '../kit/format/read-date.ts';
import { Fields } from '../kit/layout/page.tsx';
import { useServer } from '../live/server.ts';

const CREATE_BOOK = graphql(`
  mutation CreateBook($input: BookInput!) {
    createBook(input: $input) {
      id
    }
  }
`);

export function NewBookDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { mutate } = useServer();
  const [, navigate] = useLocation();
  const [term, setTerm] = useState<number | null>(12);
  const [yearEndMonth, setYearEndMonth] = useState(12);

  async function create(name: string): Promise<void> {
    const input = { name, yearEndMonth, policyTermMonths: term ?? undefined };
    const { createBook } = await mutate(CREATE_BOOK, { input });
    navigate(addressOf(createBook.id));
  }

  return (
    <NameDialog title="New book" verb="Create" onName={create} onClose={onClose}>
      <Fields>
        <NumberField
          label="Policy term, in months"
          format={WHOLE}
          value={term}
          onChange={setTerm}
          placeholder="12"
        />
        <Select
          label="Years end in"
          choices={MONTH_CHOICES}
          value={yearEndMonth}
          onChange={setYearEndMonth}
        />
      </Fields>
    </NameDialog>
  );
}
