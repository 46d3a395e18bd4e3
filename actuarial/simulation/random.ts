import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** The next of a seed's numbers, from 0 up to but not including 1. */
export type Random = () => number;

export function seededRandom(seed: number): Random {
  const generator = xoroshiro128plus(seed);
  // Neighbouring seeds start with nearly the same numbers, until they are far down the stream.
  generator.jump();
  return () => uniformFloat64(generator);
}

export function drawExponential(random: Random, mean: number): number {
  return -mean * Math.log(1 - random());
}

/** `variation` is the standard deviation over the mean. The normal draw is Box and Muller's. */
export function drawLognormal(random: Random, mean: number, variation: number): number {
  const variance = Math.log(1 + variation ** 2);
  const normal = Math.sqrt(drawExponential(random, 2)) * Math.cos(2 * Math.PI * random());
  return mean * Math.exp(Math.sqrt(variance) * normal - variance / 2);
}

/** A position in `shares`, which add up to 1. */
export function drawPosition(random: Random, shares: readonly number[]): number {
  let left = random();
  let position = 0;
  while (position < shares.length - 1 && (left -= shares[position]!) >= 0) position++;
  return position;
}
