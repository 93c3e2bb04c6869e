const SCREENS = ['start', 'editor', 'library', 'compare', 'study', 'run', 'help'] as const;
export type Screen = (typeof SCREENS)[number];

/** `id` is that of a study or a run, and `topic` a page of the manual with perhaps a heading: `files/results`. */
function read(): { screen: Screen; id: string; topic: string } {
  const [, name, ...rest] = location.hash.split('/');
  const screen = SCREENS.find((known) => known === name) ?? 'start';
  return screen === 'help' ? { screen, id: '', topic: rest.join('/') } : { screen, id: rest[0] ?? '', topic: '' };
}

/** The screen being shown. It lives in the address, so Back and Forward work. */
export const route = $state(read());

addEventListener('hashchange', () => Object.assign(route, read()));

export const link = (screen: Screen, id?: string): string => `#/${screen}${id ? `/${id}` : ''}`;

export function go(screen: Screen, id?: string): void {
  location.hash = link(screen, id);
}
