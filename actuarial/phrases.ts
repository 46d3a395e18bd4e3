// Numbers and names as they read inside notes and errors, the same in every locale.

export function percent(fraction: number, places = 1): string {
  return `${(fraction * 100).toFixed(places).replace(/^-(?=[0.]+$)/, '')}%`;
}

export function signedPercent(fraction: number, places = 1): string {
  const text = percent(fraction, places);
  return text.startsWith('-') ? text : `+${text}`;
}

const AMOUNT = new Intl.NumberFormat('en-US', { maximumFractionDigits: 2 });

export function amount(value: number): string {
  return AMOUNT.format(value);
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${amount(count)} ${count === 1 ? noun : plural}`;
}

/** "a, b and c", or "a, b, c and 4 more" past `most`. */
export function listed(names: readonly string[], most = 6): string {
  const parts =
    names.length > most ? [...names.slice(0, most), `${names.length - most} more`] : names;
  return parts.length < 2 ? parts.join('') : `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}`;
}

/** PAID_LOSS as "paid loss", and policyTermMonths as "policy term months". */
export function inWords(name: string): string {
  return name
    .replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ')
    .toLowerCase()
    .replace(/\ba?lae\b/g, (acronym) => acronym.toUpperCase());
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
