import { afterEach, expect, it, vi } from 'vitest';
import { guessLimit } from '../../../db/accounts/guess-limit.ts';

const wrong = async () => false;
const right = async () => true;
const ann = { username: 'ann', source: 'desk' };

afterEach(() => vi.useRealTimers());

it('checks only ten of the guesses that one source sends at once', async () => {
  const limit = guessLimit();
  const check = vi.fn(wrong);
  await Promise.allSettled(Array.from({ length: 30 }, () => limit(ann, check)));
  expect(check).toHaveBeenCalledTimes(10);
});

it('refuses even the right password after ten wrong ones, for a quarter of an hour', async () => {
  vi.useFakeTimers();
  const limit = guessLimit();
  for (let i = 0; i < 10; i++) await limit(ann, wrong);
  await expect(limit(ann, right)).rejects.toMatchObject({ details: { retryAfterSeconds: 900 } });

  vi.advanceTimersByTime(900_000);
  expect(await limit(ann, right)).toBe(true);
});

it('does not count right passwords', async () => {
  const limit = guessLimit();
  for (let i = 0; i < 200; i++) expect(await limit(ann, right)).toBe(true);
});

it('does not let one source lock a user out everywhere', async () => {
  const limit = guessLimit();
  for (let i = 0; i < 200; i++) await limit(ann, wrong).catch(() => undefined);
  expect(await limit({ ...ann, source: 'laptop' }, right)).toBe(true);
});

it.each(['username', 'source'])('allows 100 guesses, however the %s varies', async (part) => {
  const limit = guessLimit();
  for (let i = 0; i < 100; i++) await limit({ ...ann, [part]: `${i}` }, wrong);
  await expect(limit(ann, right)).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
});
