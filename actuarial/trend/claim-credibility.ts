/** Claims enough for the observed frequency to be within 5% of the true one, 90% of the time. */
export const FULL_CREDIBILITY_CLAIMS = 1082;

/** The square-root rule of classical credibility. */
export function claimCredibility(claims: number): number {
  return Math.min(1, Math.sqrt(Math.max(0, claims) / FULL_CREDIBILITY_CLAIMS));
}
