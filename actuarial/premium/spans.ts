import { dayEndingAt, dayHolding, type Span } from '../time/instant.ts';

/** The time in both spans. Where they do not meet, it ends before it starts. */
export function overlap(a: Span, b: Span): Span {
  return { start: Math.max(a.start, b.start), end: Math.min(a.end, b.end) };
}

export function monthsIn({ start, end }: Span): number {
  return Math.max(0, end - start);
}

export function meets(a: Span, b: Span): boolean {
  return Math.max(a.start, b.start) < Math.min(a.end, b.end);
}

/** From the earliest start to the latest end. Of no spans, one that meets nothing. */
export function hull(spans: readonly Span[]): Span {
  return spans.reduce(
    (a, b) => ({ start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) }),
    { start: Infinity, end: -Infinity },
  );
}

/** "2011-01-01 to 2011-06-30". */
export function spanInWords({ start, end }: Span): string {
  return `${dayHolding(start)} to ${dayEndingAt(end)}`;
}
