import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { addressOf } from '../frame/address.ts';
import { graphql } from '../graphql.ts';
import { TextBox } from '../kit/field/text-box.tsx';
import { counted } from '../kit/format/format.ts';
import { showMoment } from '../kit/format/moment.ts';
import { EmptyState } from '../kit/layout/empty-state.tsx';
import { Badge, Problem } from '../kit/layout/notes.tsx';
import { Panel } from '../kit/layout/page.tsx';
import { Pager } from '../kit/layout/pager.tsx';
import { useFetched } from '../live/use-fetched.ts';
import { DeletedBooks } from './deleted-books.tsx';

const BOOKS = graphql(`
  query Books($search: String, $limit: Int!, $offset: Int!) {
    bookCount(search: $search)
    books(search: $search, limit: $limit, offset: $offset) {
      id
      name
      description
      role
      updatedAt
    }
  }
`);

/** All of Schedule P fits on one page, where the book last worked on can come first. */
const PAGE_SIZE = 1000;

export function BookList(): ReactNode {
  const [{ search, offset }, setAsked] = useState({ search: '', offset: 0 });
  const { data, problem, refetch } = useFetched(BOOKS, { search, offset, limit: PAGE_SIZE });

  // To the minute, so that the books of one import stay in the order of their names.
  const minute = (timestamp: string): string => timestamp.slice(0, 16);
  const books = data?.books.toSorted(
    (a, b) =>
      minute(b.updatedAt).localeCompare(minute(a.updatedAt)) || a.name.localeCompare(b.name),
  );

  return (
    <Panel>
      <div className="book-search">
        <TextBox
          autoFocus
          type="search"
          label="Search the books"
          hideLabel
          placeholder="Search by name"
          value={search}
          onChange={(search) => setAsked({ search, offset: 0 })}
        />
        <span className="soft figures" role="status">
          {data && counted(data.bookCount, 'book')}
        </span>
        <Pager
          offset={offset}
          limit={PAGE_SIZE}
          total={data?.bookCount ?? 0}
          onChange={(offset) => setAsked({ search, offset })}
        />
        <DeletedBooks onRestored={refetch} />
      </div>
      <Problem message={problem} />
      {books?.length === 0 ? (
        <EmptyState
          title={search ? 'No book has that name' : 'No books yet'}
          message={
            search
              ? 'Every word must be in the name.'
              : 'Drop a file, simulate a book, or start an empty one.'
          }
        />
      ) : (
        <ul className="book-list" aria-label="Books">
          {books?.map(({ id, name, description, role, updatedAt }) => (
            <li key={id}>
              <Link href={addressOf(id)}>
                <strong className="truncated">{name}</strong>
                {role === 'VIEWER' && <Badge>View only</Badge>}
                <time className="soft">{showMoment(updatedAt)}</time>
                {description && <span className="soft truncated">{description}</span>}
              </Link>
            </li>
          ))}
        </ul>
      )}
    </Panel>
  );
}
