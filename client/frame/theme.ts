const KEY = 'onlevel.theme';

export const THEMES = { system: 'Match the system', light: 'Light', dark: 'Dark' };

export function chosenTheme(): string {
  return localStorage.getItem(KEY) ?? 'system';
}

export function chooseTheme(theme: string): void {
  localStorage.setItem(KEY, theme);
  document.documentElement.dataset.theme = theme;
}
