/** In place of a step: the whole review on one page, to print. */
export const REPORT = 'report';

export function addressOf(bookId: string, step = '', scenarioId?: string): string {
  const query = scenarioId === undefined ? '' : `?scenario=${encodeURIComponent(scenarioId)}`;
  return `/books/${encodeURIComponent(bookId)}/${step}${query}`;
}
