import { create } from 'zustand';

export type Theme = 'light' | 'dark';

const STORAGE_KEY = 'reify.theme';
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

function readChoice(): Theme | null {
  try {
    const stored = localStorage.getItem(STORAGE_KEY);
    return stored === 'light' || stored === 'dark' ? stored : null;
  } catch {
    return null;
  }
}

function preferredTheme(): Theme {
  return readChoice() ?? (systemIsDark.matches ? 'dark' : 'light');
}

/** The theme in force: the user's choice, or else the system's. */
export const useTheme = create<{ readonly theme: Theme }>(() => ({ theme: preferredTheme() }));

function applyTheme(theme: Theme): void {
  // The attribute comes first, so that subscribers read the new theme's tokens.
  document.documentElement.dataset.theme = theme;
  useTheme.setState({ theme });
}

export function chooseTheme(theme: Theme): void {
  applyTheme(theme);
  try {
    localStorage.setItem(STORAGE_KEY, theme);
  } catch {
    // Without storage the choice lasts for this visit.
  }
}

applyTheme(preferredTheme());
systemIsDark.addEventListener('change', () => applyTheme(preferredTheme()));
