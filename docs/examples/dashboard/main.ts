// A live table of indications. The address may end in #server=URL&token=TOKEN.
import { createClient as createSocket } from 'graphql-ws';
import { Client, gql, subscriptionExchange } from 'urql';

interface Scenarios {
  books: { name: string; scenarios: { id: string }[] }[];
}
interface Recalculated {
  scenarioRecalculated: { name: string; indication: { indicatedChange: number } | null };
}

const SCENARIOS = gql<Scenarios>`
  {
    books(limit: 1000) {
      name
      scenarios {
        id
      }
    }
  }
`;
const INDICATION = gql<Recalculated>`
  subscription ($id: ID!) {
    scenarioRecalculated(id: $id) {
      name
      indication {
        indicatedChange
      }
    }
  }
`;
/** A socket carries 100 subscriptions. */
const MOST_ROWS = 100;
const PERCENT = new Intl.NumberFormat('en-US', {
  style: 'percent',
  signDisplay: 'always',
  minimumFractionDigits: 1,
});

const settings = new URLSearchParams(location.hash.slice(1));
const url = `${settings.get('server') ?? 'http://127.0.0.1:4000'}/graphql`;
const status = document.querySelector('[role=status]')!;

const notSignedIn = (event: unknown): boolean => (event as CloseEvent).code === 4403;

const socket = createSocket({
  url: url.replace(/^http/, 'ws'),
  connectionParams: settings.has('token')
    ? { authorization: `Bearer ${settings.get('token')}` }
    : {},
  // Left alone, graphql-ws gives up after five tries. Each stream restarts with the present state.
  retryAttempts: Infinity,
  shouldRetry: (event) => !notSignedIn(event),
  retryWait: () => new Promise((resume) => setTimeout(resume, 1000)),
  on: {
    connected: () => (status.textContent = 'Live'),
    closed: (event) =>
      (status.textContent = notSignedIn(event) ? 'A valid token is needed' : 'Offline'),
  },
  lazy: false,
  onNonLazyError: console.error,
});

const client = new Client({
  url,
  exchanges: [
    subscriptionExchange({
      // Queries can travel over the socket too. Only mutations need HTTP.
      enableAllOperations: true,
      forwardSubscription: (request) => ({
        subscribe: (sink) => ({
          unsubscribe: socket.subscribe({ ...request, query: request.query! }, sink),
        }),
      }),
    }),
  ],
});

function addRow({ book, id }: { book: string; id: string }): void {
  const row = document.querySelector('tbody')!.insertRow();
  const [bookCell, nameCell, changeCell] = [row.insertCell(), row.insertCell(), row.insertCell()];
  bookCell.textContent = book;

  client.subscription(INDICATION, { id }).subscribe(({ data, error }) => {
    const indication = data?.scenarioRecalculated.indication;
    if (data) nameCell.textContent = data.scenarioRecalculated.name;
    changeCell.textContent = indication
      ? PERCENT.format(indication.indicatedChange)
      : (error?.graphQLErrors[0]?.message ?? '');
  });
}

client.query(SCENARIOS, {}).then(({ data }) => {
  const rows = data?.books.flatMap(({ name, scenarios }) =>
    scenarios.map(({ id }) => ({ book: name, id })),
  );
  rows?.slice(0, MOST_ROWS).forEach(addRow);
});
