const MOMENT = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeStyle: 'short' });

/** "Jul 1, 2024, 9:30 AM", in the reader's time zone. */
export function showMoment(timestamp: string): string {
  return MOMENT.format(new Date(timestamp));
}
