// Editors and watchers that do as little as they can, since what they cost is added to a figure and
// to its baseline alike, and would flatter the ratio.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import WebSocket from 'ws';

const EDIT = `mutation ($id: ID!, $patch: AssumptionsInput!, $mutationId: String) {
  updateScenario(id: $id, patch: $patch, mutationId: $mutationId) { revision }
}`;

export const RESULTS = `
  revision
  premium { total periods { period onLevel trendYears trendFactor projected } }
  losses { total weightedAverage periods { period ultimate trendYears trendFactor projected } }
  indication { lossRatio permissibleLossRatio indicatedChange credibility credibilityWeightedChange }`;

const agent = new Agent({ keepAlive: true });
let edits = 0;

/** Selects a loss trend that was never selected before, and answers with the new revision. */
export function editTrend(url: string, id: string): Promise<number> {
  const patch = { lossTrend: { selected: 0.03 + ++edits / 1e8 } };
  const body = JSON.stringify({ query: EDIT, variables: { id, patch, mutationId: randomUUID() } });
  const options = { method: 'POST', agent, headers: { 'content-type': 'application/json' } };
  return new Promise<Buffer>((resolve, reject) => {
    request(`${url}/graphql`, options, (response) => response.once('data', resolve))
      .on('error', reject)
      .end(body);
  }).then(revisionIn);
}

/** A reply with errors starts with them, so it is never taken for a result. */
function revisionIn(bytes: Buffer): number {
  const start = bytes.toString('latin1', 0, 90);
  const revision = /\{"data":\{"\w+":\{"revision":(\d+)/.exec(start)?.[1];
  if (!revision) throw new Error(`Not a result: ${String(bytes)}`);
  return Number(revision);
}

export async function connect(url: string): Promise<WebSocket> {
  const socket = new WebSocket(url.replace('http', 'ws'), 'graphql-transport-ws');
  await once(socket, 'open');
  return socket;
}

/** A socket that watches a scenario, and the first frame that it was sent. */
export async function watch(url: string, id: string, fields = RESULTS) {
  const socket = await connect(`${url}/graphql`);
  const exchange = async (message: object) => {
    socket.send(JSON.stringify(message));
    return ((await once(socket, 'message')) as [Buffer])[0];
  };
  const query = `subscription ($id: ID!) { scenarioRecalculated(id: $id) { ${fields} } }`;
  await exchange({ type: 'connection_init' });
  const frame = await exchange({
    id: '1',
    type: 'subscribe',
    payload: { query, variables: { id } },
  });
  return { socket, frame: String(frame), revision: revisionIn(frame) };
}

/** Watchers of one scenario, all at the same revision, and a way to time an edit of it. */
export class Audience {
  readonly #edit: () => Promise<number>;
  readonly #rounds = new Map<number, Round>();

  constructor(sockets: readonly WebSocket[], revision: number, edit: () => Promise<number>) {
    this.#edit = edit;
    for (const socket of sockets) {
      let seen = revision;
      // A state that is skipped has arrived when a later one does.
      socket.on('message', (frame: Buffer) => {
        for (const latest = revisionIn(frame); seen < latest;) {
          const round = this.#roundOf(++seen);
          if (++round.reached === sockets.length) round.end(performance.now());
        }
      });
    }
  }

  /** Milliseconds from sending an edit until the last watcher has its results. */
  async timeEdit(): Promise<number> {
    const sent = performance.now();
    const revision = await this.#edit();
    const ended = await this.#roundOf(revision).ended;
    this.#rounds.delete(revision);
    return ended - sent;
  }

  #roundOf(revision: number): Round {
    const round = this.#rounds.get(revision) ?? new Round();
    this.#rounds.set(revision, round);
    return round;
  }
}

class Round {
  reached = 0;
  end!: (at: number) => void;
  readonly ended = new Promise<number>((resolve) => (this.end = resolve));
}
