/** In place of a step: the whole review on one page, to print. */
export const REPORT = 'report';

export function addressOf(bookId: string, step = '', scenarioId?: string): string {
  const query = scenarioId === undefined ? '' : `?scenario=${encodeURIComponent(scenarioId)}`;
  return `/books/${encodeURIComponent(bookId)}/${step}${query}`;
}

/** The same view of a step, with its tab and whatever else its address holds, in another scenario. */
export function inScenario(search: URLSearchParams, scenarioId: string | undefined): string {
  const changed = new URLSearchParams(search);
  if (scenarioId === undefined) changed.delete('scenario');
  else changed.set('scenario', scenarioId);
  return `?${changed}`;
}
