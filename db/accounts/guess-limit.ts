import RateLimiterMemory from 'rate-limiter-flexible/lib/RateLimiterMemory.js';
import { Failure } from '../../actuarial/failure.ts';
import { counted } from '../../actuarial/phrases.ts';

export interface Guess {
  readonly username: string;
  /** Where it came from: a network address, or a session. */
  readonly source: string;
}

/** Runs a password check, unless too many like it have failed. */
export type GuessLimit = (guess: Guess, check: () => Promise<boolean>) => Promise<boolean>;

const WINDOW_SECONDS = 15 * 60;

/** The narrowest comes first, so that one source cannot use up a user's whole allowance. */
const ALLOWANCES = [
  { failures: 10, key: ({ username, source }: Guess) => `${source} ${username}` },
  { failures: 100, key: ({ source }: Guess) => source },
  { failures: 100, key: ({ username }: Guess) => username },
];

export function guessLimit(): GuessLimit {
  const counters = ALLOWANCES.map(({ failures, key }) => ({
    key,
    limiter: new RateLimiterMemory({ points: failures, duration: WINDOW_SECONDS }),
  }));

  return async (guess, check) => {
    // A guess is counted before it is checked, so that many sent at once cannot all slip through.
    const charged = [];
    for (const counter of counters) {
      const { consumedPoints, msBeforeNext } = await counter.limiter.penalty(counter.key(guess));
      charged.push(counter);
      if (consumedPoints <= counter.limiter.points) continue;
      await refund(charged, guess);
      throw tooManyGuesses(Math.ceil(msBeforeNext / 1000));
    }

    const right = await check();
    if (right) await refund(charged, guess);
    return right;
  };

  async function refund(charged: typeof counters, guess: Guess): Promise<void> {
    for (const { limiter, key } of charged) {
      const { consumedPoints } = await limiter.reward(key(guess));
      if (consumedPoints <= 0) await limiter.delete(key(guess));
    }
  }
}

function tooManyGuesses(retryAfterSeconds: number): Failure {
  const wait = counted(Math.ceil(retryAfterSeconds / 60), 'minute');
  return new Failure('LIMIT_EXCEEDED', `Too many wrong passwords. Try again in ${wait}.`, {
    retryAfterSeconds,
  });
}
