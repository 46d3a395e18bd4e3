import { lazy, useEffect, useState, type ReactNode } from 'react';
import { Link, Route, Switch } from 'wouter';
import { SignIn } from './accounts/sign-in.tsx';
import { BookFrame } from './frame/book-frame.tsx';
import { Boundary } from './frame/boundary.tsx';
import { Notices } from './frame/notices.tsx';
import { PlainFrame } from './frame/plain-frame.tsx';
import { graphql } from './graphql.ts';
import { Home } from './home/home.tsx';
import { EmptyState } from './kit/layout/empty-state.tsx';
import { Pending } from './kit/layout/progress.tsx';
import { useObserved } from './live/observable.ts';
import { problemOf, useServer } from './live/server.ts';
import { openSession, SessionContext, type Session } from './live/session.ts';

const AccountPage = lazy(() => import('./accounts/account-page.tsx'));
const UsersPage = lazy(() => import('./accounts/users-page.tsx'));

const VIEWER = graphql(`
  query Viewer {
    viewer {
      id
      name
      username
      admin
    }
  }
`);

const RETRY_MS = 2_000;

export function App(): ReactNode {
  const signedOut = useObserved(useServer().signedOut);
  const { session, problem } = useOpenedSession();

  if (signedOut) return <SignIn />;
  if (!session) return <Pending problem={problem} />;

  return (
    <SessionContext value={session}>
      <Boundary>
        <Switch>
          <Route path="/" component={Home} />
          <Route path="/books/:bookId/:step?">
            {({ bookId, step }) => <BookFrame key={bookId} bookId={bookId} slug={step} />}
          </Route>
          <Route path="/account" component={AccountPage} />
          <Route path="/users" component={UsersPage} />
          <Route>
            <PlainFrame title="Not found">
              <EmptyState
                title="There is no page here"
                message={<Link href="/">Go to the books</Link>}
              />
            </PlainFrame>
          </Route>
        </Switch>
      </Boundary>
      <Notices />
    </SessionContext>
  );
}

/** Asks who is here, until the server answers. */
function useOpenedSession(): { session?: Session; problem?: string } {
  const server = useServer();
  const [opened, setOpened] = useState<{ session?: Session; problem?: string }>({});

  useEffect(() => {
    if (opened.session) return undefined;
    let retry: number | undefined;
    const asking = server.client.query(VIEWER, {}).subscribe(({ data, error }) => {
      if (data) setOpened({ session: openSession(server, data.viewer) });
      else if (!server.signedOut.get())
        retry = window.setTimeout(
          () => setOpened({ problem: error && problemOf(error) }),
          RETRY_MS,
        );
    });

    return () => {
      asking.unsubscribe();
      window.clearTimeout(retry);
    };
  }, [server, opened]);

  return opened;
}
