import type { ReactNode } from 'react';
import { Link, Redirect, useSearchParams } from 'wouter';
import { EmptyState } from '../kit/layout/empty-state.tsx';
import { Pending } from '../kit/layout/progress.tsx';
import { useLiveBook } from '../live/use-live.ts';
import { STEPS } from '../steps/registry.ts';
import { addressOf, inScenario, REPORT } from './address.ts';
import { BookDesk } from './book-desk.tsx';
import { PlainFrame } from './plain-frame.tsx';
import { OPEN_BOOK } from './queries.ts';

interface Props {
  readonly bookId: string;
  readonly slug: string | undefined;
}

/** Opens the book, and completes an address that names no step or no scenario. */
export function BookFrame({ bookId, slug }: Props): ReactNode {
  const { data: book, problem } = useLiveBook(OPEN_BOOK, bookId);
  const [search] = useSearchParams();

  if (problem)
    return (
      <PlainFrame title="Not found">
        <EmptyState title="This book cannot be opened" message={problem}>
          <Link href="/">Go to the books</Link>
        </EmptyState>
      </PlainFrame>
    );
  if (!book) return <Pending />;

  const asked = search.get('scenario');
  const scenario = book.scenarios.find(({ id }) => asked === null || id === asked) ?? null;
  const known = slug === REPORT || STEPS.some((step) => step.slug === slug);
  const step = known ? slug! : STEPS[0]!.slug;
  const complete = known && (asked !== null || !scenario);

  return (
    <>
      {!complete && (
        <Redirect
          replace
          href={
            known
              ? inScenario(search, scenario?.id)
              : addressOf(bookId, step, asked ?? scenario?.id)
          }
        />
      )}
      <BookDesk
        book={book}
        scenario={scenario}
        scenarioMissing={asked !== null && !scenario}
        slug={step}
      />
    </>
  );
}
