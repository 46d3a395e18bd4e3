// What `onlevel/actuarial` exports. Each function checks plain input, as the API does for its
// callers, and hands it to the method that the server uses. See docs/library.md.

export { bookOf, type BookInput } from './library/book-of.ts';
export { averagePremium, exposures, inForce, onLevelFactors } from './library/premium.ts';
export { development, triangle } from './library/losses.ts';
export { calendarTrend, fitTrend, series } from './library/trend.ts';
export { type AssumptionsInput, growthCheck, review, simulate } from './library/review.ts';
export { growthAdjustments, impliedDecay } from './losses/growth/emergence.ts';
export { linkRatios } from './losses/triangle/triangle.ts';
export { componentOf } from './trend/loss-series.ts';
export { Failure, type FailureCode } from './failure.ts';

export type { Book } from './book/book.ts';
export type { GrowthCheck } from './comparison/growth-check.ts';
export type { Exhibits } from './indication/exhibits.ts';
export type { Development } from './losses/development/development.ts';
export type { Triangle } from './losses/triangle/triangle.ts';
export type { Note } from './note.ts';
export type { ExposurePeriod } from './premium/exposure-table.ts';
export type { InForce } from './premium/in-force.ts';
export type { OnLevelFactor } from './premium/on-level-factor.ts';
export type { Simulation } from './simulation/simulate.ts';
export type { CalendarTrend } from './trend/calendar-trend.ts';
export type { TrendFit } from './trend/fit.ts';
export type { Series } from './trend/series.ts';
