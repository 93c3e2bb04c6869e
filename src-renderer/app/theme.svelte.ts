import { api } from './service';

export type ThemeName = 'light' | 'dark';

const systemDark = matchMedia('(prefers-color-scheme: dark)');

/** Follows the system until the user chooses. */
class Theme {
  name = $state<ThemeName>('light');
  #chosen: string | null = null;

  constructor() {
    this.#apply();
    systemDark.addEventListener('change', () => this.#apply());
  }

  async load(): Promise<void> {
    this.#chosen = await api.preference('theme');
    this.#apply();
  }

  async toggle(): Promise<void> {
    this.#chosen = this.name === 'dark' ? 'light' : 'dark';
    this.#apply();
    await api.setPreference('theme', this.#chosen);
  }

  #apply(): void {
    this.name = (this.#chosen === null ? systemDark.matches : this.#chosen === 'dark') ? 'dark' : 'light';
    document.documentElement.dataset.theme = this.name;
  }
}

export const theme = new Theme();
