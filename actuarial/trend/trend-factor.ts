/** How an annual rate r becomes a factor for t years: `(1 + r) ^ t`, `exp(r t)` or `1 + r t`. */
export const COMPOUNDINGS = ['ANNUAL', 'CONTINUOUS', 'LINEAR'] as const;
export type Compounding = (typeof COMPOUNDINGS)[number];
