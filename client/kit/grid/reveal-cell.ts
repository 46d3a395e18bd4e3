/** Scrolls a cell into view, clear of the header and the first column, which cover the rest. */
export function revealCell(cell: HTMLElement | null): void {
  const table = cell?.closest('table');
  if (!cell || !table) return;

  const labels = cell.parentElement!.firstElementChild!;
  cell.style.scrollMarginTop = `${table.tHead!.offsetHeight}px`;
  cell.style.scrollMarginLeft = `${cell === labels ? 0 : labels.clientWidth}px`;
  cell.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}
